#!/usr/bin/env python3
"""Run samsvar from a clone. Each command first installs what it needs into .venv.

python3 dev.py demo             check the texts in examples/
python3 dev.py test [ARGS]      run the tests on all cores; ARGS go to pytest
python3 dev.py test --quick     run a part of them, with every rule and format, in under a minute
python3 dev.py lint             ruff on all code; mypy --strict and the import layers on the source
python3 dev.py snapshots        renew the findings in tests/accuracy/, and the rules in the schema
python3 dev.py promises         record what this version promises, in tests/releases/
python3 dev.py train ARGS       make the files in trained/; only this installs torch and spaCy
python3 dev.py samsvar ARGS     run samsvar itself
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
COMMANDS = ("demo", "test", "lint", "snapshots", "promises", "train", "samsvar")
#: A change to any of these calls for a new install, which compiles the lexicon again.
INSTALL_INPUTS = (
    "pyproject.toml",
    "model/build_hook.py",
    "model/samsvar/lexicon/**/*.py",
    "model/samsvar/spelling/names.py",
    "model/samsvar/validation.py",
    *(f"model/samsvar/paradigms/{name}.py" for name in ("change", "lexeme", "paradigm")),
    "model/samsvar/languages/*/language.toml",
    *(
        f"model/samsvar/languages/nb/words/{name}.toml"
        for name in ("compounds", "formation", "letters", "slips", "slot_shares", "spelling")
    ),
)


def python(*arguments: str, folder: Path | None = ROOT) -> int:
    return subprocess.call([str(PYTHON), *arguments], cwd=folder)


def install(extra: str) -> None:
    """Install the project with one of its extras, unless that is done and up to date."""
    inputs = sorted(path for pattern in INSTALL_INPUTS for path in ROOT.glob(pattern))
    fingerprint = hashlib.sha256(b"".join(path.read_bytes() for path in inputs)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra}"
    if stamp.exists() and stamp.read_text() == fingerprint:
        return
    print(f"Installing samsvar[{extra}] into .venv: a minute or more.", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    if python(*pip, "-e", f".[{extra}]"):
        sys.exit("The install failed; pip's message is above.")
    stamp.write_text(fingerprint)


def main(command: str = "", *arguments: str) -> int:
    if command not in COMMANDS:
        sys.exit(__doc__)
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("samsvar needs Python 3.11 or later.")
    install("dev")
    if command == "demo":
        # The examples have faults on purpose, so findings are success here.
        return int(python("-m", "samsvar_server", "check", "examples") > 1)
    if command == "test":
        # Neighbours share fixtures, and `worksteal` keeps them together until a worker is idle.
        parallel = ("--numprocesses=auto", "--maxprocesses=8", "--dist=worksteal")
        return python("-m", "pytest", *parallel, *arguments)
    if command == "lint":
        checks = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy", "--strict"])
        layers = subprocess.call([str(PYTHON.with_name("lint-imports")), "--no-cache"], cwd=ROOT)
        return max(layers, *(python("-m", *check) for check in checks))
    if command == "snapshots":
        schema = python("editors/vscode/renew_schema.py")
        return schema or python("tests/accuracy/renew.py", *arguments)
    if command == "promises":
        return python("tests/releases/record.py")
    if command == "train":
        install("training")
        # The editable install puts model/ on the path. -P keeps the working directory off it.
        return python("-P", "-m", "training", *arguments, folder=None)
    return python("-m", "samsvar_server", *arguments, folder=None)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

"""Records what this version promises, in a folder with its number. Run it once, for a release."""

import json
import os
import re
import sys
from inspect import signature
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parents[1]))

import samsvar
from releases.json_shapes import COMMANDS, shape_of
from samsvar.formats import FORMATS
from samsvar.settings import RULE_NAMES
from support import found, run, write

TEXT = """\
Vi kom fram, og de kom fram med boka. Hun hoppet og danset, og prisen steg 5 %.

Snurrifaxen og snurrifaxene står desverre i en sykell, og hun åpner browseren.
"""
GLOSSARY = "Bruk;Unngå;Grunn;Automatisk\nnettleser;browser, webleser;Vi bruker norske ord;ja\n"


def flags(command=""):
    """Each command, with its options and the values that they may have."""
    usage = run(*command.split(), "--help").stdout
    values = [value for group in re.findall(r"\{([\w,-]+)\}", usage) for value in group.split(",")]
    yield command, sorted({*re.findall(r"(?<![\w-])--[a-z][\w-]*", usage), *values})
    if command in ("", "lexicon", "export"):
        for name in re.findall(r"(?m)^ {2,4}([a-z]+)  ", usage):
            yield from flags(f"{command} {name}".strip())


def arguments(name):
    call = getattr(samsvar, name)
    is_error = isinstance(call, type) and issubclass(call, Exception)
    return [] if is_error else list(signature(call).parameters)


def write_project():
    """In the working directory, as a user would."""
    settings = 'glossaries = ["termer.csv", "samsvar:klarsprak"]\n'
    write({"tur.md": TEXT, "termer.csv": GLOSSARY, "samsvar.toml": settings})
    for command in ("style --write", "words --write", "check --write-baseline baseline.json"):
        assert run(*command.split()).returncode == 0, command


def record(folder):
    (folder / "project").mkdir(parents=True)
    with TemporaryDirectory() as empty:
        # No settings or word list of the user's own may have a say.
        os.environ.update(XDG_CONFIG_HOME=empty, XDG_CACHE_HOME=empty)
        os.chdir(empty)
        promises = {
            "json": {command: shape_of(command) for command in COMMANDS},
            "flags": dict(flags()),
            "api": {n: arguments(n) for n in samsvar.__all__ if callable(getattr(samsvar, n))},
            "rules": list(RULE_NAMES),
            "formats": list(FORMATS),
        }
        os.chdir(folder / "project")
        write_project()
        promises["findings"] = found()
    text = json.dumps(promises, indent=1, ensure_ascii=False)
    (folder / "promises.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    folder = Path(__file__).resolve().with_name(samsvar.__version__)
    if folder.exists():
        sys.exit(f"{folder} is there already, and a release is never recorded twice.")
    record(folder)
    print(f"Recorded {folder}.")

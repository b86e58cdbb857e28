"""The GitHub action and the commit hook. .ci/packages runs the hook through pre-commit itself."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
import yaml

from samsvar.formats import CATALOGUES, FORMATS
from support import ROOT, write

STEPS = yaml.safe_load((ROOT / "action.yml").read_text(encoding="utf-8"))["runs"]["steps"]


def test_no_input_of_the_action_is_pasted_into_a_script():
    scripts = [step["run"] for step in STEPS if "run" in step]
    assert scripts and not any("${{" in script for script in scripts)


@pytest.mark.skipif(not shutil.which("bash"), reason="the action is a bash script")
def test_the_action_takes_odd_paths_as_paths(folder):
    write({"$(touch kjørt); a b.md": "En sykell.", "--fix": "En sykel.", "annen.md": "En sykkell."})
    inputs = {
        "PATHS": "$(touch kjørt); a b.md\r\n--fix\n",
        "CONFIG": "",
        "BASELINE": "",
        "FAIL_ON": "hint",
    }
    # As on Windows: a colon in the path, and Scripts for bin.
    Path("D:/samsvar").mkdir(parents=True)
    Path("D:/samsvar/Scripts").symlink_to(sysconfig.get_path("scripts"))
    environment = {**os.environ, **inputs, "PATH": os.defpath, "RUNNER_TEMP": str(folder / "D:")}
    result = subprocess.run(
        ["bash", "-e", "-c", STEPS[-1]["run"]], env=environment, capture_output=True
    )
    assert (result.returncode, result.stdout.count(b"::error file=")) == (1, 2)
    assert not Path("kjørt").exists()
    environment["SINCE"] = "origin/main"
    result = subprocess.run(
        ["bash", "-e", "-c", STEPS[-1]["run"]], env=environment, capture_output=True
    )
    assert b"--since: " in result.stderr


def test_the_actions_cache_key_follows_the_source(folder):
    write({"pyproject.toml": "", "model/a.py": "1"})
    shutil.copytree(ROOT / ".github", ".github")

    def key():
        return subprocess.check_output([sys.executable, ".github/source_digest.py"])

    first, again = key(), key()
    write({"model/a.py": "2"})
    assert first == again != key()


def test_the_hook_takes_every_text_format_but_only_norwegian_catalogues():
    hook, *_ = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text(encoding="utf-8"))
    names = {name: ["a" + e.upper() for e in format.extensions] for name, format in FORMATS.items()}
    left = {name for name in names if not all(re.search(hook["files"], a) for a in names[name])}
    assert left == {"paragraphs", "code", *CATALOGUES}
    catalogues = ["nb.json", "a/nn/b.yml", "m_nb_NO.properties", "en.json", "piano.json"]
    assert [name for name in catalogues if re.search(hook["files"], name)] == catalogues[:3]


@pytest.mark.skipif(not shutil.which("bash"), reason="the action is a bash script")
def test_the_action_installs_what_source_code_needs(folder):
    write({"samsvar/bin/python": '#!/bin/sh\nprintf "%s\\n" "$@"\n'})
    Path("samsvar/bin/python").chmod(0o755)
    (script,) = (step["run"] for step in STEPS if step.get("name") == "Install samsvar")
    names = {"PYTHON": "true", "RUNNER_TEMP": str(folder), "GITHUB_ACTION_PATH": "/a b"}
    arguments = subprocess.check_output(["bash", "-e", "-c", script], env=os.environ | names)
    assert arguments.splitlines()[-1] == b"/a b[code]"

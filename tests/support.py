"""Helpers that keep a test to one line."""

import json
import re
import signal
import subprocess
import sys
from pathlib import Path

import samsvar
from samsvar.languages.language import load_language

BOKMAL = load_language("nb")
ROOT = Path(__file__).parent.parent
SAMSVAR = [sys.executable, "-m", "samsvar_server"]
_MARK = re.compile(r"⟦(.*?)(?:→(.*?))?⟧", re.DOTALL)


def expect(marked, rule="unknown-word", format="text", **settings):
    """Assert that the findings are exactly the marked ones: ⟦text→first suggestion⟧ or ⟦text⟧."""
    text = _MARK.sub(r"\1", marked)
    findings = samsvar.Checker(samsvar.Settings(**settings)).check(text, format=format)
    wants_fix = [mark[2] is not None for mark in _MARK.finditer(marked)]
    wants_fix += [True] * len(findings)
    for finding, with_fix in reversed(list(zip(findings, wants_fix, strict=False))):
        fix = "→" + "".join(finding.suggestions[:1]) if with_fix else ""
        text = f"{text[: finding.start]}⟦{finding.text}{fix}⟧{text[finding.end :]}"
    assert text == marked
    assert rule is None or [finding.rule for finding in findings] == [rule] * len(findings)
    return findings


def write(files):
    """Write text or bytes to each path, relative to the working directory."""
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


def run(*arguments, **options):
    """Run the real command in a process of its own."""
    result = subprocess.run([*SAMSVAR, *arguments], capture_output=True, timeout=120, **options)
    result.stdout, result.stderr = result.stdout.decode(), result.stderr.decode()
    assert "Traceback" not in result.stderr
    return result


def found(*arguments, **options):
    """The path and text of each finding of `samsvar check`."""
    result = run("check", "--format", "json", *arguments, **options)
    assert result.returncode < 2, result.stderr
    return [(finding["path"], finding["text"]) for finding in json.loads(result.stdout)]


def hear_ctrl_c():
    """For a child process. A test run in the background ignores Ctrl-C, and would pass that on."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)

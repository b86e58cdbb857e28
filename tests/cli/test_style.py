import json
import tomllib
from pathlib import Path

import pytest

from support import found, run, write

pytestmark = pytest.mark.usefixtures("folder")
TEXT = "Vi venta og lytta hele tida. Hun åpnet boka og gikk fram. Boka lå der, og boken er ny."


def profile(text):
    return json.loads(run("style", "--format", "json", "-", input=text.encode()).stdout)


def test_the_profile_counts_each_variable_and_lists_the_conflicts():
    shown = profile(TEXT)
    assert {"name": "weak verbs", "variants": {"-et": 1, "-a": 2}} in shown["variables"]
    assert {"name": "fram/frem", "variants": {"fram": 1, "frem": 0}} in shown["families"]
    assert {(c["text"], c["replacement"]) for c in shown["conflicts"]} == {
        ("åpnet", "åpna"),
        ("boken", "boka"),
    }


@pytest.mark.parametrize(
    ("style", "text"),
    [
        ("conservative", "Jenten ventet i hytten hele uken og leste boken i solen."),
        ("moderate", "Jenta ventet i hytta hele uka og leste boken hele tiden."),
        ("radical", "Jenta venta i hytta hele tida og snakka om regjeringa."),
        (None, "Det er et hus."),
    ],
)
def test_the_profile_places_the_text(style, text):
    assert profile(text)["nearest_style"] == style


def test_the_text_report_has_counts_and_a_bar():
    write({"a.txt": TEXT})
    assert "weak verbs                 ░░░░████████  -et 1, -a 2" in run("style").stdout


@pytest.mark.parametrize(
    ("name", "before"),
    [
        ("samsvar.toml", '# Vår stil\r\nprefer = ["sju"] # alltid\r\n\r\n[rules]\r\nmixed-style = "hint"\r\n'),
        ("samsvar.toml", '[rules] # Vår stil\nmixed-style = "hint"\n'),
        ("pyproject.toml", '[tool.samsvar] # Vår stil\nwords = ["x"]\n\n[tool.annet]\ny = 1\n'),
    ],
)  # fmt: skip
def test_write_saves_the_majority_and_keeps_the_rest(name, before):
    write({name: before, "a.txt": TEXT})
    assert run("style", "--write").returncode == 0
    after = Path(name).read_bytes().decode()
    assert all(line in after for line in before.splitlines(True) if "prefer" not in line)
    assert ("# alltid" in after) == ("sju" in after) == ("sju" in before)
    table = tomllib.loads(after)
    assert {"kasta", "fram", "boka"} <= set(table.get("tool", {}).get("samsvar", table)["prefer"])
    assert found() == [("a.txt", "åpnet"), ("a.txt", "boken")]
    run("style", "--write")
    assert Path(name).read_bytes().decode() == after


def test_a_spelling_that_hardly_anyone_uses_makes_no_family():
    text = "Vi så et spill og et skuespill på en scene. Han liker pop, og vi kom fram."
    profile = json.loads(run("style", "-", "--format", "json", input=text.encode()).stdout)
    assert [family["name"] for family in profile["families"]] == ["fram/frem"]

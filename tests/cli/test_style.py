import json
import tomllib
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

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
    write({name: before, "a.txt": TEXT + " Vi hoppa fram, og hun kom fram med boka."})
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


def test_capitals_make_no_family_of_spellings():
    text = "PC-en er ny, og vi liker PC-ene som kom fram."
    profile = json.loads(run("style", "-", "--format", "json", input=text.encode()).stdout)
    assert [family["name"] for family in profile["families"]] == ["fram/frem"]


def test_write_takes_the_majoritys_capitals_only():
    write({"a.txt": "Vi ser på TV. Han har en TV, en TV til og en teve, og hun en tv."})
    run("style", "--write")
    prefer = tomllib.loads(Path("samsvar.toml").read_text())["prefer"]
    assert "TV" in prefer and "tv" not in prefer
    assert ("a.txt", "TV") not in found()


def test_write_marks_the_examples_of_another_language_than_the_settings(nynorsk):
    write({"a.txt": "Me vil ikkje kasta boka, og me vil heller ikkje vera her. No går me."})
    run("style", "--write", "--language", "nn")
    prefer = tomllib.loads(Path("samsvar.toml").read_text())["prefer"]
    assert "nn:me" in prefer and all(example.startswith("nn:") for example in prefer)
    assert run("check").returncode < 2


PHRASES = (
    "en TV|en tv|en teve|TV-en|tv-serien|en PC|en pc|pc-en|en CD|cd-er|en SMS|sms|e-boka|e-boken|"
    "boka|boken|ei bok|fram|frem|sju|syv|kasta|kastet|«ja»|“ja”|20 %|20%|kl. 09.00|kl. 09:00|"
    "ikkje me|ikkje vi|eg vil vera|eg vil vere"
)
TEXTS = st.lists(st.sampled_from(PHRASES.split("|")), min_size=1, max_size=12).map(
    lambda phrases: " ".join(f"Her er {phrase} igjen." for phrase in phrases)
)


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.tuples(TEXTS, TEXTS, st.sampled_from(["nb", "nn", "auto"])), max_size=2))
def test_whatever_write_saves_will_load(nynorsk, runs):
    write({"samsvar.toml": 'language = "auto"\n'})
    for first, second, language in runs:
        write({"a.txt": first, "b.txt": second})
        assert run("style", "--write", "--no-cache", "--language", language).returncode == 0
        for flags in ([], ["--language", language]):
            assert run("check", "--no-cache", *flags).returncode < 2


def test_write_pins_habits_by_their_majority_and_says_why():
    text = (
        "Prisen steg 5% i år. " * 4 + "Den falt 2 %. Vi kom fram. Han besto. Hun oppsto og forsto."
    )
    write({"a.txt": text})
    run("style", "--write")
    assert Path("samsvar.toml").read_text("utf-8").splitlines() == [
        "prefer = [",
        '    "20%",  # per cent: 20%, 4 times; another way once; the norm prefers a space before %',
        '    "sto",  # inflection: besto, oppsto, forsto, 3 times',
        "]",
    ]


@pytest.mark.parametrize("old", ['["sju"]', '["sju",]', '[\n  "sju" # alltid\n]', "[ # tom\n]"])
def test_write_keeps_an_earlier_list_however_it_is_laid_out(old):
    write({"samsvar.toml": f"prefer = {old}\n", "a.txt": "Vi kom fram. " * 3})
    run("style", "--write")
    text = Path("samsvar.toml").read_text("utf-8")
    assert tomllib.loads(text)["prefer"] == [*tomllib.loads(f"a = {old}")["a"], "fram"]
    assert text.count("#") == old.count("#") + 1


def test_write_makes_no_settings_for_a_text_without_habits():
    write({"a.txt": "Vi kom fram."})
    assert run("style", "--write").returncode == 0
    assert not Path("samsvar.toml").exists()

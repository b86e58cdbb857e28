import subprocess
from pathlib import Path

import pytest

from support import SAMSVAR, found, run, write

pytestmark = pytest.mark.usefixtures("folder")
WRONG = "En sykell."


def paths(*arguments, **options):
    return [path for path, _ in found(*arguments, **options)]


def test_gitignore_is_honoured_at_every_level():
    write({".git/info/exclude": "e.md", ".gitignore": "bygg/\n*.txt\n", "a/.gitignore": "!b.txt\n"})
    write(dict.fromkeys(["a/b.txt", "a/c.txt", "a/d.md", "bygg/f.md", "e.md"], WRONG))
    assert paths() == ["a/b.txt", "a/d.md"]
    assert paths(cwd="a") == ["b.txt", "d.md"]
    assert paths("a/c.txt") == ["a/c.txt"]


def test_exclude_holds_for_named_files_only_when_forced():
    write({"samsvar.toml": 'exclude = ["nynorsk/"]', "nynorsk/del/a.md": WRONG, "b.md": WRONG})
    assert paths() == paths("--force-exclude", "b.md", "nynorsk/del/a.md") == ["b.md"]
    assert paths("nynorsk/del/a.md") == ["nynorsk/del/a.md"]


def test_a_loop_of_links_is_survived():
    write({"a/b.md": WRONG})
    Path("a/opp").symlink_to("..")
    Path("a/selv.md").symlink_to("selv.md")
    assert paths() == ["a/b.md"]


def test_a_closed_pipe_is_no_error():
    write({"a.txt": "En sykell.\n" * 5000})
    with subprocess.Popen(
        [*SAMSVAR, "check"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as check:
        check.stdout.readline()
        check.stdout.close()
        assert (check.stderr.read(), check.wait()) == (b"", 1)


def test_standard_input_takes_the_format_and_settings_of_its_name():
    write({"del/samsvar.toml": 'prefer = ["fram"]'})
    piped = found("--stdin-filename", "del/a.md", input=b"`sykell` frem")
    assert piped == [("del/a.md", "frem")]


def test_rules_can_be_selected_and_ignored_and_a_config_named():
    write({"a.txt": "En sykell kom fram og frem.", "annen.toml": 'words = ["sykell"]'})
    assert found("--select", "mixed-spelling,mixed-style") == [("a.txt", "frem")]
    assert (
        found("--ignore", "unknown-word") == found("--config", "annen.toml") == [("a.txt", "frem")]
    )
    assert "did you mean 'unknown-word'?" in run("check", "--select", "unknown").stderr


@pytest.mark.parametrize(
    ("level", "status"), [("hint", 1), ("warning", 1), ("error", 0), ("never", 0)]
)
def test_fail_on_sets_the_status_but_not_the_report(level, status):
    result = run("check", "--fail-on", level, "-", input=b"Kom fram og frem.")
    assert (result.returncode, "mixed-spelling" in result.stdout) == (status, True)


@pytest.mark.parametrize("scope", ["document", "project"])
def test_any_number_of_jobs_gives_the_same_output(scope):
    write(
        {
            f"{n}.md": f"En sykell kom {'fram' if n % 3 else 'frem'}. Boka og boken."
            for n in range(9)
        }
    )
    write({"samsvar.toml": f'scope = "{scope}"', "binær.txt": bytes(range(256)) * 9})
    one, three = (run("check", "--no-cache", "--jobs", jobs) for jobs in "13")
    assert (one.stdout, one.stderr, one.returncode) == (three.stdout, three.stderr, 2)
    assert ("'frem' differs" in one.stdout) == (scope == "project")


def test_init_gives_settings_that_work_and_never_overwrites():
    assert run("init", "--style", "radical").returncode == 0
    write({"a.md": "Han kastet en snurrifax.", "ordliste.txt": "snurrifax\n"})
    assert found() == [("a.md", "kastet")]
    assert (run("init").returncode, "radical" in Path("samsvar.toml").read_text()) == (2, True)


def test_text_files_for_tools_are_checked_only_when_named():
    write(dict.fromkeys(["requirements-dev.txt", "CMakeLists.txt", "krav.txt"], "En sykell."))
    assert found() == [("krav.txt", "sykell")]
    assert found("CMakeLists.txt") == [("CMakeLists.txt", "sykell")]
    assert found("--force-exclude", "CMakeLists.txt") == []


def test_a_malformed_pattern_matches_nothing_and_the_others_hold():
    write(
        {
            ".gitignore": "[z-a]\n\\\n[[:digit:]]\n!\nb.md\n",
            "a.md": "En sykell.",
            "b.md": "En sykell.",
        }
    )
    assert found() == [("a.md", "sykell")]
    assert "Warning" not in run("check").stderr


def test_a_banner_of_stars_is_a_pattern_like_any_other():
    banners = ["*" * 60 + "utkast" + "*" * 60, "*?" * 30 + "x", "**/dypt/**"]
    names = [
        "et langt navn på et utkast.md",
        "et langt navn på den ferdige teksten.md",
        "a/b/dypt/c/d.md",
    ]
    write({".gitignore": "\n".join(banners), **dict.fromkeys(names, "En sykell.")})
    assert found() == [(names[1], "sykell")]


def test_one_long_file_is_shared_between_processes_with_the_same_result(folder):
    lines = ["Vi hoppet og leste boka.", "Han kasta boken til en sykell.", "Det er en hus."]
    write(
        {
            "a.txt": "\n\n".join(
                f"{lines[n % 3]} Dette er avsnitt {n} av mange." for n in range(1500)
            )
        }
    )
    alone, shared = (
        run("check", "--no-cache", "--format", "json", "--jobs", jobs).stdout for jobs in "12"
    )
    assert alone == shared
    assert alone.count('"rule"') == 2000

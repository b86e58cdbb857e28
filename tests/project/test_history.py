"""`check --since`, on real repositories."""

import subprocess
from pathlib import Path

import pytest

from support import found, run, write
from word_files import p, package, r, store

pytestmark = pytest.mark.usefixtures("folder")
OLD = "Boka er god.\n\nVi leste boka.\n\nHan har en sykell.\n"


def git(*arguments, cwd="."):
    settings = [
        "-c",
        "user.name=a",
        "-c",
        "user.email=a@example.org",
        "-c",
        "protocol.file.allow=always",
    ]
    subprocess.run(["git", *settings, *arguments], cwd=cwd, check=True, capture_output=True)


def commit(files, cwd="."):
    write(files)
    git("add", "-A", cwd=cwd)
    git("commit", "-m", "x", cwd=cwd)


@pytest.fixture(autouse=True)
def repository(folder):
    git("init", "-b", "main")
    commit({"a.md": OLD})
    git("switch", "-c", "work")


def test_committed_uncommitted_and_new_lines_count_while_the_old_ones_vote():
    commit({"a.md": "Han likte boken.\n\n" + OLD})
    write(
        {
            "a.md": "Han likte boken.\n\n" + OLD + "\nHan er alerede her.\n",
            "ny å.md": "En sykell.\n",
        }
    )
    assert found("--since", "main") == [
        ("a.md", "boken"),
        ("a.md", "alerede"),
        ("ny å.md", "sykell"),
    ]
    assert "Unchanged lines have 1 more." in run("check", "--since", "main").stderr


def test_what_the_other_branch_has_done_since_does_not_count():
    git("switch", "main")
    commit({"a.md": "Alt er nytt.\n"})
    git("switch", "work")
    assert run("check", "--since", "main").returncode == 0


def test_a_renamed_file_and_other_line_ends_change_no_line():
    Path("del").mkdir()
    git("mv", "a.md", "del/b.md")
    assert found("--since", "main", cwd="del") == []
    git("mv", "del/b.md", "a.md")
    write({"a.md": OLD.replace("\n", "\r\n")})
    assert found("--since", "main") == []


def test_a_word_file_is_compared_by_its_paragraphs():
    store(package(p(r("Han har en sykell."))))
    commit({})
    store(package(p(r("Han er alerede her.")) + p(r("Han har en sykell."))))
    assert found("a.docx", "--since", "HEAD") == [("a.docx", "alerede")]


def test_a_submodule_is_held_to_the_commit_that_was_recorded(tmp_path_factory):
    other = tmp_path_factory.mktemp("other")
    git("init", "-b", "trunk", cwd=other)
    commit({other / "b.md": "En sykell.\n"}, cwd=other)
    git("switch", "main")
    git("submodule", "add", str(other), "del")
    commit({})
    write({"del/b.md": "En sykell.\n\nHan er alerede her.\n"})
    assert found("--since", "main") == [("del/b.md", "alerede")]


@pytest.mark.parametrize("reference", ["mian", "--output=x", ""])
def test_an_unknown_reference_says_what_to_do(reference):
    result = run("check", f"--since={reference}")
    assert (result.returncode, result.stdout) == (2, "")
    assert f"git knows no '{reference}'; fetch it" in result.stderr


def test_a_shallow_clone_says_what_to_do(tmp_path_factory):
    commit({"b.md": "Ny.\n"})
    clone = tmp_path_factory.mktemp("clone")
    git("clone", "--depth", "1", "--no-single-branch", Path.cwd().as_uri(), str(clone))
    for reference in ("origin/main", "HEAD~1"):
        result = run("check", "--since", reference, cwd=clone)
        assert result.returncode == 2
        assert "git fetch --unshallow" in result.stderr


def test_it_needs_a_repository_and_a_report(tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside")
    write({outside / "a.md": OLD})
    assert "is not in a git repository" in run("check", "--since", "main", cwd=outside).stderr
    assert "--since goes with a report" in run("check", "--since", "main", "--fix").stderr


def test_a_baseline_follows_a_file_that_is_moved_but_not_one_that_is_copied():
    run("check", "--write-baseline", "b.json")
    write({"kopi.md": OLD})
    assert found("--baseline", "b.json") == [("kopi.md", "sykell")]
    Path("kopi.md").unlink()
    Path("a.md").unlink()
    write({"del/ny.md": OLD + "\nHan er alerede her.\n", "annen.md": "Hun vil kjøpe sykell nå.\n"})
    assert found("--baseline", "b.json") == [("annen.md", "sykell"), ("del/ny.md", "alerede")]

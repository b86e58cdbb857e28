"""Which files a folder gives, beside git's own answer."""

import os
import subprocess
import tempfile
from contextlib import chdir

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from samsvar_server.project.config import Configs
from samsvar_server.project.discovery import FileFinder
from support import write

FILES = ["a.md", "b.txt", "docs/a.md", "docs/b.md", "docs/del/a.md", "del/docs/b.md", "del/a b.md"]
PARTS = ["*", "**", "docs", "del", "a.md", "*.md", "?.md", "[ab].*", "[!a]*", "d*", "a\\ b.md"]
PATTERNS = st.builds(
    lambda start, parts, end: start + "/".join(parts) + end,
    st.sampled_from(["", "", "!", "/", "!/"]),
    st.lists(st.sampled_from(PARTS), min_size=1, max_size=3),
    st.sampled_from(["", "", "/", " "]),
)


def git(*arguments):
    return subprocess.check_output(["git", "-c", f"core.excludesFile={os.devnull}", *arguments])


def by_git():
    names = git("ls-files", "-z", "--cached", "--others", "--exclude-standard").decode().split("\0")
    return sorted(name for name in names if name.endswith((".md", ".txt")))


def by_samsvar():
    return FileFinder(Configs(), pytest.fail).named(["."])


@settings(max_examples=60)
@given(
    st.lists(PATTERNS, max_size=4), st.lists(PATTERNS, max_size=2), st.sets(st.sampled_from(FILES))
)
@example(["*", "!*/", "!*.md"], [], set())
@example(["docs/**", "!docs/a.md"], [], {"docs/b.md"})
def test_a_folder_gives_what_git_lists(outer, inner, tracked):
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        write(dict.fromkeys(FILES, ""))
        write({".gitignore": "\n".join(outer), "docs/.gitignore": "\n".join(inner)})
        without_git = by_samsvar()
        git("init", "--quiet")
        assert without_git == by_git()
        git("add", "--force", "--", *tracked, ".gitignore")
        assert by_samsvar() == by_git()


@pytest.mark.parametrize(
    ("exclude", "left"),
    [
        ('["*", "!*/", "!b.md"]', ["del/docs/b.md", "docs/b.md"]),
        ('["d*/**", "!docs/a.md", "/?.*"]', ["docs/a.md"]),
    ],
)
def test_exclude_lets_files_back_in_as_gitignore_does(folder, exclude, left):
    write({**dict.fromkeys(FILES, ""), "samsvar.toml": f"exclude = {exclude}"})
    assert by_samsvar() == left

import os

import pytest
from hypothesis import settings

from samsvar.languages.language import load_language

pytest.register_assert_rewrite("support")
settings.register_profile(
    "seeded", derandomize=True, max_examples=120, deadline=None, database=None
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_home(tmp_path_factory, monkeypatch):
    """No test sees the settings, the word list or the cache of whoever runs it."""
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.mktemp("config")))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.delenv("FORCE_COLOR", raising=False)


@pytest.fixture
def installed():
    """Gives a language whose lexicon is installed. Where the packages are given, it must be."""

    def language_of(code):
        language = load_language(code)
        if not language.lexicon_path.exists() and "SAMSVAR_PACKAGES" not in os.environ:
            pytest.skip(f"the lexicon is not installed: samsvar lexicon install {code}")
        return language

    return language_of


@pytest.fixture
def nynorsk(installed):
    return installed("nn")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty folder as the working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path

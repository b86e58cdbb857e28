"""The commands that change the user's settings and word lists."""

from pathlib import Path

from samsvar import SamsvarError
from samsvar.checking.pipeline import Pipeline
from samsvar_server.project.config import Config
from samsvar_server.project.config_editing import add_project_words, add_to_list, settings_file
from samsvar_server.project.wordlists import add_words, user_word_list

ADD_WORD, PIN = "samsvar.addWord", "samsvar.pin"


def add_word(config: Config, root: Path | None, word: str, place: str) -> None:
    if not word.isprintable() or word.split() != [word] or word.startswith("#"):
        raise SamsvarError(f"{word!r} is not a word")
    if place == "user":
        add_words(user_word_list(), [word])
    elif place != "project":
        raise SamsvarError(f"unknown word list {place!r}; the lists are 'project' and 'user'")
    else:
        add_project_words(config, root, [word])


def pin(config: Config, root: Path | None, example: str) -> None:
    """Add an example to `prefer`, in the place of any that it contradicts."""
    router = config.router
    code, new = router.unmarked(example)
    pipeline = router.of(code)
    pipeline.tools.house_style("auto", [new])  # Raises if it pins nothing.
    contradicted = [
        old
        for old in config.settings.prefer
        for own, plain in [router.unmarked(old)]
        if own == code and _contradicts(pipeline, plain, new)
    ]
    add_to_list(settings_file(config, root), "prefer", [example], remove=contradicted)


def _contradicts(pipeline: Pipeline, old: str, new: str) -> bool:
    notations, house_style = pipeline.tools.notations, pipeline.house_style
    olds, news = notations.pinned_by(old), notations.pinned_by(new)
    if olds or news:
        return any(a.question == b.question and a != b for a in olds for b in news)
    return any(
        a.question == b.question and a.options.isdisjoint(b.options)
        for a in house_style.pinned_by(old)
        for b in house_style.pinned_by(new)
    )

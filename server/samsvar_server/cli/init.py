"""`samsvar init`"""

import argparse
import sys
from collections.abc import Mapping
from pathlib import Path

from samsvar import SamsvarError
from samsvar.checking.tally import VoteCounts
from samsvar.inspection.profile import profile
from samsvar.inspection.sifting import entries_for, sift, unlisted_words
from samsvar.languages.language import load_language
from samsvar.rules.language import LanguageRule
from samsvar.settings import AUTO, LANGUAGES, STYLES
from samsvar_server.batch.batch import Batch
from samsvar_server.batch.file_checker import RunOptions
from samsvar_server.cli.options import exit_status
from samsvar_server.cli.style import write_pins
from samsvar_server.files.writing import write_atomically
from samsvar_server.project import templates
from samsvar_server.project.adoption import Survey, survey
from samsvar_server.project.baseline import DEFAULT_NAME, Baseline
from samsvar_server.project.config import FILE_NAMES, SCOPES, Overrides
from samsvar_server.project.config_editing import set_key
from samsvar_server.project.glossaries.vocabulary import vocabulary
from samsvar_server.project.layers import read_table
from samsvar_server.project.wordlists import add_words
from samsvar_server.terminal import counted, say


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add, either = parser.add_argument, argparse.BooleanOptionalAction
    add("folder", nargs="?", default=".", type=Path, metavar="FOLDER")
    add("--style", choices=STYLES, default="auto")
    add("--language", choices=(*LANGUAGES, AUTO), help="instead of the one that the texts are in")
    add("--scope", choices=SCOPES, help="instead of the one that suits the texts")
    add("--pins", action=either, help="pin the choices that the texts have made (yes)")
    add("--words", action=either, help="put the likely terms in the word list (yes)")
    add("--baseline", action=either, help="record the findings, so that only new ones fail (yes)")
    add("--hook", action=either, help="check each commit, with pre-commit (no)")
    add("--workflow", action=either, help="check each push, with GitHub Actions (no)")


def run(options: argparse.Namespace) -> int:
    folder: Path = options.folder
    for path in (folder / name for name in FILE_NAMES):
        if path.exists() and read_table(path) is not None:
            raise SamsvarError(f"{path}: there are settings here already")
    folder.mkdir(parents=True, exist_ok=True)
    is_named = (
        options.language in LANGUAGES and load_language(options.language).lexicon_path.exists()
    )
    # The texts are looked at with no settings, also where a folder above has some.
    batch = _batch(folder, Overrides(language=options.language if is_named else AUTO, is_bare=True))
    votes = batch.votes_by_file(batch.files)
    found = survey(batch.main_config().router, votes)
    _tell_languages(found)
    scope = options.scope or SCOPES[len(votes) > 1 and found.is_one_work]
    settings, word_list = folder / FILE_NAMES[0], folder / templates.WORD_LIST
    if not word_list.exists():
        write_atomically(str(word_list), templates.WORD_LIST_HEAD.encode())
    language = options.language or found.language
    write_atomically(str(settings), templates.settings(language, options.style, scope).encode())
    say(f"Wrote {settings}, with {word_list} as the word list.")
    if len(votes) > 1:
        say(_SCOPE_NOTES[scope])
    if found.files.keys() - found.missing and (is_named or options.language not in LANGUAGES):
        _fill(options, settings, votes if scope == "project" or len(votes) == 1 else {})
    if _is_wanted(options.hook, "Check each commit, with pre-commit?", False):
        _add_hook(folder / templates.HOOKS)
    if _is_wanted(options.workflow, "Check each push, with GitHub Actions?", False):
        _add_workflow(folder / templates.WORKFLOW, found)
    say("Next: samsvar check")
    return exit_status(batch)


_SCOPE_NOTES = {
    "project": "All the files are held to the same choices.",
    "document": "Each file is held to its own choices, and none is pinned.",
}


def _batch(folder: Path, overrides: Overrides, with_hidden: bool = False) -> Batch:
    return Batch([str(folder)], RunOptions(overrides), with_hidden=with_hidden)


def _tell_languages(found: Survey) -> None:
    for code, files in found.files.most_common():
        advice = f" To check them, run: samsvar lexicon install {code}" * (code in found.missing)
        say(f"Found {counted(files, 'file')} in {load_language(code).name}.{advice}")


def _fill(options: argparse.Namespace, settings: Path, votes: Mapping[str, VoteCounts]) -> None:
    """Each step reads the settings as the last has left them."""
    folder = settings.parent
    batch = _batch(folder, Overrides())
    config = batch.checker.configs.of_file(settings)
    if votes and _is_wanted(options.pins, "Pin the choices that the texts have made?", True):
        codes = {counts.language for counts in votes.values() if not counts.not_installed}
        codes &= set(config.router.codes)
        write_pins({c: profile(config.router.of(c), votes) for c in sorted(codes)}, config, folder)
    # A word that is used once may be a slip, and is better off in the baseline.
    terms = [
        (pipeline.tools, [term for term in sift(pipeline.tools, words).terms if term.times > 1])
        for code, words in batch.words(unlisted_words).items()
        if code in config.router.codes and config.router.is_installed(code)
        for pipeline in [config.router.of(code)]
    ]
    count = counted(len({term.lemma for _, own in terms for term in own}), "likely term")
    if any(own for _, own in terms) and _is_wanted(
        options.words, f"Add {count} to the word list?", True
    ):
        add_words(config.dictionaries[0], [e for own in terms for e in entries_for(*own)])
        say(f"Added {count} to the word list. Read it, and take out what is wrong.")
    _record(options, settings)


def _record(options: argparse.Namespace, settings: Path) -> None:
    # A commit hook names hidden files too, so a baseline must know them.
    batch = _batch(settings.parent, Overrides(), with_hidden=True)
    # That a file was not checked must go on being said.
    results = [
        result
        for result in batch.check()
        if result.words or any(e.finding.rule != LanguageRule.name for e in result.entries)
    ]
    if not (count := sum(len(result.entries) for result in results)):
        return
    findings, path = counted(count, "finding"), str(settings.with_name(DEFAULT_NAME))
    if _is_wanted(options.baseline, f"Record the {findings}, so that only new ones fail?", True):
        Baseline.read(path, missing_ok=True).write(results)
        set_key(settings, "baseline", DEFAULT_NAME)
        say(f"Recorded {findings} in {path}. To see them: samsvar check --no-baseline")


def _add_hook(path: Path) -> None:
    if path.exists():
        say(f"{path} is there already. Add this under `repos`:")
        print(templates.HOOK, end="")
    else:
        write_atomically(str(path), f"repos:\n{templates.HOOK}".encode())
        say(f"Wrote {path}. To switch it on: pre-commit install")


def _add_workflow(path: Path, found: Survey) -> None:
    if path.exists():
        say(f"{path} is there already, and was left as it is.")
        return
    action = templates.own_action()
    write_atomically(str(path), templates.workflow(action, found.files).encode())
    is_unknown = action == templates.UNKNOWN_ACTION
    say(f"Wrote {path}." + f" In {action}, put in whose repository it is." * is_unknown)


def _is_wanted(flag: bool | None, question: str, usual: bool) -> bool:
    """By its flag, or else by asking, if there is somebody to ask."""
    if flag is not None:
        return flag
    if not all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr)):
        return usual
    while True:
        print(question, "[Y/n]" if usual else "[y/N]", end=" ", file=sys.stderr, flush=True)
        answer = sys.stdin.readline().strip().lower()
        if not answer or answer in vocabulary().answers:
            return vocabulary().answers[answer] if answer else usual

"""`samsvar lexicon install`, `build` and `samsvar lexicon info`"""

import argparse
import gc
from pathlib import Path
from typing import TYPE_CHECKING

from samsvar import SamsvarError
from samsvar.languages.language import load_language
from samsvar.lexicon.census import census
from samsvar.lexicon.store import Lexicon
from samsvar.settings import LANGUAGES
from samsvar_server.cli.options import add_config_argument, open_config
from samsvar_server.cli.output import require_regular
from samsvar_server.files.writing import write_atomically
from samsvar_server.reports.json import dumps
from samsvar_server.terminal import complain, counted, printable, say, show

if TYPE_CHECKING:
    from samsvar.lexicon.sources.ordbank import Ordbank

_MOST_WARNINGS = 10
_LABELS = {
    "lexemes": "Lexemes",
    "forms": "Forms",
    "paradigms": "Paradigms",
    "inflection_groups": "Inflection groups",
    "variant_share": "Lexemes with variants",
    "changes_before_merging": "Form changes before merging",
    "changes_after_merging": "Form changes after merging",
    "string_operations": "Bare string operations",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    install = actions.add_parser("install", help="get and compile the lexicon of a language")
    installable = [code for code in LANGUAGES if not load_language(code).is_built_in]
    install.add_argument("code", choices=installable, metavar="|".join(installable))
    add = install.add_mutually_exclusive_group().add_argument
    add(
        "--from",
        dest="origins",
        action="append",
        metavar="FOLDER_OR_URL",
        help="where the packages are, or a Debian mirror; several are tried in turn",
    )
    add("--ordbank", type=Path, metavar="ARCHIVE_OR_FOLDER", help="use Norsk Ordbank instead")
    install.add_argument("--if-missing", action="store_true", help="keep one that is installed")
    install.set_defaults(action=_install)
    build = actions.add_parser("build", help="compile the tables of Norsk Ordbank")
    build.add_argument("--ordbank", required=True, type=Path, metavar="ARCHIVE_OR_FOLDER")
    build.add_argument("--output", required=True, metavar="FILE")
    build.set_defaults(action=_build)
    info = actions.add_parser("info", help="show a lexicon's sources, licences and counts")
    info.add_argument("file", nargs="?", metavar="FILE", help="by default, the one in use")
    info.add_argument("--format", choices=("text", "json"), default="text")
    add_config_argument(info)
    info.set_defaults(action=_info)


def run(options: argparse.Namespace) -> int:
    options.action(options)
    return 0


def _install(options: argparse.Namespace) -> None:
    from samsvar_server.cli import install

    gc.disable()
    language = load_language(options.code)
    if options.if_missing and language.lexicon_path.exists():
        return
    if options.ordbank and not language.parent:
        raise SamsvarError(f"--ordbank: Norsk Ordbank has no {language.name}")
    if options.ordbank:
        install.from_ordbank(language, _read_ordbank(options.ordbank))
    else:
        install.from_packages(language, options.origins)


def _read_ordbank(path: Path) -> "Ordbank":
    from samsvar.lexicon.sources.ordbank import read_ordbank
    from samsvar.lexicon.sources.ordbank_tables import open_tables

    ordbank = read_ordbank(open_tables(path))
    for warning in ordbank.warnings[:_MOST_WARNINGS]:
        complain(warning)
    if ordbank.warnings:
        say(f"Left out {counted(len(ordbank.warnings), 'link')}.")
    say(f"Compiling {counted(len(ordbank.articles), 'lemma')}.")
    return ordbank


def _build(options: argparse.Namespace) -> None:
    from samsvar.lexicon.compiler.supplement import compile_ordbank

    require_regular(options.output, apart_from=options.ordbank)
    gc.disable()  # The compiler keeps what it makes; looking for garbage only costs time.
    ordbank, language = _read_ordbank(options.ordbank), load_language()
    write_atomically(
        options.output, compile_ordbank(ordbank, language.lexicon(), language.recipe())
    )
    say(f"Wrote {options.output}. Name it as `lexicon` in your settings to use it.")


def _info(options: argparse.Namespace) -> None:
    lexicon = (
        Lexicon(options.file, fallback=load_language().lexicon())
        if options.file
        else open_config(options).router.main.tools.lexicon
    )
    counts = census(lexicon)._asdict()
    if options.format == "json":
        sources = [source._asdict() for source in lexicon.sources]
        print(dumps({"sources": sources, **counts}, indent=2))
        return
    show(printable(f"{s.name}, by {s.credit}: {s.licence}") for s in lexicon.sources)
    print()
    for key, count in counts.items():
        print(f"{_LABELS[key]:28} {count:>9{',' if isinstance(count, int) else '.1%'}}")

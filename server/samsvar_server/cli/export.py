"""`samsvar export`"""

import argparse
from pathlib import Path

from samsvar import SamsvarError
from samsvar.inspection.export.forms import form_table
from samsvar.inspection.export.tdl import tdl_files
from samsvar_server.cli.options import add_config_argument, open_config
from samsvar_server.cli.output import add_output_argument, deliver
from samsvar_server.terminal import counted, say


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_subparsers(dest="kind", required=True, metavar="KIND")

    def add_kind(name: str, summary: str) -> argparse.ArgumentParser:
        kind = kinds.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        add_config_argument(kind)
        return kind

    add_output_argument(add_kind("forms", "every form with its lemma, tags and frequency, as TSV"))
    tdl = add_kind("tdl", "an HPSG lexicon with its types and inflection rules")
    tdl.add_argument("folder", metavar="FOLDER", help="made if it does not exist")


def run(options: argparse.Namespace) -> int:
    lexicon = open_config(options).router.main.tools.lexicon
    if options.kind == "forms":
        deliver(form_table(lexicon), options.output)
        return 0
    folder = Path(options.folder)
    if folder.exists() and not folder.is_dir():
        raise SamsvarError(f"{folder}: not a folder")
    files = tdl_files(lexicon)
    for name, text in files.items():
        deliver([text], str(folder / name))
    say(f"Wrote {counted(len(files), 'file')} to {folder}; grammar.tdl includes the others.")
    return 0

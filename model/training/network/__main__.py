"""Train the network for Bokmål and Nynorsk at once, and set the limits of the rules that use it.

FOLDER holds the corpus as PREFIX-*.txt.xz, with a paragraph on each line, and the treebanks as
PREFIX-train.conll.gz; errors.toml has each language's prefix. Run it again to resume.
"""

import argparse
import os
from pathlib import Path

from samsvar.languages.language import DEFAULT_LANGUAGE, load_language
from training.network.corpus import sample
from training.network.forms import Forms
from training.network.limits import calibrate, write_limits, write_new_limits
from training.network.material import prepare
from training.network.mistakes import ERRORS
from training.network.pruning import with_own_edits
from training.network.teacher import teach

_STEPS, _TAUGHT = 50, 2_000_000
#: The treebanks' share of a step. A new language has little else that is not translated.
_GOLD, _GOLD_IF_NEW = 0.04, 0.15
_WEIGHTS = "trained/network.weights"
_NEW = "train these languages instead, beside Bokmål and from its weights, which stay as they are"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.network", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--work", type=Path, required=True, help="a folder for what is half done")
    parser.add_argument("--manuals", type=Path, help="a folder of unedited Bokmål")
    parser.add_argument("--new", nargs="+", default=[], metavar="CODE", help=_NEW)
    parser.add_argument("--steps", type=int, default=_STEPS, help="of 1.6 million tokens each")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--refine", action="store_true", help="start from the present weights")
    parser.add_argument("--only-limits", action="store_true", help="after a change to a rule")
    options = parser.parse_args()
    if not (options.new or (options.manuals and any(options.manuals.glob("*.html")))):
        parser.error("--manuals has no HTML files; judged.tsv says which it should have")
    options.work.mkdir(parents=True, exist_ok=True)
    standards = [c for c in ERRORS["prefixes"] if load_language(c).family == DEFAULT_LANGUAGE]
    codes = [DEFAULT_LANGUAGE, *options.new] if options.new else standards
    paths = {load_language(code): options.work / f"{code}.npz" for code in codes}
    written = {x: path for x, path in paths.items() if x.code in (options.new or codes)}
    for language, path in paths.items():
        prefix = ERRORS["prefixes"][language.code]
        corpus, treebanks = (
            sorted(file for folder in options.folders for file in folder.glob(f"{prefix}-{name}"))
            for name in ("*.txt.xz", "train.conll.gz")
        )
        if not (corpus and treebanks):
            parser.error(f"the folders lack {prefix}-*.txt.xz or {prefix}-train.conll.gz")
        taught = options.work / f"{language.code}.taught.gz"
        teacher = ERRORS[language.code].get("teacher")
        if teacher and language in written and not taught.exists():
            teach(teacher, sample(corpus, Forms(language), _TAUGHT), taught)
        if not path.exists():
            prepare(language, corpus, treebanks, taught, path)
    if not options.only_limits:
        # Each length of sentence has kernels of its own, which are slow to make again.
        os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "20000")
        from training.network.fitting import Trainer

        gold = _GOLD_IF_NEW if options.new else _GOLD
        trainer = Trainer(list(paths.values()), options.steps, options.threads, gold)
        files = {language: language.folder / _WEIGHTS for language in written}
        if options.new:
            trainer.start_from([load_language().folder / _WEIGHTS], options.new)
        elif options.refine:
            trainer.start_from(list(files.values()))
        trainer.train(options.work / "checkpoint.pt")
        print(*trainer.scores(), sep="\n")
        for language, file in files.items():
            whole = options.work / f"{language.code}.weights"
            whole.write_bytes(trainer.weights(language.code))
            file.write_bytes(with_own_edits(whole, language))
    if options.new:
        for language, path in written.items():
            write_new_limits(language, path)
        return
    manuals = sorted(options.manuals.glob("*.html"))
    calibration = calibrate(load_language(), manuals, options.work / "unjudged.tsv")
    for language, path in paths.items():
        write_limits(language, path, calibration)


if __name__ == "__main__":
    main()

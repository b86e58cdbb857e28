"""Train the network for all languages at once, and set the limits of the rules that use it.

FOLDER holds the corpus as PREFIX-*.txt.xz, with a paragraph on each line, and the treebanks as
PREFIX-train.conll.gz; errors.toml has each language's prefix. Run it again to resume.
"""

import argparse
import os
from pathlib import Path

from samsvar.languages.language import load_language
from training.network.corpus import sample
from training.network.forms import Forms
from training.network.limits import calibrate, write_limits
from training.network.material import prepare
from training.network.mistakes import ERRORS
from training.network.teacher import teach

_STEPS, _TAUGHT = 50, 2_000_000


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.network", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--work", type=Path, required=True, help="a folder for what is half done")
    parser.add_argument("--manuals", type=Path, required=True, help="a folder of unedited text")
    parser.add_argument("--steps", type=int, default=_STEPS, help="of 1.6 million tokens each")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--refine", action="store_true", help="start from the present weights")
    parser.add_argument("--only-limits", action="store_true", help="after a change to a rule")
    options = parser.parse_args()
    if not any(options.manuals.glob("*.html")):
        parser.error(f"{options.manuals} has no HTML files; judged.tsv says which it should have")
    options.work.mkdir(parents=True, exist_ok=True)
    paths = {load_language(code): options.work / f"{code}.npz" for code in ERRORS["prefixes"]}
    for language, path in paths.items():
        prefix = ERRORS["prefixes"][language.code]
        corpus, treebanks = (
            sorted(file for folder in options.folders for file in folder.glob(f"{prefix}-{name}"))
            for name in ("*.txt.xz", "train.conll.gz")
        )
        if not (corpus and treebanks):
            parser.error(f"the folders lack {prefix}-*.txt.xz or {prefix}-train.conll.gz")
        taught = options.work / f"{language.code}.taught.gz"
        if (teacher := ERRORS[language.code].get("teacher")) and not taught.exists():
            teach(teacher, sample(corpus, Forms(language), _TAUGHT), taught)
        if not path.exists():
            prepare(language, corpus, treebanks, taught, path)
    if not options.only_limits:
        # Each length of sentence has kernels of its own, which are slow to make again.
        os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "20000")
        from training.network.fitting import Trainer

        trainer = Trainer(list(paths.values()), options.steps, options.threads)
        files = {language: language.folder / "trained/network.weights" for language in paths}
        if options.refine:
            trainer.start_from(list(files.values()))
        trainer.train(options.work / "checkpoint.pt")
        print(*trainer.scores(), sep="\n")
        for language, file in files.items():
            file.write_bytes(trainer.weights(language.code))
    manuals = sorted(options.manuals.glob("*.html"))
    calibration = calibrate(load_language(), manuals, options.work / "unjudged.tsv")
    for language, path in paths.items():
        write_limits(language, path, calibration)


if __name__ == "__main__":
    main()

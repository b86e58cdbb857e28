"""Fit the weights of split-compound: python -m training.splits BOKMÅL_TREEBANK

It learns from the treebank's sentences as they are, and with each of their compounds split.
"""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from samsvar.languages.language import load_language
from samsvar.morphology.compounds import is_far_fetched
from samsvar.rules.split_compound.evidence import SplitEvidence
from samsvar.rules.tools import LanguageTools
from training.treebank import Sentence, read_treebank

Floats = NDArray[np.float64]
_PENALTY = 0.5
_HEADING = """\
# The weight of each piece of evidence that two words are one. Written by model/training/splits.py;
# samsvar/rules/split_compound/evidence.py has the evidence.
"""


def examples(
    tools: LanguageTools, evidence: SplitEvidence, sentence: Sentence
) -> Iterator[tuple[dict[str, float], bool]]:
    forms = [word.form for word in sentence]
    passage = tools.parser.passage(" ".join(forms))
    yield from ((evidence.of(passage, pair), False) for pair in evidence.pairs(passage))
    for at, word in enumerate(sentence):
        is_compound = word.word_class in ("noun", "adjective") and len(word.form) > 6
        cuts = tools.analyser.compounder.readings(word.form.lower()) if is_compound else []
        best = max(cuts, key=lambda reading: reading.weight, default=None)
        if best and best.lexeme.lemma[0] != "-" and not is_far_fetched(best):
            cut = len("".join(best.parts))
            start = " ".join([*forms[:at], word.form[:cut]])
            passage = tools.parser.passage(" ".join([start, word.form[cut:], *forms[at + 1 :]]))
            for pair in evidence.pairs(passage):
                if passage.end(pair.at) == len(start):
                    yield evidence.of(passage, pair), True


def fitted(rows: Floats, labels: Floats) -> Floats:
    """By logistic regression."""

    def loss(weights: Floats) -> tuple[float, Floats]:
        odds = rows @ weights
        value = (np.logaddexp(0, odds) - labels * odds).sum() + _PENALTY * weights @ weights / 2
        errors = np.exp(-np.logaddexp(0, -odds)) - labels
        return float(value), rows.T @ errors + _PENALTY * weights

    best = minimize(loss, np.zeros(rows.shape[1]), jac=True, method="BFGS")
    print(f"Loss {best.fun / len(rows):.4f} on {len(rows):,} pairs, {labels.sum():,.0f} split.")
    weights: Floats = best.x
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path)
    tools = LanguageTools(load_language())
    evidence, sentences = SplitEvidence(tools), read_treebank(parser.parse_args().treebank)
    data = [example for sentence in sentences for example in examples(tools, evidence, sentence)]
    rows = np.array([list(found.values()) for found, _ in data], float)
    weights = fitted(rows, np.array([is_split for _, is_split in data], float))
    lines = (f"{json.dumps(n)} = {w:.3f}\n" for n, w in zip(data[0][0], weights, strict=True))
    (tools.language.folder / "trained/split_weights.toml").write_text(
        _HEADING + "[weights]\n" + "".join(lines), "utf-8"
    )


if __name__ == "__main__":
    main()

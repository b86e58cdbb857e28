"""Training the context model on the dictionary's example phrases, which have no labels."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from samsvar.lexicon.tagging import (
    BOUNDARY,
    COMMA,
    NAME,
    NUMBER,
    UNKNOWN,
    ContextModel,
    Options,
    Tagset,
)
from samsvar.paradigms.lexeme import Reading

_TOKEN = re.compile(r"\w+(?:-\w+)*|[,.!?:;]")
_Transitions = Sequence[Sequence[float]]
_ROUNDS = 2
#: How many made-up tokens, spread by tag frequency, soften each row of counts.
_SMOOTHING = 12.0


def train_context(
    tagset: Tagset,
    vocabulary: Iterable[str],
    readings_of: Callable[[str], list[Reading]],
    phrases: Iterable[str],
    genitive: str,
) -> ContextModel:
    """Baum–Welch on the transitions alone; how each word is read comes from the frequencies."""
    shares: dict[str, float] = defaultdict(float)
    shares.update(dict.fromkeys([BOUNDARY, COMMA, NAME, NUMBER, UNKNOWN], 0.02))
    shares.update(dict.fromkeys(tagset.features.values(), 0.004))
    for form in vocabulary:
        for reading in readings_of(form):
            shares[tagset.tag(reading)] += reading.weight
    tags = {tag: float(f"{max(share, 1e-4):.3}") for tag, share in sorted(shares.items())}
    model = ContextModel(tagset, tags, [list(tags.values())] * len(tags))

    options: dict[str, Options] = {}
    edge = model.certain(BOUNDARY)
    transparent = set(tagset.transparent)
    corpus: Counter[tuple[Options, ...]] = Counter()
    for phrase in phrases:
        tokens = [token for token in _TOKEN.findall(phrase) if token not in transparent]
        for token in tokens:
            if token not in options:
                options[token] = _options(token, model, readings_of, genitive)
        # Nothing reaches past a token with one tag, so equal stretches need reading only once.
        stretch = [edge]
        for option in [*(options[token] for token in tokens), edge]:
            stretch.append(option)
            if len(option) == 1:
                corpus[tuple(stretch)] += 1
                stretch = [option]
    for _ in range(_ROUNDS):
        model = ContextModel(tagset, tags, _smoothed(_expected_counts(model, corpus)))
    return model


def _options(
    token: str, model: ContextModel, readings_of: Callable[[str], list[Reading]], genitive: str
) -> Options:
    if not token[0].isalnum():
        return model.certain(COMMA if token == "," else BOUNDARY)
    if token[0].isdigit():
        return model.certain(NUMBER)
    if token[0].isupper():
        return model.certain(NAME)
    readings = readings_of(token)
    if not readings and token.endswith(genitive):
        nouns = (r for r in readings_of(token[:-1]) if r.word_class == "noun")
        readings = [reading._replace(feature="genitive") for reading in nouns]
    if not readings:
        return model.certain(UNKNOWN)
    weights: dict[str, float] = defaultdict(float)
    for reading in readings:
        weights[model.tag(reading)] += reading.weight
    found = model.options(weights)
    return tuple((tag, round(likelihood, 2)) for tag, likelihood in found if likelihood > 0.01)


def _expected_counts(
    model: ContextModel, corpus: Counter[tuple[Options, ...]]
) -> list[list[float]]:
    transitions = model.transitions
    counts = [[0.0] * len(transitions) for _ in transitions]
    for tokens, times in corpus.items():
        forward, backward = _forward(transitions, tokens), _backward(transitions, tokens)
        for at in range(len(tokens) - 1):
            pairs = [
                (first, second, before * transitions[first][second] * likelihood * after)
                for (first, _), before in zip(tokens[at], forward[at], strict=True)
                for (second, likelihood), after in zip(
                    tokens[at + 1], backward[at + 1], strict=True
                )
            ]
            total = sum(chance for _, _, chance in pairs)
            for first, second, chance in pairs:
                counts[first][second] += times * chance / total
    return counts


def _forward(transitions: _Transitions, tokens: Sequence[Options]) -> list[list[float]]:
    """For each token, how likely each option is given the tokens up to and including it."""
    beliefs = [[likelihood for _, likelihood in tokens[0]]]
    for before, options in pairwise(tokens):
        belief = [0.0] * len(options)
        for (earlier, _), chance in zip(before, beliefs[-1], strict=True):
            row = transitions[earlier]
            for at, (tag, likelihood) in enumerate(options):
                belief[at] += chance * row[tag] * likelihood
        total = sum(belief)
        beliefs.append([chance / total for chance in belief])
    return beliefs


def _backward(transitions: _Transitions, tokens: Sequence[Options]) -> list[list[float]]:
    """For each token, how well each option leads on to the tokens after it."""
    beliefs = [[1.0] * len(tokens[-1])]
    for at in range(len(tokens) - 2, -1, -1):
        after = list(zip(tokens[at + 1], beliefs[-1], strict=True))
        belief = []
        for tag, _ in tokens[at]:
            row = transitions[tag]
            chance = 0.0
            for (later, likelihood), onward in after:
                chance += row[later] * likelihood * onward
            belief.append(chance)
        total = sum(belief)
        beliefs.append([chance / total for chance in belief])
    beliefs.reverse()
    return beliefs


def _smoothed(counts: list[list[float]]) -> list[list[float]]:
    totals = [sum(column) + 1 for column in zip(*counts, strict=True)]
    prior = [_SMOOTHING * total / sum(totals) for total in totals]
    rows = [[count + extra for count, extra in zip(row, prior, strict=True)] for row in counts]
    return [[count / total for count in row] for row in rows for total in [sum(row)]]

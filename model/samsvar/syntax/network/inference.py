"""Running the network on many sentences at once, in numpy.

Weights and activations are whole numbers, small enough that every sum in a product of matrices is
exact. So no result depends on the order of the additions, and with it on the batch or the machine's
linear algebra.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from samsvar.syntax.network.weights import ARC_REACH, MOST_HIDDEN, MOST_INPUT, Floats, Weights

Numbers = NDArray[np.intp]
#: A state runs from -1 to 1 in so many steps each way. Inputs and hidden units have more.
_STATE_STEPS, _WIDE_STEPS = 255, 1023
_INPUT_STEP, _HIDDEN_STEP = MOST_INPUT / _WIDE_STEPS, MOST_HIDDEN / _WIDE_STEPS

#: The frequency, as a logarithm, of a word that is too rare to have a row.
_UNSEEN = -14.0


class States(NamedTuple):
    """What the network has made of some tokens, with a row for each."""

    #: Each half has seen one side of the sentence alone.
    lower: Floats
    upper: Floats
    hidden: Floats
    #: As log odds: that the word is wrong, and that its comma is missing or it is a needless one.
    faults: Floats
    tags: Floats

    def cut(self, start: int, stop: int) -> "States":
        return States(*(column[start:stop] for column in self))


class _Linear:
    def __init__(self, weights: Weights, name: str, input_step: float) -> None:
        self._matrix = np.ascontiguousarray(weights[name], np.float32)
        self.steps = weights[f"{name} step"] * np.float32(input_step)
        self.bias = weights[f"{name} bias"].copy()

    def __call__(self, inputs: Floats) -> Floats:
        outputs = self.product(inputs)
        outputs += self.bias
        return outputs

    def product(self, inputs: Floats) -> Floats:
        outputs: Floats = inputs @ self._matrix
        outputs *= self.steps
        return outputs


class _Schedule(NamedTuple):
    """The first token of every sentence, then the second, and so on; and the same from the end."""

    order: Numbers
    #: How many sentences have a token at each step. The longest come first.
    widths: list[int]


class _Recurrent:
    """An LSTM in each direction. The two take their steps together."""

    def __init__(self, weights: Weights, name: str, input_step: float) -> None:
        self._input = _Linear(weights, f"{name} input", input_step)
        self._state = _Linear(weights, f"{name} state", 1 / _STATE_STEPS)
        self._size = self._input.bias.shape[-1] // 4
        # A gate is the tanh of half its sum, moved to between 0 and 1.
        for values in (self._input.steps, self._input.bias, self._state.steps):
            values[..., : 3 * self._size] /= 2

    def __call__(self, inputs: Floats, rows: Numbers, schedule: _Schedule) -> Floats:
        """`rows` has the number of each token's input, since many tokens share one."""
        size, (order, widths) = self._size, schedule
        given = self._input(inputs).reshape(-1, 4 * size)
        places = rows[order] + np.array([[0], [len(inputs)]])
        states = np.empty((*order.shape, size), np.float32)
        state = np.zeros((2, widths[0], size), np.float32)
        cells, done = state.copy(), 0
        for width in widths:
            sums = self._state.product(state[:, :width])
            sums += given[places[:, done : done + width]]
            np.tanh(sums, out=sums)
            gates = sums[..., : 3 * size]
            gates += 1
            cells = cells[:, :width] * gates[..., size : 2 * size]
            cells += gates[..., :size] * sums[..., 3 * size :]
            cells *= 0.5
            state = np.tanh(cells)
            state *= gates[..., 2 * size :]
            state *= _STATE_STEPS / 2
            states[:, done : done + width] = np.rint(state, out=state)
            done += width
        outputs = np.empty((len(rows), 2 * size), np.float32)
        outputs[order[0], :size], outputs[order[1], size:] = states
        return outputs


class Network:
    def __init__(self, path: Path) -> None:
        weights = Weights(path)
        self.rows = {name: row for row, name in enumerate(weights.features)}
        self.edits = weights.edits
        self.tags = {tag: number for number, tag in enumerate(weights.tags)}
        self._embedding = weights["embedding"]
        self._embedding_step = np.float32(weights["embedding step"][0] / _INPUT_STEP)
        self._frequencies = weights["frequencies"]
        self._lower = _Recurrent(weights, "lower", _INPUT_STEP)
        self._upper = _Recurrent(weights, "upper", 1 / _STATE_STEPS)
        self._of_states = cache(lambda name: _Linear(weights, name, 1 / _STATE_STEPS))
        self._of_hidden = cache(lambda name: _Linear(weights, name, _HIDDEN_STEP))

    def inputs(self, rows: NDArray[np.uint16]) -> Floats:
        """From the rows of each token's features."""
        sums = self._embedding[rows].sum(-2, np.int16) * self._embedding_step
        inputs: Floats = np.clip(np.rint(sums), -_WIDE_STEPS, _WIDE_STEPS)
        return inputs

    def read(self, inputs: Floats, rows: Sequence[int], lengths: Sequence[int]) -> States:
        """The tokens of some sentences, one after the other, each by its row of the inputs."""
        schedule = _schedule(np.array(lengths))
        lower = self._lower(inputs, np.array(rows), schedule)
        upper = self._upper(lower, np.arange(len(lower)), schedule)
        following = np.roll(upper, -1, 0)
        following[np.cumsum(lengths) - 1] = 0
        hidden = self._of_states("hidden")(np.concatenate([upper, following], 1))
        hidden = np.clip(np.rint(hidden / np.float32(_HIDDEN_STEP)), 0, _WIDE_STEPS)
        faults, tags = self._of_hidden("faults")(hidden), self._of_states("tags")(upper)
        return States(lower, upper, hidden, faults, tags)

    def edit_chances(self, states: States, at: int) -> Floats:
        """Of each way to put a word right, if it is wrong."""
        return softmax(self._of_hidden("edits")(states.hidden[at]))

    def juncture_chances(self, states: States, at: int) -> Floats:
        return softmax(self._of_hidden("junctures")(states.hidden[at]))

    def relations(self, states: States) -> list[int]:
        found: list[int] = self._of_states("relations")(states.upper).argmax(1).tolist()
        return found

    def heads(self, states: States) -> list[int]:
        """Of each token of one sentence. A root is its own."""
        dependents, heads, distances = (
            self._of_states(name)(states.upper) for name in ("dependents", "heads", "distances")
        )
        places = np.arange(len(heads))
        offsets = np.clip(places[None] - places[:, None], -ARC_REACH, ARC_REACH) + ARC_REACH
        scores = dependents @ heads.T + np.take_along_axis(distances, offsets, 1)
        found: list[int] = scores.argmax(1).tolist()
        return found

    def filler(self, states: States, first: int, last: int) -> Floats:
        """What one sentence asks for in the place of some of its tokens, which it does not see."""
        size = states.lower.shape[1] // 2
        around = np.zeros(2 * size, np.float32)
        if first:
            around[:size] = states.lower[first - 1, :size]
        if last + 1 < len(states.lower):
            around[size:] = states.lower[last + 1, size:]
        hidden = self._of_states("gap")(around).clip(0)
        hidden /= _HIDDEN_STEP
        return self._of_hidden("filler")(hidden)

    def fit(self, filler: Floats, word: Floats) -> float:
        """How much likelier a word is in a gap than anywhere, as a logarithm."""
        return float(filler[:-1] @ word) * _INPUT_STEP + float(filler[-1])

    def frequency(self, feature: str) -> float:
        """As a logarithm, in the text that it was trained on."""
        return float(self._frequencies[self.rows[feature]]) if feature in self.rows else _UNSEEN


load_network = cache(Network)


def softmax(scores: Floats) -> Floats:
    odds = np.exp(scores - scores.max(-1, keepdims=True))
    chances: Floats = odds / odds.sum(-1, keepdims=True)
    return chances


def _schedule(lengths: Numbers) -> _Schedule:
    longest_first = np.argsort(-lengths, kind="stable")
    starts, lengths = (np.cumsum(lengths) - lengths)[longest_first], lengths[longest_first]
    steps, sentences = np.nonzero(np.arange(lengths[0])[:, None] < lengths)
    order = np.stack([starts[sentences] + steps, (starts + lengths - 1)[sentences] - steps])
    return _Schedule(order, np.bincount(steps).tolist())

"""From torch's weights to the file that samsvar ships, and back."""

from collections.abc import Collection, Sequence
from itertools import accumulate
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray

from samsvar.languages.language import DEFAULT_LANGUAGE
from samsvar.syntax.network.weights import Weights, pack_weights
from training.network.mistakes import ERRORS
from training.network.model import Model

_BYTE = 127
#: torch has the gates as input, forget, cell, output. Inference wants the cell last.
_GATES = [0, 1, 3, 2]


def exported(
    model: Model, names: Sequence[str], counts: Sequence[float], edits: list[str], tags: list[str]
) -> bytes:
    """With only the features that occur in one language, by their `counts` in it."""
    state = {name: value.detach().float().numpy() for name, value in model.state_dict().items()}
    rows = [0, *(row for row, count in enumerate(counts) if row and count >= 3)]
    table = state.pop("embedding.weight")[rows]
    step = np.quantile(np.abs(table), 0.99995) / _BYTE
    total = max(counts)
    arrays: dict[str, NDArray[Any]] = {
        "embedding": np.clip(np.rint(table / step), -_BYTE, _BYTE).astype("i1"),
        "embedding step": np.array([step], "<f4"),
        "frequencies": np.log(np.maximum(np.array(counts)[rows], 1) / total).astype("<f2"),
    }
    for layer in ("lower", "upper"):
        size = len(state[f"{layer}.bias_ih_l0"]) // 4
        order = np.concatenate([np.arange(size) + gate * size for gate in _GATES])
        both = {
            kind: np.stack([state[f"{layer}.{kind}_l0{way}"][order] for way in ("", "_reverse")])
            for kind in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        }
        bias = (both["bias_ih"] + both["bias_hh"])[:, None]
        arrays |= _layer(f"{layer} input", both["weight_ih"], bias)
        arrays |= _layer(f"{layer} state", both["weight_hh"], 0 * bias)
    for name in (key.removesuffix(".weight") for key in state if key.endswith(".weight")):
        arrays |= _layer(name, state[f"{name}.weight"], state[f"{name}.bias"])
    features = "\n".join(names[row] for row in rows)
    return pack_weights({"features": features, "edits": edits, "tags": tags}, arrays)


def load_shipped(
    model: Model, names: Sequence[str], edits: list[str], tags: list[str], weights: Weights
) -> None:
    """Features, edits and tags that the file lacks keep the weights that they have."""
    state = {name: value.numpy() for name, value in model.state_dict().items()}

    def unrounded(name: str) -> tuple[NDArray[Any], NDArray[Any]]:
        matrix = (weights[name] * weights[f"{name} step"]).swapaxes(-1, -2)
        return matrix, weights[f"{name} bias"]

    new, old = _shared(names, weights.features)
    state["embedding.weight"][new] = weights["embedding"][old] * weights["embedding step"]
    for layer in ("lower", "upper"):
        size = len(state[f"{layer}.bias_ih_l0"]) // 4
        order = np.concatenate([np.arange(size) + gate * size for gate in _GATES])
        for kind, name in (("ih", "input"), ("hh", "state")):
            for way, matrix, bias in zip(
                ("", "_reverse"), *unrounded(f"{layer} {name}"), strict=True
            ):
                state[f"{layer}.weight_{kind}_l0{way}"][order] = matrix
                state[f"{layer}.bias_{kind}_l0{way}"][order] = bias[0]
    labels = {"edits": _shared(edits, weights.edits), "tags": _shared(tags, weights.tags)}
    for name in (n for n, part in model.named_children() if isinstance(part, torch.nn.Linear)):
        rows, own = labels.get(name, (slice(None), slice(None)))
        matrix, bias = unrounded(name)
        state[f"{name}.weight"][rows], state[f"{name}.bias"][rows] = matrix[own], bias[own]


def _shared(new: Sequence[str], old: Sequence[str]) -> tuple[list[int], list[int]]:
    """The numbers, in each list, of the names that both have."""
    numbers = {name: number for number, name in enumerate(old)}
    rows = [row for row, name in enumerate(new) if name in numbers]
    return rows, [numbers[new[row]] for row in rows]


def _layer(name: str, weights: NDArray[Any], bias: NDArray[Any]) -> dict[str, NDArray[Any]]:
    """A byte for each weight, and a step for each unit."""
    steps = np.maximum(np.abs(weights).max(-1, keepdims=True), 1e-9) / _BYTE
    return {
        name: np.rint(weights / steps).swapaxes(-1, -2).astype("i1"),
        f"{name} step": steps.reshape(bias.shape).astype("<f4"),
        f"{name} bias": bias.astype("<f4"),
    }


def start_alike(model: Model, names: Sequence[str], known: Collection[str], code: str) -> None:
    """A new language's features start as like ones that are `known`."""
    table, rows = model.state_dict()["embedding.weight"], {n: r for r, n in enumerate(names)}
    words, letters = (
        [pair.split(">") for pair in ERRORS[code][key].split()] for key in ("like", "like_letters")
    )
    like = {pair[0]: pair[1] for pair in words} | {code: DEFAULT_LANGUAGE}
    for name in (name for name in names[1:] if name not in known):
        kind, _, text = name.partition(" ")
        others = accumulate(letters, lambda own, pair: own.replace(pair[0], pair[1]), initial=text)
        found = (f"{kind} {other}" for other in (like.get(text, text), *others))
        if other := next((n for n in found if n in known and n in rows), ""):
            table[rows[name]] = table[rows[other]]

"""The keys of each command's JSON, as dotted paths with the types of their values."""

import json

from support import run

TEXT = (
    "Vi kom fram, gikk fram og løp frem. Boka og boka og boken. Han kasta en sykell. "
    "Snurrifaxen og snurrifaxene står hos Zxorbel, med en NZQ og en bicycle."
)
COMMANDS = [
    "check - --format json",
    "check - --format gitlab",
    "check - --format sarif",
    "style - --format json",
    "words - --format json",
    "explain soppkokeboka --format json",
    "explain tjuefem --format json",
    "explain sykell --format json",
    "tree håpe --format json",
    "lexicon info --format json",
]
#: Their keys are words, slots or paradigms.
_OPEN = ("variants", "forms", "table")


def shape_of(command):
    return sorted(set(_paths(json.loads(run(*command.split(), input=TEXT.encode()).stdout), "")))


def _paths(value, path):
    if value is not None:
        yield f"{path}: {'number' if type(value) in (int, float) else type(value).__name__}"
    if isinstance(value, dict):
        is_open = path.rstrip(".*").endswith(_OPEN) and not path.endswith("[]")
        for key, item in value.items():
            yield from _paths(item, f"{path}.{'*' if is_open else key}")
    elif isinstance(value, list):
        for item in value:
            yield from _paths(item, f"{path}[]")

"""The sources of the lexicon that the wheel carries."""

from collections.abc import Mapping, Sequence

from samsvar.lexicon.sources import bokmalsordboka, frequencies
from samsvar.lexicon.sources.articles import Dictionary, Source


def read_sources() -> tuple[Dictionary, Mapping[str, float], Mapping[str, float], Sequence[Source]]:
    """The dictionary, the frequencies of its language and of English, and their credits."""
    return (
        bokmalsordboka.read_dictionary(),
        frequencies.read_frequencies(frequencies.BOKMAL),
        frequencies.read_frequencies(frequencies.ENGLISH),
        [bokmalsordboka.SOURCE, frequencies.SOURCE],
    )

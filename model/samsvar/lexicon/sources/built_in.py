"""The sources of the lexicon that the wheel carries."""

from samsvar.lexicon.sources import bokmalsordboka, frequencies, ordbank_forms
from samsvar.lexicon.sources.articles import Sources
from samsvar.lexicon.sources.frequencies import read_frequencies


def read_sources() -> Sources:
    return Sources(
        bokmalsordboka.read_dictionary(),
        read_frequencies(frequencies.BOKMAL),
        read_frequencies(frequencies.ENGLISH),
        {code: read_frequencies(file) for code, file in frequencies.FOREIGN.items()},
        ordbank_forms.read_forms(),
        [bokmalsordboka.SOURCE, frequencies.SOURCE, ordbank_forms.SOURCE],
    )

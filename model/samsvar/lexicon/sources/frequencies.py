"""Word frequencies from wordfreq."""

import msgpack

from samsvar.lexicon.sources.articles import Source
from samsvar.lexicon.sources.packages import DataFile

SOURCE = Source("wordfreq", "Robyn Speer", "CC BY-SA 4.0")
BOKMAL = DataFile(
    "wordfreq",
    "wordfreq/data/large_nb.msgpack.gz",
    "8ac61baa0d7619b2d7529dcab18b6ad32e5f8915a1bf8619fe25779a2ad8386f",
)
ENGLISH = DataFile(
    "wordfreq",
    "wordfreq/data/small_en.msgpack.gz",
    "f94a80cba6a3857b260d0666b5432bb7ea9b85315574dee9c306e87f61298247",
)


def read_frequencies(file: DataFile) -> dict[str, float]:
    """Each lower-case word's share of running text. The file has one list per centibel."""
    _header, *bands = msgpack.unpackb(file.read())
    return {word: 10 ** (-centibel / 100) for centibel, band in enumerate(bands) for word in band}

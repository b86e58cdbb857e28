"""Word frequencies from wordfreq."""

import msgpack

from samsvar.lexicon.sources.articles import Source
from samsvar.lexicon.sources.packages import DataFile

SOURCE = Source("wordfreq", "Robyn Speer", "CC BY-SA 4.0")


def _list(name: str, sha256: str) -> DataFile:
    return DataFile("wordfreq", f"wordfreq/data/{name}.msgpack.gz", sha256)


BOKMAL = _list("large_nb", "8ac61baa0d7619b2d7529dcab18b6ad32e5f8915a1bf8619fe25779a2ad8386f")
ENGLISH = _list("large_en", "dffae8066b78dce0a6667cf5f58e567054f902674667090a7ac8a8a44628b05c")
_SHORT_LISTS = {
    "da": "80db682ff7bb30e7c8fd3e5dac2b9fe8c12faa206c45438f1a799a048ab10d8b",
    "sv": "a7c52a3d3576db1b7d4280be47aafccabdc70f9a56c5a40bc94b9139e271adf6",
    "de": "2115b5bb4adb671a3352555a480b9c2f5b03493e9f7e4047997361d62310017a",
    "fr": "8fbbf619ff2e6ff5b3d99d41e69c105daf5795771ce8ef36529f210d571abe6e",
    "es": "ff5853040f65bcc9cb3ed3721d1d09d4405389c1741ebbf529612220829ff5af",
    "it": "07a4355d735d9cc864ce9fe679d94a13dee4cefa2495b6b013ecdb214b231c66",
    "nl": "ae0d64f10e9d11898b2b9481c0b20698ec40c79b8025edfdd70856bd593ad4b0",
    "fi": "7c33d07743908b9ae43347d96f60e4d1d30fa3529f59fdefcbf16441040183d7",
    "is": "2c4d79aa407c827278c145d394e4843c6ce3b7c7d56847fba548b9170def87a4",
    "pl": "95691a55cc2afe0719c11f187fe55a8956bef0654ec476e945af3c495b4aa285",
    "pt": "fe4e551f6da739583d66cd5ef4fca28a1ccfa2ae5a53a5cbf48aa73dd7c91e0c",
}
#: The other languages that Norwegian documents most often quote.
FOREIGN = {code: _list(f"small_{code}", sha256) for code, sha256 in _SHORT_LISTS.items()}


#: The longest list of each language that takes its frequencies from here.
OWN = {
    "small_da": FOREIGN["da"],
    "large_sv": _list(
        "large_sv", "16971de5b9c6731b0dc3647743f93357bd7ead336f783aa3f747db6855e36a90"
    ),
}


def read_frequencies(file: DataFile) -> dict[str, float]:
    """Each lower-case word's share of running text. The file has one list per centibel."""
    _header, *bands = msgpack.unpackb(file.read())
    return {word: 10 ** (-centibel / 100) for centibel, band in enumerate(bands) for word in band}

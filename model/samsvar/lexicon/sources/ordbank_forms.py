"""The forms of Norsk Ordbank in 2018, from spaCy's tables of lemmas. They have no paradigms."""

import json

from samsvar.lexicon.sources.articles import Attested, Source
from samsvar.lexicon.sources.packages import DataFile

SOURCE = Source("Norsk Ordbank 2018", "Språkrådet and the University of Bergen", "CC BY 4.0")
_CLASSES = {"verb": "verb", "adj": "adjective", "noun": "noun"}
TABLES = DataFile(
    "spacy-lookups-data",
    "spacy_lookups_data/data/nb_lemma_exc.json.gz",
    "3bd4f6cc98ff63a4310d26ade721e76b65617abd1856ec2916220d25f67f8c56",
)


def read_forms() -> dict[str, Attested]:
    """The adverbs are left out, since most of them are words run together."""
    tables = json.loads(TABLES.read())
    found = {
        form: Attested(lemmas[0], word_class)
        for name, word_class in _CLASSES.items()
        for form, lemmas in tables[name].items()
    }
    return found | {word.lemma: word for word in found.values() if not word.lemma.islower()}

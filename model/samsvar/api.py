"""The public way in: a checker, and one-line functions for programs that need none."""

import unicodedata
from collections.abc import Mapping
from functools import cache

from samsvar.checking.fixing import fixed
from samsvar.checking.pipeline import Pipeline
from samsvar.findings import Finding
from samsvar.languages.language import load_language
from samsvar.paradigms.lexeme import Reading
from samsvar.rules.tools import LanguageTools
from samsvar.settings import Settings


class Checker:
    """Checks texts with one set of settings. A wrong `prefer` example raises SettingsError."""

    def __init__(self, settings: Settings | None = None) -> None:
        settings = settings or Settings()
        self._pipeline = Pipeline(load_language(lexicon=settings.lexicon), settings)

    def check(self, text: str, *, format: str | None = None, path: str = "") -> list[Finding]:
        """The findings in order of position. The format comes from `path` unless it is given."""
        return self._pipeline.report(self._pipeline.read(text, path, format))

    def check_together(self, texts: Mapping[str, str]) -> list[Finding]:
        """Check texts, given by path, as parts of one work: their votes are pooled."""
        documents = [self._pipeline.read(texts[path], path) for path in sorted(texts)]
        conflicts = self._pipeline.find_conflicts({d.path: d.votes for d in documents})
        return [f for document in documents for f in self._pipeline.report(document, conflicts)]

    def fix(self, text: str, *, format: str | None = None, path: str = "") -> str:
        """The text with its variants put right. Unknown words are left as they are."""
        document = self._pipeline.read(text, path, format)
        return fixed(self._pipeline, {path: document}, {})[path]


_checker = cache(Checker)
_tools = cache(lambda: LanguageTools(load_language()))


def check(text: str, *, format: str = "text") -> list[Finding]:
    """The findings in a text, in order of position, with the default settings."""
    return _checker().check(text, format=format)


def analyse(word: str) -> list[Reading]:
    """Every reading of a word, likeliest first. A word that a check reports has none."""
    return list(_tools().speller.readings(unicodedata.normalize("NFC", word)))


def inflect(lemma: str, slot: str) -> list[str]:
    """Every permitted form of a lemma in a slot: inflect("bok", "sg.def") is boken and boka."""
    lemma = unicodedata.normalize("NFC", lemma)
    readings = [reading for reading in analyse(lemma) if reading.lemma == lemma]
    return list(dict.fromkeys(r.with_form(form) for r in readings for form in r.lexeme.forms(slot)))

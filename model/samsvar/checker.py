"""Text in, findings out."""

from collections.abc import Mapping

from samsvar.findings import Finding
from samsvar.fixing import fixed
from samsvar.proofreader import Proofreader
from samsvar.settings import Settings


class Checker:
    """Checks texts with one set of settings. A wrong `prefer` example raises SettingsError."""

    def __init__(self, settings: Settings | None = None) -> None:
        self._proofreader = Proofreader(settings or Settings())

    def check(self, text: str, *, format: str | None = None, path: str = "") -> list[Finding]:
        """The findings in order of position. The format comes from `path` unless it is given."""
        return self._proofreader.report(self._proofreader.read(text, path, format))

    def check_together(self, texts: Mapping[str, str]) -> list[Finding]:
        """Check texts, given by path, as parts of one work: their votes are pooled."""
        documents = [self._proofreader.read(texts[path], path) for path in sorted(texts)]
        verdict = self._proofreader.verdict({d.path: d.ballot for d in documents})
        return [f for document in documents for f in self._proofreader.report(document, verdict)]

    def fix(self, text: str, *, format: str | None = None, path: str = "") -> str:
        """The text with its variants put right. Unknown words are left as they are."""
        document = self._proofreader.read(text, path, format)
        return fixed(self._proofreader, {path: document}, {})[path]

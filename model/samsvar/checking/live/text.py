"""One open text, through all its versions."""

from collections import Counter

from samsvar.checking.document import Document
from samsvar.checking.identify import WORD, Identity
from samsvar.checking.live.editing import edited
from samsvar.checking.live.reporting import Report, next_report
from samsvar.checking.route import Elsewhere, LanguageRouter
from samsvar.checking.tally import Verdicts
from samsvar.findings import Finding
from samsvar.formats.rereading import Edit
from samsvar.formats.shifted import Shifted


class LiveText:
    def __init__(self, router: LanguageRouter, path: str = "") -> None:
        self._router, self._path = router, path
        self.document: Document | None = None
        #: What led to this version, if it differs from the last in a few blocks alone.
        self.edit: Edit | None = None
        #: So many words may come or go before it could be taken for another language.
        self._slack = 0.0
        self._report: Report | None = None
        #: A format, and the text as read in it, for as long as `elsewhere` puts off its analysis.
        self._parsed: tuple[str, Identity] | None = None

    def read(self, text: str, format: str, elsewhere: Elsewhere | None = None) -> Document:
        """The next version. If `elsewhere` raises, the last one stays."""
        old, router, new = self.document, self._router, None
        if old and old.format == format:
            new = edited(old, text, router.analyser(old.language, elsewhere))
        slack = self._slack - _changed_words(old, *new) if old and new else 0.0
        if not new or slack <= 0:
            identity = self._identify(text, format)
            code, slack = identity.prose.language.code, identity.slack
            if not new or new[0].language != code:
                self.document = router.document(identity, format, elsewhere, old)
                self._parsed = None
                self.edit, self._slack = None, slack if self.document.language == code else 0.0
                return self.document
        (self.document, self.edit), self._slack, self._parsed = new, slack, None
        return new[0]

    def _identify(self, text: str, format: str) -> Identity:
        if not self._parsed or (self._parsed[0], self._parsed[1].prose.source) != (format, text):
            self._parsed = format, self._router.identify(text, self._path, format)
        return self._parsed[1]

    def report(self, verdicts: Verdicts | None = None) -> Shifted[Finding]:
        """Of the latest version. Without a project's verdicts, it is judged alone."""
        document, last = self.document, self._report
        assert document
        pipeline = self._router.of(document.language)
        verdicts = verdicts or pipeline.judge.verdicts({document.path: document.counts})
        if last and last.document.language != document.language:
            last = None
        # A version that was never reported on leaves a gap that the last edit does not bridge.
        is_next = last and self.edit and last.document.source is self.edit.source
        self._report = next_report(
            pipeline, document, verdicts, last, self.edit if is_next else None
        )
        return self._report.findings


def _changed_words(earlier: Document, document: Document, edit: Edit) -> int:
    old = Counter(word for n in edit.old_blocks for word in WORD.findall(earlier.texts[n]))
    new = Counter(word for n in edit.blocks for word in WORD.findall(document.texts[n]))
    return (old - new).total() + (new - old).total()

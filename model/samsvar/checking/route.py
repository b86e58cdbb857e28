"""A pipeline for each language that the settings take, and the choice among them."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

from samsvar.checking.pipeline import Pipeline
from samsvar.checking.read import BlockAnalysis, BlockKey, Document
from samsvar.formats import format_of, read_prose
from samsvar.formats.catalogues import tag_of_catalogue
from samsvar.formats.layout import Layout
from samsvar.formats.prose import Prose
from samsvar.formats.rereading import Edit
from samsvar.languages.language import DEFAULT_LANGUAGE, Language, load_language
from samsvar.languages.messages import Message
from samsvar.lexicon.store import Lexicon
from samsvar.settings import AUTO, LANGUAGES, Settings, read_terms
from samsvar.terms import require_consistent

_WORD = re.compile(r"[^\W\d_]+")
_DOUBT = 1.5
_FOR_LANGUAGE = re.compile(rf"({'|'.join(LANGUAGES)}):(.*)", re.DOTALL)


class LanguageRouter:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        is_auto = settings.language == AUTO
        first = DEFAULT_LANGUAGE if is_auto else settings.language or DEFAULT_LANGUAGE
        self.codes = [first, *(c for c in LANGUAGES if is_auto and _is_candidate(c, first))]
        terms = read_terms(settings.terms)
        for code in self.codes if any(term.language for term in terms) else [first]:
            require_consistent(term for term in terms if term.language in ("", code))
        self.of = cache(self._make)
        #: For what has no text to go by.
        self.main = self.of(first)
        # A wrong example stops the run now, whichever language it is for.
        for code in {self.unmarked(example)[0] for example in settings.prefer} & {*self.codes}:
            self.of(code)

    def read(
        self,
        text: str,
        path: str = "",
        format: str | None = None,
        earlier: Document | None = None,
        elsewhere: Callable[[str, list[BlockKey]], Iterable[BlockAnalysis]] | None = None,
        layout: Layout = (),
    ) -> Document:
        """As a pipeline's. `elsewhere` is given the language's code too."""

        def read_in(code: str) -> Document:
            own = earlier if earlier and earlier.language == code else None
            analyse = elsewhere and partial(elsewhere, code)
            return self.of(code).read(text, path, format, own, analyse, layout)

        document = read_in(earlier.language) if earlier and earlier.slack > 0 else None
        if earlier and document and document.edit:
            document.slack = earlier.slack - _changed_words(earlier, document, document.edit)
            if document.slack > 0:
                return document
        code, slack = self._choice(text, path, format, layout)
        document = document if document and document.language == code else read_in(code)
        document.slack = slack
        return document

    def language_of(
        self, text: str, path: str = "", format: str | None = None, layout: Layout = ()
    ) -> str:
        """By what the text declares, else by its path, else by its words."""
        return self._choice(text, path, format, layout)[0]

    def _choice(
        self, text: str, path: str, format: str | None, layout: Layout
    ) -> tuple[str, float]:
        """With how many words may come or go before it could be another."""
        if len(self.codes) == 1:
            return self.codes[0], 0.0
        format, languages = (
            format or format_of(path) or "text",
            list(map(load_language, self.codes)),
        )

        def prose_in(language: Language) -> Prose:
            return read_prose(text, format, language, self.settings.macros, path, layout)

        first = prose_in(languages[0])
        proses = [first, *(prose_in(x) if first.has_declared else first for x in languages[1:])]
        words = [_WORD.findall(" ".join(b.text for b in prose.blocks).lower()) for prose in proses]
        most = max(map(len, words))
        # What is declared to be in one language is no prose in another.
        open_ = [(x, own) for x, own in zip(languages, words, strict=True) if 2 * len(own) >= most]
        named = [(x, own) for x, own in open_ if x.is_own(tag_of_catalogue(path, x))] or open_

        def score(language: Language, own: list[str]) -> float:
            # One misspelling may look like a word of another language.
            doubt = _DOUBT * (language.family != languages[0].family)
            return sum(map(_markers(language).__contains__, own)) - doubt

        scores = {language.code: score(language, own) for language, own in named}
        best = max(scores, key=scores.__getitem__)
        leads = [scores[best] - own for code, own in scores.items() if code != best]
        return best, min(leads + [abs(2 * len(own) - most) / 3 for own in words])

    def example(self, code: str, example: str) -> str:
        """As it must be written in `prefer`, to hold for a language."""
        is_plain = code == self.codes[0] or (_is_notation(example) and self.is_kin(code))
        return example if is_plain else f"{code}:{example}"

    def is_kin(self, code: str) -> bool:
        """Whether it is the first language, or another standard of it."""
        return load_language(code).family == load_language(self.codes[0]).family

    def unmarked(self, example: str) -> tuple[str, str]:
        """The language that an example in `prefer` is for, and the example itself."""
        match = _FOR_LANGUAGE.fullmatch(example)
        return (match[1], match[2]) if match else (self.codes[0], example)

    def notes(self, codes: Iterable[str]) -> Iterator[Message]:
        """What the user should know, having checked text in some languages."""
        style = self.settings.style
        for language in map(load_language, sorted(set(codes))):
            is_own = not self.of(language.code).tools.language.has_other_lexicon
            if is_own and language.lexicon().edition < language.about.edition:
                yield Message(
                    "The {language} lexicon is from an older samsvar. "
                    "`samsvar lexicon install {code}` gives a better one.",
                    language=Message(language.name),
                    code=language.code,
                )
            if style != AUTO and style not in language.variants.styles:
                yield Message(
                    "The style '{style}' does not apply to {language}; `prefer` does.",
                    style=style,
                    language=Message(language.name),
                )

    def _make(self, code: str) -> Pipeline:
        path = self.settings.lexicon
        if (
            path
            and len(self.codes) > 1
            and (Lexicon(path, False, _fallback_lexicon()).language or DEFAULT_LANGUAGE) != code
        ):
            path = ""
        prefer = self._examples(code)
        return Pipeline(load_language(code, path), replace(self.settings, prefer=prefer))

    def _examples(self, code: str) -> list[str]:
        """Kasta means something in each standard, so without a code it is the first one's."""
        return [
            plain
            for example in self.settings.prefer
            for own, plain in [self.unmarked(example)]
            if own == code or (plain == example and _is_notation(example) and self.is_kin(code))
        ]


def with_language(settings: Settings, code: str) -> Settings:
    """The examples go on holding for the language that they were written for."""
    own = settings.language if settings.language in LANGUAGES else DEFAULT_LANGUAGE
    first = code if code in LANGUAGES else DEFAULT_LANGUAGE
    is_kin = load_language(first).family == load_language(own).family
    prefer = [
        e if _FOR_LANGUAGE.fullmatch(e) or (is_kin and _is_notation(e)) else f"{own}:{e}"
        for e in settings.prefer
    ]
    return replace(settings, language=code, prefer=prefer)


def _changed_words(earlier: Document, document: Document, edit: Edit) -> int:
    old, new = (
        Counter(word for number in blocks for word in _WORD.findall(of.texts[number]))
        for of, blocks in ((earlier, edit.old_blocks), (document, edit.blocks))
    )
    return (old - new).total() + (new - old).total()


def _is_candidate(code: str, first: str) -> bool:
    """A standard of the first language is one even if it is not installed, and is then missed."""
    language = load_language(code)
    return code != first and (language.family == first or language.lexicon_path.exists())


def _is_notation(example: str) -> bool:
    """Notation is the same in all the standards of a language."""
    return not example.replace("-", "").replace("/", "").isalpha()


def _fallback_lexicon() -> Lexicon:
    return load_language().lexicon()


@cache
def _markers(language: Language) -> frozenset[str]:
    return frozenset(language.neighbours.own_words.split())

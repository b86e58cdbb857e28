"""A pipeline for each language that the settings take, and the choice among them."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

from samsvar.checking.analyse import Analyse, BlockAnalysis, BlockKey
from samsvar.checking.document import Document
from samsvar.checking.identify import Identity, identify
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.read import unchecked_document
from samsvar.errors import NotInstalledError, SettingsError
from samsvar.formats import format_of, read_prose
from samsvar.formats.layout import Layout
from samsvar.formats.prose import Prose
from samsvar.languages.language import DEFAULT_LANGUAGE, Language, load_language
from samsvar.languages.messages import Message
from samsvar.lexicon.store import Lexicon
from samsvar.rules.language import not_installed
from samsvar.settings import AUTO, LANGUAGES, Settings, read_terms
from samsvar.terms import require_consistent

#: Analyses blocks in the language with some code in another way, such as in several processes.
Elsewhere = Callable[[str, list[BlockKey]], Iterable[BlockAnalysis]]
_FOR_LANGUAGE = re.compile(rf"({'|'.join(LANGUAGES)}):(.*)", re.DOTALL)


class LanguageRouter:
    """Unless the settings name a language, each text's is found."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        is_auto = settings.language in ("", AUTO)
        first = DEFAULT_LANGUAGE if is_auto else settings.language
        #: The languages that a text may be in, installed or not.
        self.codes = [first, *(code for code in LANGUAGES if is_auto and code != first)]
        terms = read_terms(settings.terms)
        for code in self.codes if any(term.language for term in terms) else [first]:
            require_consistent(term for term in terms if term.language in ("", code))
        self.of = cache(self._make)
        #: For what has no text to go by.
        self.main = self.of(first)
        # A wrong example stops the run now, whichever language it is for.
        for code in {self.unmarked(example)[0] for example in settings.prefer} & {*self.codes}:
            self.is_installed(code)

    def is_installed(self, code: str) -> bool:
        try:
            self.of(code)
        except NotInstalledError:
            return False
        return True

    def read(
        self,
        text: str,
        path: str = "",
        format: str | None = None,
        elsewhere: Elsewhere | None = None,
        layout: Layout = (),
    ) -> Document:
        format = format or format_of(path) or "text"
        return self.document(self.identify(text, path, format, layout), format, elsewhere)

    def identify(self, text: str, path: str, format: str, layout: Layout = ()) -> Identity:
        """A text that only cites a language that is not installed is in the first language."""

        def prose_in(language: Language) -> Prose:
            return read_prose(text, format, language, self.settings.macros, path, layout)

        default = self.main.tools.language
        if len(self.codes) == 1:
            return Identity(prose_in(default), math.inf, is_substantial=True)
        languages = list(map(load_language, self.codes))
        identity = identify(languages, prose_in, self.main.tools.parser.likeliest_language)
        if identity.is_substantial or self.is_installed(identity.prose.language.code):
            return identity
        return Identity(prose_in(default), 0.0, is_substantial=True)

    def document(
        self,
        identity: Identity,
        format: str,
        elsewhere: Elsewhere | None,
        earlier: Document | None = None,
    ) -> Document:
        prose, code = identity.prose, identity.prose.language.code
        if not self.is_installed(code):
            return unchecked_document(prose, format, self.main.tools.language)
        earlier = earlier if earlier and earlier.language == code else None
        return self.of(code).document(prose, format, self.analyser(code, elsewhere), earlier)

    def analyser(self, code: str, elsewhere: Elsewhere | None) -> Analyse:
        return partial(elsewhere, code) if elsewhere else self.of(code).analyse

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
            if not self.is_installed(language.code):
                yield Message("{sentence}.", sentence=not_installed(language))
                continue
            is_default_lexicon = not self.of(language.code).tools.language.has_other_lexicon
            if is_default_lexicon and language.lexicon().edition < language.about.edition:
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
        try:
            return Pipeline(load_language(code, path), replace(self.settings, prefer=prefer))
        except SettingsError as error:
            if (
                code != self.codes[0]
                or not self.codes[1:]
                or not str(error).startswith("prefer: '")
            ):
                raise
            name, others = load_language(code).name, ", ".join(f"{c}:" for c in self.codes[1:])
            advice = f"read as {name}; an example in another language begins with one of {others}"
            raise SettingsError(f"{error} ({advice})") from None

    def _examples(self, code: str) -> list[str]:
        """Kasta means something in each standard, so without a code it is the first one's."""
        return [
            plain
            for example in self.settings.prefer
            for meant_for, plain in [self.unmarked(example)]
            if meant_for == code
            or (plain == example and _is_notation(example) and self.is_kin(code))
        ]


def with_language(settings: Settings, code: str) -> Settings:
    """The examples go on holding for the language that they were written for."""
    old = settings.language if settings.language in LANGUAGES else DEFAULT_LANGUAGE
    first = code if code in LANGUAGES else DEFAULT_LANGUAGE
    is_kin = load_language(first).family == load_language(old).family
    prefer = [
        e if _FOR_LANGUAGE.fullmatch(e) or (is_kin and _is_notation(e)) else f"{old}:{e}"
        for e in settings.prefer
    ]
    return replace(settings, language=code, prefer=prefer)


def _is_notation(example: str) -> bool:
    """Notation is the same in all the standards of a language."""
    return not example.replace("-", "").replace("/", "").isalpha()


def _fallback_lexicon() -> Lexicon:
    return load_language().lexicon()

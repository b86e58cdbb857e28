"""What a check can be told to do."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from samsvar.errors import SettingsError

#: The one place where a rule is registered; each is the module of that name in `rules`. Where two
#: report the same words, the earlier one is heard.
RULE_NAMES = (
    "hyphen",
    "repeated-word",
    "split-compound",
    "capital",
    "unknown-word",
    "genitive",
    "confused-word",
    "verb-form",
    "agreement",
    "small-word",
    "house-style",
    "mixed-spelling",
    "mixed-inflection",
    "mixed-style",
    "mixed-notation",
    "comma",
    "punctuation",
)
STYLES = ("auto", "conservative", "moderate", "radical")
AUTO = "auto"
_FOLDERS = Path(__file__).with_name("languages").glob("*/language.toml")
LANGUAGES = tuple(sorted(path.parent.name for path in _FOLDERS))
MESSAGE_LANGUAGES = ("en", *LANGUAGES)
SEVERITIES = ("off", "hint", "warning", "error")


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The keys of samsvar.toml that bear on one text. A wrong value raises SettingsError."""

    style: str = "auto"
    prefer: Sequence[str] = ()
    words: Sequence[str] = ()
    #: Rule name → severity.
    rules: Mapping[str, str] = field(default_factory=dict)
    #: LaTeX macro or environment → "text" or "skip" for each of its arguments.
    macros: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: The path of a compiled lexicon to use instead of the built-in one.
    lexicon: str = ""
    #: The language of messages. Unless it is given, the editor's holds, or else English.
    messages: str = ""
    #: The code of the language to check, or "auto" to decide for each text. "" is the default one.
    language: str = ""
    #: Whether a fix also makes the sure changes of `punctuation`. It is no key: `--select` sets it.
    fix_punctuation: bool = False

    def __post_init__(self) -> None:
        if not isinstance(self.lexicon, str) or "\0" in self.lexicon:
            raise SettingsError('lexicon: must be a path, such as "ordbank.lexicon"')
        require_one_of("style", self.style, STYLES)
        if self.messages != "":
            require_one_of("messages", self.messages, MESSAGE_LANGUAGES)
        if self.language != "":
            require_one_of("language", self.language, (*LANGUAGES, AUTO))
        require_strings("prefer", self.prefer)
        require_strings("words", self.words)
        if not isinstance(self.rules, Mapping):
            raise SettingsError('rules: must be a table, such as { mixed-style = "hint" }')
        for name, severity in self.rules.items():
            require_one_of("rules", name, RULE_NAMES, "rule")
            require_one_of(f"rules.{name}", severity, SEVERITIES)
        if not isinstance(self.macros, Mapping):
            raise SettingsError('macros: must be a table, such as { begrep = ["skip", "text"] }')
        for name, arguments in self.macros.items():
            require_strings(f"macros.{name}", arguments)
            for argument in arguments:
                require_one_of(f"macros.{name}", argument, ("text", "skip"))


def require_strings(key: str, value: object) -> None:
    if not isinstance(value, list | tuple) or not all(isinstance(item, str) for item in value):
        example = value if isinstance(value, str) else "..."
        raise SettingsError(f'{key}: must be a list of strings, such as ["{example}"]')


def require_one_of(key: str, value: object, known: Collection[str], noun: str = "value") -> None:
    if isinstance(value, str) and value in known:
        return
    from rapidfuzz import fuzz, process

    nearest = process.extractOne(
        str(value).lower(), list(known), scorer=fuzz.ratio, score_cutoff=50
    )
    hint = f"did you mean '{nearest[0]}'?" if nearest else f"the {noun}s are {', '.join(known)}"
    raise SettingsError(f"{key + ': ' if key else ''}unknown {noun} '{value}'; {hint}")

"""A genitive with an English apostrophe: Kari's."""

import re
from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.rules.rule import Match, PassageRule
from samsvar.syntax.passage import Passage

WITH_APOSTROPHE = re.compile(r"(?P<stem>[^\W\d_][\w-]*\w)(?P<mark>['’´`])s")
_ANY = re.compile(r"['’´`]s\b")
#: Where English has the apostrophe this often beside the bare name, it is a brand: McDonald's.
_BRAND = 0.2
#: Initials in lower case do take the apostrophe: Ap's, en pc's.
_LONGEST_INITIALS = 3


class GenitiveRule(PassageRule):
    summary = "A genitive with an apostrophe that Norwegian does not use"

    def matches(self, passage: Passage) -> Iterator[Match]:
        for at, text in enumerate(passage.texts) if _ANY.search(passage.text) else ():
            match = WITH_APOSTROPHE.fullmatch(text)
            if match and self._takes_genitive(match["stem"]) and self._owns(passage, at):
                right = self.tools.analyser.genitives.of(match["stem"])
                fix = right.replace("'", "’") if match["mark"] == "’" else right
                yield Match(
                    passage.starts[at],
                    passage.end(at),
                    Message("'{text}' is written '{fix}'", text=text, fix=fix),
                    (fix,),
                )

    def _takes_genitive(self, stem: str) -> bool:
        lexicon, key = self.tools.lexicon, stem.lower()
        readings = self.tools.analyser.readings(stem)
        vowels = self.tools.language.letters.vowels
        if stem.isupper():
            return True
        if len(stem) <= _LONGEST_INITIALS and not (len(stem) > 2 and set(key) & set(vowels)):
            return False
        if stem[0].isupper():
            return lexicon.english.get(f"{key}'s") <= lexicon.english.get(key) * _BRAND
        is_noun = any(reading.word_class == "noun" for reading in readings[:1])
        return is_noun and not lexicon.is_loan(key)

    def _owns(self, passage: Passage, at: int) -> bool:
        """Whether a Norwegian noun phrase follows. In a title or a brand, none does."""
        if not passage.is_plain_word(at + 1):
            return False
        text = passage.text_at(at + 1)
        noun, modifier = self.tools.concord.uses(text)
        return noun.share + modifier.share > 0.3 and not self.tools.lexicon.is_loan(text)

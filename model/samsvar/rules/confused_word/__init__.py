"""One real word for another: prøver og komme, eldre en meg, en bus."""

from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.morphology.capitals import with_capitals_of
from samsvar.rules.confused_word.conjunction import Conjunction
from samsvar.rules.confused_word.doubling import Doublings
from samsvar.rules.rule import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.variation.house_style import HouseStyle


class ConfusedWordRule(PassageRule):
    summary = "One real word written for another"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        self._finders = Conjunction(tools), Doublings(tools)

    def matches(self, passage: Passage) -> Iterator[Match]:
        for finder in self._finders:
            for at, meant, why in finder.confusions(passage):
                if not passage.is_name(at) and passage.is_whole(at):
                    text = passage.texts[at]
                    message = Message(
                        "'{text}' is likely meant as '{meant}', which {why}",
                        text=text,
                        meant=meant,
                        why=why,
                    )
                    fix = with_capitals_of(text, meant)
                    yield Match(passage.starts[at], passage.end(at), message, (fix,))

"""Putting the sections of a lexicon together. The same input gives the same bytes."""

import json
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from samsvar.lexicon import container
from samsvar.lexicon.candidates import SoundKey, pack_index
from samsvar.lexicon.compiler import phrases
from samsvar.lexicon.compiler.elements import learn_compounding
from samsvar.lexicon.compiler.forms import form_records
from samsvar.lexicon.compiler.guesses import learn_tails
from samsvar.lexicon.compiler.inventory import Inventory, take_inventory
from samsvar.lexicon.compiler.retired import retired_forms
from samsvar.lexicon.compiler.usage import UNSEEN, Usage, estimate_usage
from samsvar.lexicon.letters import pack_letters
from samsvar.lexicon.recipe import Recipe
from samsvar.lexicon.sources.articles import Article, Attested, Source, Sources
from samsvar.lexicon.store import LEXEME_RECORD, NO_LEXEME, OPENING, RAREST_FOREIGN
from samsvar.lexicon.tables import (
    pack_frequencies,
    pack_list,
    pack_map,
    pack_number,
    pack_probability,
)

#: The sections that come from running text and word lists, and name no lexeme.
TEXT_SECTIONS = (
    *("unlisted", "english", "foreign", "languages", "attested", "proper"),
    *("letters", "english letters", "pairs", "joined", "bound"),
)
#: Given to an unlisted word that the dictionary's editors use in their own text.
_USED_BY_EDITORS = 1e-7
_NAME_AS_ELEMENT = 6e-6
_LONGEST_ELEMENT = 64
#: The words that teach what a language's spelling looks like are at least this common.
_TYPICAL = 3e-7


def compile_lexicon(sources: Sources, recipe: Recipe) -> bytes:
    dictionary, frequencies = sources.dictionary, sources.frequencies
    words = Words(dictionary.articles, lambda form: frequencies.get(form, 0.0), recipe)
    forms = words.inventory.forms
    lemmas = {form: word.lemma for form, word in sources.attested.items()}
    retired = retired_forms(words.inventory, lemmas, recipe.retired)
    unlisted = dict.fromkeys(
        phrases.count_words(dictionary.examples + dictionary.definitions), _USED_BY_EDITORS
    )
    unlisted.update((w, max(f, unlisted.get(w, 0.0))) for w, f in frequencies.items())
    attested = (w for w in sources.attested if w.islower() and w not in forms and w not in retired)
    expressions = [*dictionary.expressions, *recipe.phrases]
    bound = phrases.bound_words(expressions, forms)
    joined = phrases.run_together(expressions, recipe.openers)
    proper = sorted(w for w, lemma in lemmas.items() if w == lemma and not w.islower())
    from_text = (
        pack_frequencies({w: f for w, f in unlisted.items() if w not in forms and w.isalpha()}),
        pack_frequencies(sources.english),
        _pack_foreign(list(sources.foreign.values())),
        _json(list(sources.foreign)),
        pack_frequencies(dict.fromkeys(attested, 1.0)),
        pack_map({name.lower(): name.encode() for name in proper}),
        own_letters(forms, lambda form: frequencies.get(form, 0.0)),
        pack_letters(w for w, f in sources.english.items() if w.isalpha() and f > _TYPICAL),
        pack_frequencies(phrases.pair_frequencies(dictionary)),
        pack_map({word: phrase.encode() for word, phrase in joined.items()}),
        pack_map({word: " ".join(near).encode() for word, near in bound.items()}),
    )
    names = phrases.find_names(dictionary, forms, recipe.alphabet, recipe.letters_in_names)
    return container.pack(
        words.sections(names, retired, sources.credits, set(sources.attested.values()))
        | dict(zip(TEXT_SECTIONS, from_text, strict=True))
    )


def own_letters(forms: Iterable[str], frequency_of: Callable[[str], float]) -> bytes:
    return pack_letters(w for w in forms if w.isalpha() and frequency_of(w) > _TYPICAL / 10)


def _pack_foreign(lists: Sequence[Mapping[str, float]]) -> bytes:
    """For each word: the number of each language that has it, and its frequency there."""
    entries: dict[str, bytes] = {}
    for number, frequencies in enumerate(lists):
        for word, frequency in frequencies.items():
            if frequency >= RAREST_FOREIGN and word.isalpha():
                entries[word] = entries.get(word, b"") + bytes(
                    (number, pack_probability(frequency))
                )
    return pack_map(entries)


class Words:
    """What can be learned from the inflection tables and the frequencies alone."""

    def __init__(
        self, articles: Sequence[Article], frequency_of: Callable[[str], float], recipe: Recipe
    ) -> None:
        self._recipe = recipe
        self.inventory = take_inventory(articles)
        self._slot_shares = _slot_shares(self.inventory, recipe.slot_shares)
        self._usage = estimate_usage(self.inventory, frequency_of, self._slot_shares)

    def sections(
        self,
        names: Sequence[str],
        retired: Mapping[str, list[str]],
        sources: Sequence[Source],
        attested: Collection[Attested] = (),
        links: Mapping[str, list[str]] | None = None,
    ) -> dict[str, bytes]:
        inventory, usage, recipe = self.inventory, self._usage, self._recipe
        compounding = learn_compounding(
            inventory, usage.lexemes, recipe.compounds, attested, links or {}
        )
        sounds = recipe.sounds
        shelves, candidates = pack_index(_suggestible(inventory, usage), SoundKey(sounds))
        # A name loses its capital in a compound: osloområdet, norgesmester.
        link = recipe.compound_link
        for name in (name.lower() + end for name in names if len(name) > 3 for end in ("", link)):
            compounding.elements.setdefault(name, (_NAME_AS_ELEMENT, None))
        openings: dict[str, set[int]] = {}
        for text in (text for text in compounding.elements if len(text) < _LONGEST_ELEMENT):
            opening = text[: OPENING if len(text) >= OPENING else 2]
            openings.setdefault(opening, set()).add(len(text))
        for opening, lengths in openings.items():
            lengths.update(n for n in range(2, len(opening)) if opening[:n] in compounding.elements)
        elements = {
            text: _weighted(NO_LEXEME if owner is None else owner, chance)
            for text, (chance, owner) in compounding.elements.items()
        }
        tails = {
            tail: b"".join(_weighted(*group) for group in groups)
            for tail, groups in learn_tails(inventory).items()
        }
        replacements = {
            form: "\t".join(dict.fromkeys(current)).encode() for form, current in retired.items()
        }
        return _paradigm_sections(inventory, usage, compounding.heads) | {
            "forms": pack_map(form_records(inventory, usage, elements)),
            "sources": _json(sources),
            "slots": _json(self._slot_shares),
            "endings": _json(usage.endings),
            "elements": pack_map(elements),
            "openings": pack_map({text: bytes(sorted(n)) for text, n in openings.items()}),
            "tails": pack_map(tails),
            "retired": pack_map(replacements),
            "names": pack_map({name.lower(): name.encode() for name in names}),
            "sounds": _json(sounds),
            "shelves": shelves,
            "candidates": candidates,
        }


def _weighted(number: int, probability: float) -> bytes:
    return pack_number(number) + bytes([pack_probability(probability)])


def _paradigm_sections(inventory: Inventory, usage: Usage, heads: list[float]) -> dict[str, bytes]:
    changes = sorted({c for paradigm in inventory.paradigms for _, c in paradigm.cells()})
    change_numbers = {change: number for number, change in enumerate(changes)}
    paradigm_numbers = {paradigm: number for number, paradigm in enumerate(inventory.paradigms)}
    group_numbers = {group: number for number, group in enumerate(inventory.groups)}
    paradigms = [
        [p.name, p.word_class, p.gender, {s: change_numbers[c] for s, c in p.changes.items()}]
        + [[slot, change_numbers[change]] for slot, change in p.alternatives]
        for p in inventory.paradigms
    ]
    groups = [[paradigm_numbers[p] for p in group.paradigms] for group in inventory.groups]
    lexemes = [
        LEXEME_RECORD.pack(
            group_numbers[x.group],
            x.spellings.index(x.number),
            len(x.spellings),
            pack_probability(usage.lexemes[x.number]),
            pack_probability(heads[x.number]),
        )
        + x.lemma.encode()
        for x in inventory.lexemes
    ]
    return {
        "changes": pack_list(["\t".join(change).encode() for change in changes]),
        "paradigms": pack_list([_json(paradigm) for paradigm in paradigms]),
        "groups": pack_list([_json(group) for group in groups]),
        "lexemes": pack_list(lexemes),
    }


def _slot_shares(
    inventory: Inventory, table: Mapping[str, Mapping[str, float]]
) -> dict[str, dict[str, float]]:
    """Every slot that a word class has, with the share that the language's data gives it."""
    shares: dict[str, dict[str, float]] = {}
    for paradigm in inventory.paradigms:
        known = table.get(paradigm.word_class, {})
        for slot in paradigm.changes:
            shares.setdefault(paradigm.word_class, {})[slot] = known.get(slot, 0.25)
    return shares


def _suggestible(inventory: Inventory, usage: Usage) -> set[str]:
    """The forms worth suggesting: not affixes, and only the lemma of a word that nobody uses."""
    forms = set()
    for lexeme in inventory.lexemes:
        if not lexeme.lemma.startswith("-") and not lexeme.lemma.endswith("-"):
            in_use = max(usage.forms[lexeme.number].values()) > UNSEEN
            changes = lexeme.group.cells if in_use else ()
            forms.update([change.apply(lexeme.lemma) for change in changes] or [lexeme.lemma])
    return forms


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()

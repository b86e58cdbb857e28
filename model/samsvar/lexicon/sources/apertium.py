"""A language's words from Apertium: its generator, its analyser and two bilingual dictionaries.

The generator keeps to the norm but lacks some of it. The analyser takes old and wrong forms too,
so the language's apertium.toml says which of those to permit.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache

from rapidfuzz.distance.Levenshtein import distance

from samsvar.lexicon.recipe import Apertium, ParadigmRules, PermittedRule
from samsvar.lexicon.sources.articles import Article, Cells, Headword, RelatedDictionary, Source
from samsvar.lexicon.sources.entries import article_of
from samsvar.lexicon.sources.lttoolbox import read_paths

#: Numbers, phrasal verbs, marks for other programs, and what the engine forms by itself.
_MARKS = "gen cmp cmp-split compound-only-L compound-R guio np guess cgguess url"
_MARKS += " xpst xpsts xpsto xcomp xsup"
_LEFT_OUT = frozenset([*"0123456789#_–", *(f"<{tag}>" for tag in _MARKS.split())])
#: A bilingual dictionary repeats a word for some of its slots.
_REPEATED = frozenset(f"<{t}>" for t in ["pres", "pret", "imp", "inf", "pp", "pprs", "comp", "sup"])
_TAG = re.compile(r"<[^>]*>")
_HOMONYM_MARKS = "¹²³"

_Entries = dict[Headword, Cells]


def read_apertium(
    files: Mapping[str, bytes],
    rules: Apertium,
    paradigms: ParadigmRules,
    source: Source,
    advance: Callable[[], None],
) -> RelatedDictionary:
    """`advance` is called as each file has been read."""
    tags = _Tags(rules)
    paths = sorted(read_paths(files["generator"], _LEFT_OUT), key=lambda p: p[1].count("<"))
    entries = tags.entries(iter(paths))
    expressions = [w.lemma for w in entries if " " in w.lemma]
    entries = {w: cells for w, cells in entries.items() if _is_word(w, cells, rules)}
    del paths
    for word in [word for word in entries if word.word_class == "preposition"]:
        # A preposition that stands alone is listed again as an adverb.
        entries.pop(word._replace(word_class="adverb"), None)
    advance()
    analysed = tags.entries((b, a) for a, b in read_paths(files["analyser"], _LEFT_OUT))
    retired = _permit(entries, analysed, rules.permitted)
    del analysed
    advance()
    articles = {word: article_of(word, cells, paradigms) for word, cells in entries.items()}
    translations: dict[Headword, list[Headword]] = defaultdict(list)
    for theirs, own in tags.pairs(files["from parent"]):
        translations[theirs._replace(gender="")] += _spelled(own, articles)
    advance()
    meanings: dict[Headword, set[str]] = defaultdict(set)
    for own, theirs in tags.pairs(files["to parent"]):
        for word in _spelled(own, articles):
            meanings[word].add(theirs.lemma)
    advance()
    return RelatedDictionary(
        list(articles.values()),
        expressions,
        retired,
        dict(translations),
        dict(meanings),
        source,
    )


class _Tags:
    def __init__(self, rules: Apertium) -> None:
        self._rules = rules
        self._order = {slot.split()[1]: at for at, slot in enumerate(rules.slots.values())}
        self._meaning = cache(self._read)

    def entries(self, paths: Iterator[tuple[str, str]]) -> _Entries:
        found: dict[tuple[str, str, str], Cells] = defaultdict(dict)
        for analysis, form in paths:
            lemma, _, tags = analysis.partition("<")
            word_class, gender, slot = self._meaning(tags)
            if word_class == "adverb" and (not lemma.islower() or "." in lemma):
                word_class = (
                    "abbreviation"  # Apertium gives those the class of what they stand for.
                )
            if slot and lemma:
                forms = found[lemma, word_class, gender].setdefault(slot, [])
                if (form := _TAG.sub("", form) if "<" in form else form) not in forms:
                    forms.append(form)
        return {
            Headword(*word): {s: cells[s] for s in sorted(cells, key=self._order.__getitem__)}
            for word, cells in found.items()
        }

    def pairs(self, dictionary: bytes) -> Iterator[tuple[Headword, Headword]]:
        for sides in dict.fromkeys(read_paths(dictionary, _LEFT_OUT | _REPEATED)):
            (a, _, a_tags), (b, _, b_tags) = (side.partition("<") for side in sides)
            left = Headword(a.rstrip(_HOMONYM_MARKS), *self._meaning(a_tags)[:2])
            yield left, Headword(b, *self._meaning(b_tags)[:2])

    def _read(self, text: str) -> tuple[str, str, str]:
        """The class, the gender and the slot that some tags give, as far as they give any."""
        rules, tags = self._rules, re.findall(r"[^<>]+", text) or [""]
        genders = [t for t in tags if t in rules.genders] if tags[0] == "n" else []
        plain = " ".join(dict.fromkeys(t for t in tags if t not in (*rules.idle, *genders)))
        word_class, slot = rules.slots.get(plain, " ").split(" ")
        gender = rules.genders[genders[0]] if genders else ""
        return word_class or rules.classes.get(tags[0], ""), gender, slot


def _is_word(word: Headword, cells: Cells, rules: Apertium) -> bool:
    for slot, unless_as in rules.only_if_other.items():
        if cells.get(slot) == cells.get(unless_as):
            cells.pop(slot, None)
    return not re.search(rules.no_lemma, word.lemma) and not any(
        " " in form or not form for forms in cells.values() for form in forms
    )


def _spelled(word: Headword, articles: Mapping[Headword, Article]) -> list[Headword]:
    """Apertium's lemma need not be the usual spelling, nor any."""
    tables = articles[word].tables if word in articles else ()
    return [word._replace(lemma=lemma) for lemma in dict.fromkeys(t.lemma for t in tables)]


def _permit(
    entries: _Entries, analysed: _Entries, permitted: Sequence[PermittedRule]
) -> dict[str, list[str]]:
    """Add the forms that some rule permits, and give the rest with the nearest ones that are."""

    @cache
    def rules_for(word_class: str, slot: str, has_others: bool) -> list[PermittedRule]:
        rules = (rule for rule in permitted if has_others or rule.always)
        return [r for r in rules if re.search(r.slots, f"{word_class} {slot}")]

    retired: dict[str, list[str]] = defaultdict(list)
    for word, cells in entries.items():
        usual = " ".join(form for forms in cells.values() for form in forms)
        for slot, found in analysed.get(word, {}).items():
            forms = cells.get(slot, [])
            others = [form for form in found if form not in forms] if forms else []
            for rule in rules_for(word.word_class, slot, bool(others)):
                if rule.always:
                    made = {re.sub(rule.from_, rule.to, form) for form in forms}
                    forms += sorted(made.difference(forms))
                elif re.search(rule.if_, usual):
                    forms += [f for f in others if f not in forms and _gives(rule, forms, f)]
            for form in (form for form in others if form not in forms):
                retired[form] += sorted(forms, key=lambda own: distance(form, own))
    return dict(retired)


def _gives(rule: PermittedRule, forms: list[str], form: str) -> bool:
    if rule.any:
        return bool(re.search(rule.any, form))
    return any(re.sub(rule.from_, rule.to, own) == form for own in forms)

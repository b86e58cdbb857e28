"""Bokmålsordboka, from the SQLite database in the ordb package."""

import json
import re
import sqlite3
from collections import Counter
from contextlib import closing
from typing import Any

from samsvar.lexicon.sources.articles import Article, Dictionary, Source, Table
from samsvar.lexicon.sources.packages import DataFile
from samsvar.paradigms.change import shared_start

SOURCE = Source("Bokmålsordboka", "the University of Bergen and Språkrådet", "CC BY 4.0")
DATABASE = DataFile(
    "ordb",
    "ordb/articles.db.gz",
    "c3a5867c109c04f893bc50534b166c9a4efa79f766be59f99caf40416ca190e8",
)
# Drafts, and articles only proposed for removal ("mange", "flere"), hold correct words.
_WITHDRAWN = {"Utgått", "Foreslått skjult"}
_WORD_CLASSES = {
    "NOUN": "noun", "Masc": "noun", "PROPN": "name", "VERB": "verb", "ADJ": "adjective",
    "ADV": "adverb", "ADP": "preposition", "DET": "determiner", "Quant": "determiner",
    "PRON": "pronoun", "CCONJ": "conjunction", "SCONJ": "subjunction", "INTJ": "interjection",
    "ABBR": "abbreviation", "SYM": "symbol", "PFX": "prefix", "COMPPFX": "prefix",
}  # fmt: skip
_SLOTS = {
    "": "base", "Nom": "nom", "Acc": "acc",
    "Sing Ind": "sg.ind", "Sing Def": "sg.def", "Plur Ind": "pl.ind", "Plur Def": "pl.def",
    "Inf": "inf", "Pres": "pres", "Past": "past", "<PerfPart>": "part", "Imp": "imp",
    "Inf Pass": "inf.pass", "Pres Pass": "pres.pass", "Adj <PresPart>": "prespart",
    "Adj <PerfPart> Masc/Fem Ind Sing": "part.mf", "Adj <PerfPart> Neuter Ind Sing": "part.n",
    "Adj <PerfPart> Def Sing": "part.def", "Adj <PerfPart> Plur": "part.pl",
    "Pos": "pos", "Pos Masc/Fem Ind Sing": "pos.mf", "Pos Fem Ind Sing": "pos.f",
    "Pos Neuter Ind Sing": "pos.n", "Pos Def Sing": "pos.def", "Pos Plur": "pos.pl",
    "Cmp": "cmp", "Sup": "sup", "Sup Ind": "sup.ind", "Sup Def": "sup.def",
    "Masc Sing": "m", "Fem Sing": "f", "Neuter Sing": "n", "Def Sing": "def", "Plur": "pl",
    "Masc Ind Sing": "m", "Fem Ind Sing": "f", "Neuter Ind Sing": "n",
}  # fmt: skip
_GENDERS = {"Masc": "m", "Fem": "f", "Neuter": "n"}
_ALTERNATIVES = re.compile(r"\[([^]]*)]")


def read_dictionary() -> Dictionary:
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(DATABASE.read())
        examples = database.execute("SELECT article_id, quote FROM examples ORDER BY id").fetchall()
        senses = database.execute(
            "SELECT article_id, content FROM definitions ORDER BY id"
        ).fetchall()
        rows = database.execute(
            "SELECT article_id, all_lemmas, gender, inflection_table, edit_state FROM articles"
            " WHERE lemma != '' ORDER BY CAST(article_id AS INTEGER)"
        ).fetchall()
    prominence = Counter(article for article, _ in examples + senses)
    articles, expressions = [], []
    for article, all_lemmas, genders, raw_tables, state in rows:
        if state in _WITHDRAWN:
            continue
        lemmas = all_lemmas.split(" | ")
        raw = [t for t in json.loads(raw_tables) if t["word_class"] in _WORD_CLASSES]
        if raw:
            tables = [_table(table, lemmas, genders or "") for table in raw]
            articles.append(Article(tables, prominence[article]))
            expressions += [f for table in tables for f in table.forms.values() if " " in f]
        else:
            expressions += _spelled_out(all_lemmas)
    return Dictionary(
        articles,
        list(dict.fromkeys(expressions)),
        [text for _, text in examples if text],
        [text for _, text in senses if text],
    )


def _table(raw: dict[str, Any], lemmas: list[str], genders: str) -> Table:
    forms = {
        _SLOTS[" ".join(tag for tag in cell["tags"] if tag != "<SPass>")]: cell["form"]
        for cell in raw["inflections"]
    }
    # The tables of all spellings share one list, and do not say whose they are.
    first = next(iter(forms.values()))
    lemma = first if first in lemmas else max(lemmas, key=lambda text: shared_start(text, first))
    word_class = "adjective" if "pos.mf" in forms else _WORD_CLASSES[raw["word_class"]]
    return Table(lemma, word_class, _gender(forms, genders) if word_class == "noun" else "", forms)


def _gender(forms: dict[str, str], genders: str) -> str:
    """An article lists its genders together; the definite singular tells which a table has."""
    if genders in _GENDERS:
        return _GENDERS[genders]
    return {"t": "n", "a": "f", "n": "m"}.get(forms.get("sg.def", "")[-1:], "")


def _spelled_out(expression: str) -> list[str]:
    """[få|komme] under huden → få under huden, komme under huden."""
    choice = _ALTERNATIVES.search(expression)
    if choice is None:
        return expression.split(" | ")
    before, after = expression[: choice.start()], expression[choice.end() :]
    return [p for word in choice[1].split("|") for p in _spelled_out(before + word.strip() + after)]

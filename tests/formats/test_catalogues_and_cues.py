"""Translations and subtitles, each read by the rules of its format."""

import json

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

from samsvar import Checker, Settings
from samsvar.formats import read_prose
from support import BOKMAL, expect

CATALOGUES = {
    "json": lambda message: json.dumps({"a": message}, ensure_ascii=False),
    "yaml": lambda message: f"a: {json.dumps(message, ensure_ascii=False)}",
    "properties": lambda message: f"a={message}",
    "po": lambda message: f'msgid "a"\nmsgstr {json.dumps(message, ensure_ascii=False)}',
}
MESSAGES = [
    "{n, plural, offset:1 =0 {⟦Desverre⟧ ingen} one {Du har en ny ⟦mellding⟧} other {Du har # nye}}",
    "Vi har {a, select, sykkell {en ⟦sykell⟧} other {{n, plural, one {{navnn}} other {# ⟦sykkler⟧}}}} her.",
    "Du kom på {n, selectordinal, one {#.} other {#.}} plass med en ⟦sykell⟧.",
    "Vi fant {n} sensor{n, plural, one {} other {er}} i den nye bygning{n, plural, one {en} other {ene}}.",
    "Du har {n} ⟦mellding⟧{n, plural, one {} other {er}} og {n} syk{n, plural, one {kel} other {ler}}.",
    "Vi går på {a, select, b {barne} other {ungdoms}}skolen med en ⟦sykell⟧.",
    "Vi har {a, select, b {et} other {en}} {a, select, b {hus} other {bil}} her.",
    "Vi ser {n, plural, one {den} other {de}} nye {n, plural, one {bilen} other {bilene}}.",
    "{n, plural, one {Skriv '}' etter en ⟦sykell⟧} other {Lars'' ⟦sykell⟧ og '{sykkell}'}}",
    "{n, plural, one {Én fil.} other {Flere filer.}} ⟦Desverre⟧ er de tomme.",
    "{n,plural,one{<b>en ⟦sykell⟧</b>}other{{n, number, ::sykkell} biler}}",
    "Det er {0,choice,0#ingen filer|1#en ⟦mellding⟧|1<{0,number,integer} ⟦sykkler⟧} her.",
    "Vi så {0} bygning{0,choice,1#|1<er} og {0,choice,0#'|'|1≤{1,choice,0#en ⟦sykell⟧|1#to}}.",
    "{n, plural, one {en ⟦sykell⟧} sykkell {en ⟦sykell⟧",
    "Se @:sykkell, @.lower:a.sykkell, @:(sykkell), $t(sykkell, {}) og en <0>⟦sykell⟧</0>.",
    "Se __sykkell__, <%= sykkell %>, [[sykkell]] og [en ⟦sykell⟧][sykkell].",
    "{0} Ingen|]1,Inf[ ⟦Desverre⟧ mange",
]


@pytest.mark.parametrize("format", CATALOGUES)
@pytest.mark.parametrize("marked", MESSAGES)
def test_a_message_is_read_by_its_syntax(format, marked):
    expect(CATALOGUES[format](marked), format=format)


@pytest.mark.parametrize("format", CATALOGUES)
@pytest.mark.parametrize(
    "message",
    [
        "Hele tiden leser vi {ting, select, avis {aviser} boken {denne} other {noe}}.",
        "{boken, select, boken {Hele tiden} other {Aldri}}",
        "Hele tiden leser vi [boken] og @.upper:boken.",
    ],
)
def test_a_fix_leaves_keywords_and_placeholders(format, message):
    text = CATALOGUES[format](message)
    fixed = Checker(Settings(style="radical")).fix(text, format=format)
    assert fixed == text.replace("tiden", "tida")


def po(charset, translation):
    header = f'msgid ""\nmsgstr "Content-Type: text/plain; charset={charset}\\n"\n'
    return f'{header}\nmsgid "a"\nmsgstr "{translation}"\n'


@pytest.mark.parametrize(
    ("charset", "translation"),
    [
        ("ISO-8859-1", r"bl\345 sj\370"),
        ("CP865", r"bl\x86 sj\x9B"),
        ("UTF-8", 'bl\\303"\n"\\245 sj\\xc3\\xb8'),
        *((name, r"\142l\303\245 sj\303\270") for name in ("CHARSET", "hex", "utf-16", "idna")),
    ],
)
def test_octets_are_read_in_the_declared_charset(charset, translation):
    (block,) = read_prose(po(charset, translation), "po", BOKMAL, {}).blocks
    assert block.text == "blå sjø"


def test_no_fix_writes_utf_8_into_a_catalogue_in_latin_1():
    text, checker = (
        po("ISO-8859-1", r"P\345 bordet er det melk."),
        Checker(Settings(prefer=["mjølk"])),
    )
    assert [finding.text for finding in checker.check(text, format="po")] == ["melk"]
    assert checker.fix(text, format="po") == text


TIMES = "00:01.000 --> 00:03.000"
CASES = {
    "json": [
        '// "sykkell"\n{"a" /* "sykkell" */ : ["En ⟦sykell⟧ // og /* en ⟦sykell⟧,]", ], // sykkell\n}',
        '{\n// samsvar: disable-next-line\n"a": "En sykell",\n"//": "En sykell"}',
        "[" * 20 + '{"@a": "En sykkell", "b": "En ⟦sykell⟧"}' + "]" * 20,
    ],
    "yaml": [
        "? [sykkell, a]\n: En ⟦sykell⟧\nb: {sykkell, c: !!str En ⟦sykell⟧}\nd: !include sykkell\ne:\nf: ! En ⟦sykell⟧"
    ],
    "subtitles": [
        f"WEBVTT\n\n{TIMES}\n \nEn ⟦sykell⟧.\n \nsykkell\n{TIMES}\nEn ⟦sykell⟧.\n{TIMES}\nEn ⟦sykell⟧.",
        f"WEBVTT\n\n{TIMES}\nEt <ruby>hus<rt>huus</ruby> og <lang en-GB>sykkell</lang> og en ⟦sykell⟧&lrm;.",
        f"WEBVTT\n\n{TIMES}\n<v.a Kari>Vi kommer<v Ola>Et kjøk<00:02.000><c.b>ken</c> og en ⟦sykell⟧",
        f'WEBVTT\n\n{TIMES}\n{{"sykkell": 1}}\n\nNOTE\nsamsvar: disable\n\n{TIMES}\nEn sykell.',
        f"WEBVTT\n\nNOTE sykkell\n{TIMES}\nEn ⟦sykell⟧.\n\nREGION\nid:sykkell\n",
        f"1\n{TIMES}\n\nVi kommer snart<BR/>hjem\\htil en ⟦sykell⟧.\n\nEn ⟦sykell⟧.\n2\n{TIMES}\n\n3\n{TIMES}\n⟦sykell⟧",
    ],
}


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(("format", "marked"), [(f, m) for f in CASES for m in CASES[f]])
def test_only_the_prose_is_checked(format, marked, newline):
    expect(marked.replace("\n", newline), format=format)
    assert not read_prose(marked.replace("\n", newline), format, BOKMAL, {}).fault


@pytest.mark.parametrize("text", ["[,]", "[1,,]", "{} /* a", '{"a": 1 // b }'])
def test_json_is_otherwise_strict(text):
    assert read_prose(text, "json", BOKMAL, {}).fault.startswith("not valid JSON")


@pytest.mark.parametrize("format", CATALOGUES)
@seed(1)
@given(
    parts=st.lists(
        st.sampled_from(
            ["{n,plural,", "{a,select,", "{0,choice,", "one{", "1#", "bok", "<b>", *"{}}|#' ."]
        ),
        max_size=20,
    )
)
def test_any_jumble_of_branches_keeps_its_places(format, parts):
    text, end = CATALOGUES[format]("".join(parts)), 0
    for block in read_prose(text, format, BOKMAL, {}).blocks:
        for piece in block.pieces:
            assert end <= piece.source_start <= piece.source_end <= len(text)
            end = piece.source_end

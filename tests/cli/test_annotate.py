import conllu

from support import run, write


def annotate(text, *options):
    write({"a.md": text})
    return conllu.parse(run("annotate", "a.md", *options).stdout)


def test_tokens_get_lemma_and_features_from_their_context(folder):
    [sentence] = annotate("Han *kastet* det ringe brødet og to snurrifaxer.")
    assert sentence.metadata["text"] == "Han kastet det ringe brødet og to snurrifaxer."
    assert [token["lemma"] for token in sentence] == [
        "han",
        "kaste",
        "det",
        "ringe",
        "brød",
        "og",
        "to",
        "snurrifax",
        ".",
    ]
    assert [token["upos"] for token in sentence] == [
        "PRON",
        "VERB",
        "DET",
        "ADJ",
        "NOUN",
        "CCONJ",
        "NUM",
        "NOUN",
        "PUNCT",
    ]
    assert sentence[3]["feats"] == {
        "Definite": "Def",
        "Degree": "Pos",
        "Gender": "Neut",
        "Number": "Sing",
    }
    assert sentence[7]["misc"] == {"Guess": "Yes", "SpaceAfter": "No"}


def test_a_full_stop_is_read_in_its_role(folder):
    sentences = annotate("Hun kom 7. mai, jf. Kari osv. Han er 6. Det er alt.")
    assert [s.metadata["text"] for s in sentences] == [
        "Hun kom 7. mai, jf. Kari osv.",
        "Han er 6.",
        "Det er alt.",
    ]
    assert (sentences[0][2]["form"], sentences[1][2]["form"]) == ("7.", "6")


def test_all_gives_every_reading(folder):
    [sentence] = annotate("Han kastet \x1b[1m.", "--all")
    assert {"kaste:VERB:past", "kast:NOUN:sg.def"} <= set(
        sentence[1]["misc"]["Readings"].split(",")
    )
    assert "\x1b" not in sentence.serialize()


def test_a_runners_command_is_a_look_alike_in_the_text_and_in_its_tokens(folder):
    [sentence] = annotate("Se ##[error]her og ##vso[a] nå.")
    forms = (
        token["form"] + " " * ("SpaceAfter" not in (token["misc"] or {})) for token in sentence
    )
    assert "".join(forms).strip() == sentence.metadata["text"] == "Se ♯#[error]her og ♯#vso[a] nå."

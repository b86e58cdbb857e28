import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Vi har ⟦en→et⟧ hus og ⟦et→en⟧ bil.",
        "⟦Ei→En⟧ bil kom.",
        "Vi har et ⟦stor→stort⟧ hus.",
        "Vi bor i det ⟦stort→store⟧ huset.",
        "Vi bor i ⟦den→det⟧ store huset.",
        "Hun har ⟦en stor, rød→et stort, rødt⟧ hus.",
        "Det var ⟦et→en⟧ svært gammel sykkel.",
        "Vi møtes på ⟦denne→dette⟧ stedet.",
        "Han mistet ⟦sitt→sin⟧ sykkel.",
        "Det er en ⟦annet→annen⟧ sak.",
        "De kjøpte ⟦en→et⟧ NATO-møte og ⟦et→en⟧ soppkokebok.",
    ],
)
def test_a_clash_is_reported_with_its_fix(marked):
    expect(marked, "agreement")


@pytest.mark.parametrize(
    "text",
    [
        "Hun har en bok og en jente.",
        "Hun har ei bok og ei lita jente.",
        "Det er en godt skrevet bok, og et moderne, norsk hus.",
        "Er det stor forskjell? Gjør dette boka bedre?",
        "Det er det eneste regjeringen gjør, og det beste filmen har.",
        "Etter hvert bil etter bil, et par sko, en slags hus og en siste runde.",
        "Vi tok et tre dagers kurs etter en times arbeid.",
        "Da gir hun barnet sitt mat.",
        "Han er en nummer to, i en session med et litt skurrete lydbilde.",
        "Det er et barne- og ungdomshjem, eller en hus/leilighet.",
    ],
)
def test_right_or_doubtful_phrases_pass(text):
    expect(text)


def test_a_fix_keeps_markup_and_is_never_applied_unseen():
    [finding] = expect("Vi har *⟦en→et⟧* hus.", "agreement", "markdown")
    assert not finding.fixable


@pytest.mark.parametrize(
    "marked",
    [
        "Huset er ⟦stor→stort⟧, og bilene er ⟦ny→nye⟧.",
        "De er ikke veldig ⟦flink→flinke⟧.",
        "Jeg tar med barna ⟦min→mine⟧.",
        "Det finnes flere gode ⟦grunn→grunner⟧.",
        "Hun viste oss et ⟦bildet→bilde⟧ av ham.",
        "Det kom brev fra ⟦statlig→statlige⟧ organer.",
        "⟦Det→Den⟧ største utfordringen er tid.",
    ],
)
def test_predicates_possessives_quantifiers_and_bare_phrases(marked):
    expect(marked, "agreement")


@pytest.mark.parametrize(
    "text",
    [
        "Pannekaker er godt, og vi er glad i dem.",
        "Fargen på huset er fin.",
        "Han ga boka sitt eget preg.",
        "I dag har alle bil, og det gir mange glede.",
        "Det gjelder spesielt barn.",
        "Det er det beste regjeringen kan gjøre.",
        "Hun skrev et skript som viser hvilke metadata vi har.",
    ],
)
def test_what_only_looks_like_a_clash_passes(text):
    expect(text)


@pytest.mark.parametrize(
    "text",
    [
        "Etter den blodig intense kampen dro vi hjem.",
        "Debian er et fri programvare-prosjekt.",
        "Et tomt blikk var det første moren la merke til.",
        "Vi fjerner alle pakker som er avhengig av den.",
    ],
)
def test_a_phrase_with_another_reading_passes(text):
    expect(text)

import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Uka gikk. ⟦Uken→Uka⟧ etter kom hun, og den uka var fin.",
        "Uken gikk, og hun kom ⟦uka→uken⟧ etter.",
        "De håpte på sol. Vi håpte på regn. Hun har lenge ⟦håpet→håpt⟧ på snø.",
        "De har håpt på sol og har håpt på regn. Hun ⟦håpet→håpte⟧ på snø.",
        "De håpte og håpte. Nå har styret lenge ⟦håpet→håpt⟧ på snø.",
        "Avisa kom. Avisa gikk. Det var ⟦avisens→avisas⟧ feil.",
        "Fjellturboka er ny, fjellturboka er god, og ⟦fjellturboken→fjellturboka⟧ er min.",
        "FN-gruppa kom. FN-gruppa gikk. Så sov ⟦FN-gruppen→FN-gruppa⟧.",
        "Hun ble sur, han ble lei, og de ⟦blei→ble⟧ hjemme.",
        "Vi så på krangelen og somlingen. Somlingen tok slutt, og ⟦somlinga→somlingen⟧ er glemt.",
    ],
)
def test_the_minority_is_reported_and_fixed_in_its_own_slot(marked):
    expect(marked, "mixed-inflection")


@pytest.mark.parametrize(
    "text",
    [
        "Han kasta ballen. Det kastet var langt.",
        "Vi arbeida hele natta, og arbeidet ble ferdig.",
        "Han sto på sida av veien. Det er lenge siden nå.",
        "Det er et lite hus, men smått er godt.",
        "Det er to problemer, og ett problem er løst.",
        "Boka er ny. Han sa: «Boken er god.»",
        "Lia er bratt, og vi gikk opp lia. Der bor Kari Lien.",
    ],
)
def test_homographs_quotations_and_names_are_no_mix(text):
    expect(text, "mixed-inflection")


def test_a_finding_names_the_other_form_and_where_it_stands():
    (finding,) = expect("Vi leste.\nBoka er ny, boka er god, ⟦boken⟧ er min.", "mixed-inflection")
    assert finding.message == "'boken' differs from 'boka', used 2 times in this text"
    assert [(place.line, place.column) for place in finding.related] == [(2, 1)]

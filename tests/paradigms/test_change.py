import pytest
from hypothesis import given
from hypothesis import strategies as st

from samsvar.paradigms.change import FormChange


@pytest.mark.parametrize(
    ("lemma", "form", "name"),
    [
        ("kaste", "kaste", "like"),
        ("kaste", "kaster", "suff-r"),
        ("kaste", "kasta", "mod-e-a"),
        ("kaste", "kast", "stripp-e"),
        ("legge", "la", "mod-egge-a"),
    ],
)
def test_changes_have_the_names_of_the_thesis(lemma, form, name):
    assert FormChange.between(lemma, form).name == name


@given(st.text("abæ"), st.text("abæ"))
def test_a_change_gives_the_form_that_it_was_derived_from(lemma, form):
    assert FormChange.between(lemma, form).apply(lemma) == form

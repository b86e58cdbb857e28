import doctest

import samsvar


def test_the_example_in_the_docstring_runs():
    assert doctest.testmod(samsvar) == (0, 1)


def test_a_form_is_a_witness_for_the_paradigms_that_give_it():
    (present,) = samsvar.analyse("håper")[:1]
    past = next(reading for reading in samsvar.analyse("håpte") if reading.slot == "past")
    assert (len(present.paradigms), len(past.paradigms)) == (4, 1)
    assert past.lexeme.form(past.paradigms[0], "part") == "håpt"


def test_an_unlisted_compound_is_analysed():
    reading = samsvar.analyse("soppkokebokas")[0]
    assert (reading.lemma, reading.slot, reading.feature) == ("soppkokebok", "sg.def", "genitive")


def test_a_misspelling_has_no_reading():
    assert samsvar.analyse("prosjeter") == samsvar.analyse("") == []


def test_inflecting_gives_every_variant():
    assert sorted(samsvar.inflect("håpe", "past")) == ["håpa", "håpet", "håpte"]
    assert sorted(samsvar.inflect("soppkokebok", "sg.def")) == ["soppkokeboka", "soppkokeboken"]
    assert samsvar.inflect("bok", "past") == []

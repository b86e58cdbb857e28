from hypothesis import given
from hypothesis import strategies as st

from samsvar.formats.lines import Lines

TEXTS = st.text("a\r\n", max_size=8)


@given(TEXTS, st.lists(st.tuples(st.integers(0, 20), st.integers(0, 3), TEXTS), max_size=6))
def test_edited_lines_are_those_of_the_new_text(text, edits):
    lines = Lines(text)
    for start, removed, added in edits:
        start, end = min(start, len(text)), min(start + removed, len(text))
        text = text[:start] + added + text[end:]
        lines, fresh, offsets = lines.edited(text, start, end), Lines(text), range(len(text) + 1)
        assert len(lines) == len(fresh)
        assert list(map(lines.locate, offsets)) == list(map(fresh.locate, offsets))

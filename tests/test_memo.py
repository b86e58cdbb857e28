from samsvar.memo import memo


def test_a_full_memo_keeps_what_it_met_first():
    asked = []
    remembered = memo(lambda number: asked.append(number) or -number, 6)
    assert [remembered(number) for number in range(7)] == [0, -1, -2, -3, -4, -5, -6]
    asked.clear()
    assert [remembered(number) for number in (0, 1, 2, 6)] == [0, -1, -2, -6]
    assert asked == [2]

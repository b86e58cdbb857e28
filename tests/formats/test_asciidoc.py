import pytest

import samsvar
from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "= En ⟦sykell⟧ [[sykell]]\n:sykell: sykell \\\n  sykell\n\n[#sykell]\n.En ⟦sykell⟧\n* *⟦sykell⟧* og __⟦sykell⟧__",
        "`sykell` +sykell+ {sykell} <<sykell>> <<sykell,en ⟦sykell⟧>> [.sykell]#⟦sykell⟧# stem:[sykell]",
        "https://a.no/sykell[En ⟦sykell⟧,window=sykell] xref:sykell[] bil.footnote:[Se link:a[b] ⟦sykell⟧.]",
        "[source]\n----\nsykell\n\nsykell\n----\n\n sykell\n\n[source]\nsykell\n\n====\n⟦sykell⟧\n====",
        'image::sykell.png[alt="En ⟦sykell⟧"]\ninclude::sykell[tag=sykell]\n\nNOTE: ⟦sykell⟧\n\n⟦sykell⟧:: ⟦sykell⟧',
        '[cols="1,1"]\n|===\n|⟦sykell⟧|⟦sykell⟧ 2+^s|⟦sykell⟧\nm|sykell\na|\n* ⟦sykell⟧\n|===',
        ":description: En ⟦sykell⟧\n\nifdef::sykell[En ⟦sykell⟧]\nifdef::a[:sykell: b]\n\nSe image:sykell[En ⟦sykell⟧].",
        "// sykell\n////\nsykell\n////\n⟦sykell⟧\n\n----\nsykell\n\nEn `⟦sykell⟧",
        "// samsvar: disable-next-line\nsykell\n⟦sykell⟧",
    ],
)
def test_prose_is_checked_and_markup_is_not(marked):
    expect(marked, format="asciidoc")


def test_a_block_quote_keeps_its_own_forms():
    expect("Boka er ny.\n\n[quote]\n____\nBoken er god.\n____", format="asciidoc")
    assert samsvar.check(
        "Boka er ny.\n\n[quote]\n____\nBoken er god.\n____\n\nBoken er god.", format="asciidoc"
    )

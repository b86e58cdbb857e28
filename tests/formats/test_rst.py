import pytest

import samsvar
from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "En ⟦sykell⟧\n=========\n\n**⟦sykell⟧** ``en\nsykell`` :math:`sykell` `sykell` |sykell| sykell_ [sykell]_",
        "Se :ref:`en ⟦sykell⟧ <sykell>` og `en ⟦sykell⟧ <http://a.no/sykell>`_.",
        "En ⟦sykell⟧::\n\n   sykell\n\n   sykell\n\n>>> sykell\nsykell\n\n⟦sykell⟧",
        ".. note:: En ⟦sykell⟧\n   :class: sykell\n\n   ⟦sykell⟧\n\n   .. code:: sykell\n\n      sykell\n\n   ⟦sykell⟧",
        ".. figure:: sykell\n   :alt: En ⟦sykell⟧\n\n   ⟦sykell⟧\n\n.. toctree::\n\n   sykell",
        ".. list-table:: ⟦sykell⟧\n   :name: sykell\n\n   * - ⟦sykell⟧\n     - ⟦sykell⟧",
        ".. _sykell:\n.. |a| replace:: ⟦sykell⟧\n.. |b| image:: sykell\n.. sykell\n   sykell\n.. [1] En ⟦sykell⟧\n\n:sykell: ⟦sykell⟧",
        "+--------+---+\n| ⟦sykell⟧ | a |\n+========+===+\n\n====== =\n⟦sykell⟧ a\n====== =\n\niii. ⟦sykell⟧",
        '.. csv-table::\n   :header: "⟦sykell⟧"\n\n.. deprecated:: 2.0 En ⟦sykell⟧',
        "En ``⟦sykell⟧ og *⟦sykell⟧",
        ".. samsvar: disable-next-line\n\nsykell\n⟦sykell⟧",
    ],
)
def test_prose_is_checked_and_markup_is_not(marked):
    expect(marked, format="rst")


def test_a_block_quote_keeps_its_own_forms():
    expect("Boka er ny.\n\n   Boken er god.", format="rst")
    assert samsvar.check("Boka er ny.\n\n   Boken er god.\n\nBoken er god.", format="rst")

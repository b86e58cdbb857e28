"""Markdown's dialects, HTML and gettext."""

from itertools import pairwise

import pytest
from hypothesis import given, seed
from hypothesis import strategies as st

import samsvar
from samsvar.formats import read_prose
from support import BOKMAL, expect

CASES = {
    "markdown": [
        '---\ntitle: "En ⟦sykell⟧\\nher"\nslug: sykell\ndescription: >\n  En ⟦sykell⟧\ntags: [sykell]\n---\nEn ⟦sykell⟧',
        "---\r\n# samsvar: disable-next-line\r\ntitle: En sykell\r\nsummary: En ⟦sykell⟧ # sykell\r\n---\r\n",
        "+++\ntitle = 'En ⟦sykell⟧'\nslug = 'sykell'\n+++\n",
        "Først.\n\n---\nEn ⟦sykell⟧\n\n---\n",
        '{{< figure src="sykell" caption="En ⟦sykell⟧" >}} [En ⟦sykell⟧]({{ site.sykell }}/a "En ⟦sykell⟧")',
        "{% if sykell %}⟦sykell⟧{% endif %}\n\n{% highlight c %}\nsykell\n\nsykell\n{% endhighlight %}",
        "---\nhero:\n  tagline: En ⟦sykell⟧\n  image: sykell\nhide-title: true\nlinkTitle: En ⟦sykell⟧\n---\n",
        "Se [[sykell]], [[sykell|en ⟦sykell⟧]], [en ⟦sykell⟧][sykell] og ==⟦sykell⟧==.\n\n*[SSB]: En ⟦sykell⟧",
        "[//]: # (samsvar: disable-next-line)\nEn sykell.\n\n/// sykell | En ⟦sykell⟧\n///\n\n::: a.sykell",
        "(sykell)=\n````{note} En ⟦sykell⟧\n:class: sykell\n\n{sykell}`a` ⟦sykell⟧\n```\nsykell\n```\n````\n⟦sykell⟧",
        "```{figure} sykell\nEn ⟦sykell⟧\n```\n```{code-cell}\nsykell\n```\n⟦sykell⟧",
        "Skriv `{{` før en ⟦sykell⟧ og `}}` etter.",
        '!!! sykell "En ⟦sykell⟧"\n\n    En ⟦sykell⟧.\n\n    === "Fane"\n\n        En ⟦sykell⟧.\n\n            sykell\n',
        "En :sykell: og [⟦sykell⟧](a){ .sykell target=sykell }.",
        "Fra $5 for en ⟦sykell⟧ til $10, $a sykell$ og\n$$\nsykell\n$$\n\\(x_1 sykell\\) \\[en ⟦sykell⟧\\]",
        '<div lang="en">\n\nEn sykell.\n\n</div>\n\nEn <script> her.\n\nEn ⟦sykell⟧.',
    ],
    "mdx": [
        "import { sykell } from 'a'\nexport const a = {\n\n  sykell: 1 }\n\nimport av en ⟦sykell⟧",
        '<A b={{ c: "}" }} d={() => sykell > 1}\n  title="En ⟦sykell⟧">\n\n      - En ⟦sykell⟧ {a + sykell}\n\n      ```\n      sykell\n      ```\n</A>',
        "{/* samsvar: disable-next-line */}\nEn sykell.\n\n<>En <b>⟦sykell⟧</b></> <code>sykell</code> { ⟦sykell⟧",
        '<Kort description="En ⟦sykell⟧" variant="en sykell" />',
        ":::sykell[En ⟦sykell⟧]\nEn ⟦sykell⟧\n:::",
    ],
    "quarto": [
        "::: a\n[sykell]: b\n```\nsykell\n```\t\n:::\nEn ⟦sykell⟧",
        '---\nimageAlt: En ⟦sykell⟧\n---\n[En ⟦sykell⟧](a){.b style="c(\nsykell)"\n.d}',
        '::: {.sykell title="En ⟦sykell⟧"}\nSe @fig-sykell og [-@sykell, om en ⟦sykell⟧].\n:::\n::: sykell\n:::',
        '```{r sykell}\n#| fig-cap: "En ⟦sykell⟧"\nsykell\n```\n\n{{< include sykell >}} `r sykell`',
        'Se [sykell]{lang=en} og [⟦sykell⟧]{.a lang="nb"}.\n\na.  En.\n\n    En ⟦sykell⟧.\n\n(iv) To.',
        "Ord\n\n:   En ⟦sykell⟧.\n\n    En ⟦sykell⟧.^[En ⟦sykell⟧.]",
    ],
    "html": [
        '<html lang="en"><p>sykell <i lang="nb-NO">⟦sykell⟧</i> <img alt="sykell"></html>',
        '<a>kontakt</a><a>nyheter</a><b>Hjem</b><b>Hjelp</b> <i>syk</i><i>kel</i> <p translate="no">sykell</p>',
        '<input type="submit" value="⟦sykell⟧"><input value="sykell"><p lang="no-nynorsk">sykell',
        "<ul><li lang=nn>sykell<li>En ⟦sykell⟧</ul><p lang=en>sykell<p>En ⟦sykell⟧",
        '<meta name="description" content="En ⟦sykell⟧"><img src="sykell" alt="Bl&aring; > ⟦sykell⟧">',
        '<script>a<b; "<!--" sykell</script><pre><b>sykell</b></pre>En ⟦sykell⟧<br>her &sykell;',
        "Boka er ny.<blockquote><p>Boken er god.</blockquote>Les <q>boken</q> og <cite>Boken</cite>.",
        '<a {% if a > b %}class="sykell"{% endif %}>{{ sykell }} ⟦sykell⟧</a><?php sykell ?>',
        "<!-- samsvar: disable-next-line -->\nEn sykell.\nEn ⟦sykell⟧.",
    ],
    "po": [
        'msgid ""\nmsgstr "sykell"\n\n#~ msgid "a"\n#~ msgstr "sykell"\nmsgctxt "sykell"\nmsgid ""\n"sykell"\nmsgstr "⟦sykell⟧"',
        'msgid "a"\nmsgid_plural "sykell"\nmsgstr[0] "En\\n⟦sykell⟧"\nmsgstr[1] ""\n"Blå syk"\n"kel og ⟦sykell⟧"',
        'msgid "a"\nmsgstr "%s %(sykell)s %{sykell} {{ sykell }} {0} %1$s <a href=\\"sykell\\" title=\\"⟦sykell⟧\\">⟦sykell⟧</a>"',
        'msgid ""\nmsgstr "A: b\\n"\n"Language: nn_NO\\n"\n\nmsgid "a"\nmsgstr "sykell"',
        'msgid ""\nmsgstr "Language: nb_NO\\n"\n\nmsgid "a"\nmsgstr "⟦sykell⟧"',
        'msgid "a"\nmsgstr "{sykell, plural, one {en ⟦sykell⟧} other {to}} :sykell :ref:`sykell` [⟦sykell⟧](sykell)"',
        'msgid "_Save"\nmsgstr "La_gre ⟦sykell⟧"\nmsgid "E&xit"\nmsgstr "A&vslutt bl\\303\\245"\nmsgid "user_id"\nmsgstr "user_id"',
        'msgid "a"\n# samsvar: disable-next-line\nmsgstr "sykell"\nmsgid "b"\nmsgstr "<code>a"\nmsgid "c"\nmsgstr "⟦sykell⟧"',
        'msgid "a"\nmsgstr "På ⟦kjøk"\n"kennet→kjøk"\n"kenet⟧"',
    ],
}
PIECES = [
    *["sykell", "boka", "boken", "blå", "😀", "a\u030a", "\n\n", "    ", "\r\n", "```", "> ", "- "],
    *" \n\r\t\\\"'`$<>{}[]()@:#&_%=/\ufeff",
    *["{{", "}}", "{{<", ">}}", "{%", "%}", "{/*", "*/}", "{.a}", "$$", ":::", ":::a[", "\n: "],
    *["!!! note", ' "sykell"', '=== "', "---\n", "+++\n", "title: ", "import a from ", "![", "]("],
    *["<a", ' title="', ' lang="en"', "<q>", "</q>", "<p>", "<code>", "<script>", "/>", "<!--"],
    *["&aring;", "&#0;", 'msgid "a"\nmsgstr "', '"\n"', "\\n", "\\303", "%s", '")'],
]


@pytest.mark.parametrize(("format", "marked"), [(f, m) for f in CASES for m in CASES[f]])
def test_prose_is_checked_and_markup_is_not(format, marked):
    expect(marked, format=format)


def test_a_fix_keeps_the_escapes_of_the_letters_that_it_leaves():
    source = r'msgid "a" msgstr "sj\303\270\303\245"'.replace(" msgstr", "\nmsgstr")
    (block,) = read_prose(source, "po", BOKMAL, {}).blocks
    assert block.rewritten(source, 0, 4, "sjøa") == r"sj\303\270a"
    assert block.rewritten(source, 0, 3, "sjy") == "sjy"


def test_markup_may_end_within_a_run_of_escapes():
    source = 'msgid "a"\nmsgstr "$bl\\151\\245 og"'
    (block,) = read_prose(source, "po", BOKMAL, {}).blocks
    assert all(a.source_end <= b.source_start for a, b in pairwise(block.pieces))


@pytest.mark.parametrize("format", ["markdown", "mdx"])
def test_a_quotation_ends_with_its_block_quote(format):
    blocks = read_prose("> En.\n\nTo.\n\n> Tre.\n>\n> Fire.\n\nFem.", format, BOKMAL, {}).blocks
    assert [block.quoted for block in blocks] == [True, False, True, True, False]


@pytest.mark.parametrize("format", [*CASES, "paragraphs"])
@seed(1)
@given(text=st.lists(st.sampled_from(PIECES), max_size=40).map("".join))
def test_no_syntax_crashes_and_each_range_holds_its_text(format, text):
    end = 0
    for block in read_prose(text, format, BOKMAL, {}).blocks:
        for start, source_start, source_end, verbatim, _ in block.pieces:
            assert end <= source_start <= source_end <= len(text)
            assert not verbatim or block.text.replace("\r", "\n").startswith(
                text[source_start:source_end].replace("\r", "\n"), start
            )
            end = source_end
    for finding in samsvar.check(text, format=format):
        assert text[finding.start : finding.end] == finding.text

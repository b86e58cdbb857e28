import pytest

import samsvar

DOCUMENTS = {
    "markdown": "---\ntitle: En sykell\nslug: sykel\n---\n\n!!! note\n\n    En sykell\n\n```\nsykel\n```\n",
    "mdx": "import A from 'sykel'\n\n<A>\n    En sykell\n</A>\n\nEn sykell\n",
    "quarto": "```{r}\n#| fig-cap: En sykell\nsykel\n```\n\nOrd\n\n:   En.\n\n    En sykell\n",
    "html": "---\ntitle: En sykell\nlayout: sykel\n---\n<p>En sykell\n",
    "latex": "\\documentclass{a}\n\\title{En sykell}\n\\begin{document}\n% sykel\nEn sykell\n",
    "rst": "En sykell::\n\n   sykel\n\nEn sykell\n",
    "asciidoc": "= En sykell\n\n----\nsykel\n----\nEn sykell\n",
    "typst": "#let a = sykel\n= En sykell\n// sykel\nEn sykell\n",
    "po": 'msgid "sykel"\nmsgstr "En sykell"\n# sykel\nmsgid "a"\nmsgstr "En "\n"sykell"\n',
}


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("format", DOCUMENTS)
def test_line_ends_change_no_finding(format, line_end):
    text = DOCUMENTS[format].replace("\n", line_end)
    assert [finding.text for finding in samsvar.check(text, format=format)] == ["sykell"] * 2


def test_a_fix_keeps_the_line_ends():
    assert (
        samsvar.Checker().fix("Kom fram\rog frem.\r", format="markdown") == "Kom fram\rog fram.\r"
    )

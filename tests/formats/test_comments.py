"""Comments and docstrings: what is prose in them, and what a fix may change."""

import re

import pytest

from samsvar import Checker, Settings

CASES = {
    "a.py": [
        'def f():\n    """En ⟦sykell⟧.\n\n    :param int sykell: en ⟦sykell⟧\n    :type sykell: sykell\n    :rtype: sykell\n    :raises sykell: ved en ⟦sykell⟧\n    :returns: ⟦Desverre⟧ ingenting\n    """',
        'def f():\n    """Gjør noe.\n\n    Args:\n        sykell (list(sykell)): En ⟦sykell⟧.\n        *sykell: En ting som\n            ⟦desverre⟧ er lang.\n\n            Her er en ⟦sykell⟧.\n\n    Returns:\n        En ⟦sykell⟧.\n    """',
        'def f():\n    """Gjør noe.\n\n    Argumenter:\n        sykell: En ⟦sykell⟧.\n    """',
        '"""Gjør noe.\n\nParameters\n----------\nsykell, resturant : liste av sykell\n    En ⟦sykell⟧.\nsykell\n    En ⟦sykell⟧.\n\nNotes\n-----\nDet er en ⟦sykell⟧.\n"""',
        '"""En ⟦sykell⟧::\n\n  en sykell\n\nEn ⟦sykell⟧.\n\n.. code-block:: sh\n\n  en sykell\n\n.. note::\n\n    En ⟦sykell⟧.\n"""',
        '"""Gjør noe.\n\n>>> f()\nen sykell\n\nEn ⟦sykell⟧.\n\n    en sykell\n\n    en sykell\n\n- Et punkt\n\n    om en ⟦sykell⟧\n"""',
        '"""Example:\n    Slik får du en ⟦sykell⟧:\n\n    hent en sykell\n\nUsage:\n  hent sykell\n\nEn ⟦sykell⟧.\n"""',
        '"""Se `en\nsykell`, :py:func:`sykell`, sykell_, |sykell| og en bl\\xe5 ⟦sykell⟧."""',
        'vis(\n    """En sykell."""\n)\na = \\\n    """En sykell."""\nb = [\n    r"""En sykell.""",\n]\n"""En sykell {}""".format(1)\nc = 1\nr"""En ⟦sykell⟧."""  # En ⟦sykell⟧',
        "# Her kommer vi ⟦desverre⟧ ikke videre (se over);\n# - en ⟦sykell⟧;\n\n# Det som kom,\n# var ⟦desverre⟧ borte.\n\n# fil(er) som vi ⟦desverre⟧ ikke har",
        "# for sykell in liste:\n#     vis(\n#         sykell,\n#     )\n# from a import sykell\n# return sykell\n# En ⟦sykell⟧.",
        "x = 1  # En ⟦sykell⟧  # noqa: sykell\ny = 2  # pylint: disable=sykell\n# TODO(sykell): ⟦Desverre⟧ tom",
        "# Dette er en lang linje, og den går\n# ⟦desverre⟧: ikke bra.",
        "x = 1  # noqa  # samsvar: disable-next-line\ny = 2  # En sykell.",
        '\ufeff"""En ⟦sykell⟧."""',
    ],
    "a.rs": [
        "/// En ⟦sykell⟧.\n///\n/// ```\n/// // en sykell\n///\n/// en sykell\n/// ```\n/// En ⟦sykell⟧.\n///\n///     en sykell\nfn f() {}\n// En ⟦sykell⟧.",
        "//! Se [sykell], [en ⟦sykell⟧][sykell] og [en ⟦sykell⟧](sykell).\n//!\n//! [en sykell]: sykell\n",
        "/// ```\n/// en sykell\nfn f() {}\n/// En ⟦sykell⟧.\n// ANCHOR: sykell\n",
    ],
    "A.java": [
        "/**\n * En ⟦sykell⟧ med {@link sykell}\n * og <code>en sykell</code> og bl&aring;bær.\n * <pre>{@code\n * en sykell\n * }</pre>\n * <p>⟦Desverre⟧ ikke.\n * @param sykell en ⟦sykell⟧\n * @throws sykell ved en ⟦sykell⟧\n * @return ⟦desverre⟧ null\n * @author sykell\n */",
        "// int sykell;\n// public static void sykell() {\n// }\n// var sykell = 1;\n/** Gir en ⟦sykell⟧ fra {@code a} */\n/** <pre>sykell</pre>\n * En ⟦sykell⟧. */",
    ],
    "a.js": [
        "/**\n * @param {{a: sykell}} [sykell=1] - En ⟦sykell⟧\n * @property {string} sykell En ⟦sykell⟧\n * @memberof sykell\n * @example\n * en sykell\n *\n * en sykell\n * @returns {sykell} En ⟦sykell⟧\n */\n/* global sykell */\n// eslint-disable-next-line sykell\n",
    ],
    "a.cs": [
        '/// <summary>⟦Desverre⟧ en <c>sykell</c> og <see cref="sykell"/>.</summary>\n/// <param name="sykell">En ⟦sykell⟧.</param>\n/// <code>\n/// en sykell\n/// </code>\n/// <returns>En ⟦sykell⟧.</returns>\n',
    ],
    "a.kt": ["/**\n * Gir [sykell] en ⟦sykell⟧.\n * @property sykell en ⟦sykell⟧\n */"],
    "a.go": [
        "// Gir en ⟦sykell⟧:\n//\n//\ten sykell\n//\n//go:generate en sykell\nfunc f() {\n\t// Output:\n\t// en sykell\n}"
    ],
    "a.c": [
        "/** \\param[in] sykell en ⟦sykell⟧ for \\p sykell\n * \\code\n * en sykell\n * \\endcode */\n#if 0\nen sykell\n#endif\n// En ⟦sykell⟧.\n"
    ],
    "a.php": ["<?php\n/**\n * @param sykell $sykell En ⟦sykell⟧\n */"],
    "a.r": ["#' @param sykell,resturant En ⟦sykell⟧\n#' @examples\n#' en sykell\n#' @export\n"],
    "a.swift": [
        "/// - Parameter sykell: En ⟦sykell⟧.\n/// - Parameters:\n///   - sykell: En ⟦sykell⟧.\n"
    ],
    "a.rb": ["# @param sykell [sykell] en ⟦sykell⟧\n=begin\nEn ⟦sykell⟧.\n=end\n"],
    "a.sql": ["-- En ⟦sykell⟧.\n/*!40101 en sykell */\n-- name: sykell :one\n/* En ⟦sykell⟧ */"],
    "a.css": ["/* En ⟦sykell⟧ */ a { /* font-family: sykell; */ }"],
    "a.fs": ["/// En ⟦sykell⟧.\nlet f ( sykell ) = 1 (* En ⟦sykell⟧ *)\n"],
    "a.lua": ["--[[ En ⟦sykell⟧ ]]\n---@param sykell string En ⟦sykell⟧\n"],
}


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(("path", "marked"), [(p, m) for p in CASES for m in CASES[p]])
def test_only_the_prose_is_checked(path, marked, newline):
    """Each other sykell is changed, since a word that the code holds may pass in the prose."""
    marked = re.sub("(?<!⟦)sykell", "sykkell", marked).replace("\n", newline)
    text = re.sub("[⟦⟧]", "", marked)
    for finding in reversed(Checker().check(text, path=path)):
        text = f"{text[: finding.start]}⟦{finding.text}⟧{text[finding.end :]}"
    assert text == marked


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("a.py", 'def les(boken):\n    """Hele tiden leser vi boken høyt."""'),
        ("a.py", '"""Hele tiden leser vi.\n\nArgs:\n    boken: den vi leser.\n"""'),
        ("a.py", '"""Hele tiden leser vi.\n\nOm boken\n========\n"""'),
        ("a.py", '# Hele tiden leser vi.\nvis(\n    """Vi leser boken nå."""\n)'),
        ("a.rs", "/// Hele tiden leser vi [boken] og [den nye boken].\n"),
        ("COMMIT_EDITMSG", "fixup! Les boken høyt\n\nHele tiden leser vi.\n"),
    ],
)
def test_a_fix_leaves_what_may_be_a_name(path, text):
    fixed = Checker(Settings(style="radical")).fix(text, path=path)
    assert fixed == text.replace("tiden", "tida")


def test_a_word_that_is_also_a_name_is_still_reported():
    checker = Checker(Settings(style="radical"))
    (finding,) = checker.check("boken = 1  # Vi leser boken høyt.", path="a.py")
    assert (finding.column, finding.suggestions, finding.fixable) == (23, ("boka",), False)

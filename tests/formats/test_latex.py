import pytest

from samsvar.formats import read_prose
from support import BOKMAL, expect


@pytest.mark.parametrize(
    "marked",
    [
        r"Vi spiser bl\aa{}b\ae r p{\aa} kaf\'e, \o l og syk\-kel. % sykell",
        r"Se \vref{sykell}, \citep[s.~3]{sykell} og en \emph{⟦sykell⟧}\label{sykell}.",
        r"En ⟦sykell⟧\cite{a} og en ⟦sykell⟧.\ukjent og $x$-aksen og $n$te.",
        r"$\underset{\text{a $sykell$}}{b}$ \(sykell\) \[sykell\]⟦sykell⟧ $$sykell$$ 5\,\% ⟦sykell⟧",
        "\\begin{align*}\nsykell\n\\end{align*}\n\\begin{verbatim}\n{ % $ sykell\n\\end{verbatim}\n⟦sykell⟧",
        r"\verb|sykell %| \url{a.no/%20sykell} \href{sykell}{en ⟦sykell⟧} \texttt{sykell} {\tt sykell}",
        r"\includegraphics[width=3cm]{sykell} \vspace{2ex} \vskip 2ex \textcolor{sykell}{⟦sykell⟧}",
        "\\documentclass{sykell}\nsykell\n\\title{En ⟦sykell⟧}\n\\begin{document}\n⟦sykell⟧\n\\end{document}",
        r"\newcommand\a[1]{sykell} \def\b#1{sykell} \renewcommand{\c}{sykell} \iffalse sykell\fi ⟦sykell⟧",
        r"\begin{tabular}{llrr}⟦sykell⟧&\multicolumn{2}{lr}{⟦sykell⟧}\\[2ex]bil\end{tabular}",
        r"\section[⟦sykell⟧]{En ⟦sykell⟧}En bil\footnote{En ⟦sykell⟧.} \item[⟦sykell⟧]bil",
        "\\oppgave{sykell}\n\\boks[farge=sykell]{sykell}{En ny ⟦sykell⟧} Se en \\ord{⟦sykell⟧}.",
        r"\ord{⟦Desverre⟧} er det slik i \ord{⟦sykell⟧}, se \minref{sykell} her.",
        "En $ ⟦sykell⟧ \\emph{⟦sykell⟧\n\n\\begin{equation} sykell\n\n⟦sykell⟧ \\[ ⟦sykell⟧",
        "\\title[Kort]{En ⟦sykell⟧}\n\\begin{document}\n⟦sykell⟧\n\\end{document}\nsykell",
        r"\parencites[se][]{sykell}[3]{sykell} \input sykell \cmidrule(lr){1-2} \hskip 1em plus 2fill \let\a\b",
        r"\begin{frame}[fragile]{⟦sykell⟧}\item<2-|alert@3> \only<handout:1>{⟦sykell⟧}\begin{block}{⟦sykell⟧}",
        r"\foreignlanguage{english}{sykell} \foreignlanguage{norsk}{⟦sykell⟧} \textenglish{sykell}",
        r"\begin{otherlanguage*}{nynorsk}sykell\end{otherlanguage*}\begin{otherlanguage}{norsk}⟦sykell⟧",
        r"\[ x_\text{sykell} = \frac{\text{lav pris p\aa{} \emph{⟦sykell⟧}}}{sykell} \] ⟦sykell⟧",
        "\\begin{align}sykell % \\text{en sykell}\n\\intertext{for en ⟦sykell⟧} sykell\\end{align}",
        "% samsvar: disable-next-line\nsykell\n⟦sykell⟧",
    ],
)
def test_prose_is_checked_and_markup_is_not(marked):
    expect(marked, format="latex")


def test_a_suggestion_keeps_accent_macros():
    expect(r"Vi er på ⟦kj\o kkennet→kj\o kkenet⟧.", format="latex")


@pytest.mark.parametrize(
    ("source", "word", "fixed"),
    [
        (r"bl\aa,", "blått", r"bl\aa{}tt"),
        (r"bl\aa{},", "blått", r"bl\aa{}tt"),
        (r"bl{\aa},", "blått", r"bl{\aa}tt"),
        (r"bl\aa tt", "blå", r"bl\aa{}"),
        (r"p\aa bordet", "på bordet", r"p\aa{} bordet"),
        (r"sj\o l", "sjøen", r"sj\o en"),
        (r"sj\o\aa", "sjøa", r"sj\o{}a"),
        (r"sj\o l", "selv", "selv"),
    ],
)
def test_a_fix_neither_lengthens_a_macro_nor_loses_a_space_to_it(source, word, fixed):
    (block,) = read_prose(source, "latex", BOKMAL, {}).blocks
    assert block.rewritten(source, 0, len(block.text.rstrip(",")), word) == fixed
    assert read_prose(f"{fixed} her", "latex", BOKMAL, {}).blocks[0].text == f"{word} her"


@pytest.mark.parametrize(
    "quotation",
    ["``Boken er god''", r"\enquote{Boken er god}", r"\begin{quote}Boken er god\end{quote}"],
)
def test_a_quotation_keeps_its_own_forms(quotation):
    expect(f"Boka er ny. {quotation}", format="latex")


def test_declared_macros_and_environments():
    macros = {"\\begrep": ["skip", "text"], "kode": ["text", "skip"], "boks": ["skip", "text"]}
    expect(r"\begrep{en sykell}{⟦sykell⟧}", format="latex", macros=macros)
    expect(r"\begin{kode}{⟦sykell⟧} en sykell \end{kode} ⟦sykell⟧", format="latex", macros=macros)
    expect(r"\begin{boks}{en sykell} ⟦sykell⟧ \end{boks}", format="latex", macros=macros)

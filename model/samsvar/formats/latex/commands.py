"""What the commands and environments of LaTeX and its common packages do with their arguments."""

import re
from enum import Enum
from typing import NamedTuple

from samsvar.formats.roles import Role


class Kind(Enum):
    #: Prose that runs on with the prose around it.
    INLINE = "i"
    #: As that, in italics or as the text of a link.
    CITED = "c"
    #: Prose that stands by itself, as a heading or a footnote does.
    BLOCK = "b"
    #: Prose in quotation marks.
    QUOTED = "q"
    #: Not prose, but it takes the place of a word.
    OPAQUE = "o"
    #: Not prose, and not printed where it stands.
    HIDDEN = "h"
    #: To be judged by how it looks.
    UNKNOWN = "?"


class Signature(NamedTuple):
    braced: tuple[Kind, ...]
    optional: Kind = Kind.HIDDEN


def _signatures(table: dict[str, str]) -> dict[str, Signature]:
    """A key has a letter for each braced argument, then one for those in square brackets."""
    signatures = {}
    for key, names in table.items():
        braced, _, optional = key.partition("/")
        signature = Signature(tuple(map(Kind, braced)), Kind(optional or "h"))
        signatures.update(dict.fromkeys(names.split(), signature))
    return signatures


COMMANDS = _signatures(
    {
        "i": """textbf textsc textrm textsf textup textmd textnormal text underline uline sout hl
            mbox fbox makebox framebox MakeUppercase alert only uncover visible""",
        "c": "emph textit textsl hyperref",
        "hi": "textcolor colorbox hypertarget raisebox scalebox rotatebox foreignlanguage",
        "hc": "href hyperlink",
        "hhi": "fcolorbox resizebox",
        "ih": "texorpdfstring",
        "b/b": """part chapter section subsection subsubsection paragraph subparagraph caption
            subcaption title subtitle frametitle framesubtitle subfloat""",
        "b": "footnote footnotetext endnote marginpar thanks todo centerline intertext",
        "hb": "parbox captionof",
        "hhb": "multicolumn multirow addcontentsline",
        "/b": "item",
        "q": "enquote textquote blockquote say",
        "hq": "foreignquote foreignblockquote",
        "o": """ref eqref pageref url path nolinkurl texttt lstinline ensuremath num si unit ang
            gls Gls glspl Glspl ac acs acl acp acrshort acrlong acrfull ce textsuperscript
            textsubscript includegraphics textenglish textgerman textfrench textlatin
            nameref Nameref autoref autopageref cref Cref cpageref vref Vref vpageref subref""",
        "oh": "SI qty mintinline numrange crefrange",
        "ohh": "SIrange qtyrange",
        "h": """label index vspace hspace color pagecolor rowcolor cellcolor input include author
            includeonly includepdf usepackage RequirePackage documentclass usetikzlibrary date
            bibliography bibliographystyle addbibresource bibitem nocite pagestyle thispagestyle
            pagenumbering selectlanguage hyphenation graphicspath hypersetup geometry lstset tikz
            tikzset captionsetup lstinputlisting verbatiminput phantom hphantom vphantom cline
            stepcounter refstepcounter newcounter newlength linespread usetheme""",
        "hh": """newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator
            newtheorem setlength addtolength setcounter addtocounter rule fontsize inputminted
            newglossaryentry numberwithin""",
        "hhh": """newenvironment renewenvironment NewDocumentCommand RenewDocumentCommand
            definecolor newacronym""",
        "hhhh": "NewDocumentEnvironment",
        "": """bf it em sl sc rm sf bfseries itshape slshape scshape rmfamily sffamily normalfont
            tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering
            raggedright raggedleft noindent protect relax footnotemark xspace pause""",
    }
)
#: An environment's arguments; its body is prose unless `HIDDEN_ENVIRONMENT` says otherwise.
ENVIRONMENTS = _signatures(
    {
        "": "document figure table itemize enumerate description center quote quotation verse",
        "h": "tabular longtable tblr minipage multicols subfigure subtable otherlanguage column",
        "b": "block alertblock exampleblock",
        "bb": "frame",
        "hh": "tabular* tabularx tabulary wrapfigure wraptable list",
    }
)
MATHS_ENVIRONMENT = re.compile(
    r"""(?:equation|(?:fl|x)?align(?:at|ed)?|gather(?:ed)?|multline|(?:IEEE)?eqnarray|split|dmath
        |(?:display)?math|array|d?cases|[pbBvV]?matrix)\*?""",
    re.VERBOSE,
)
HIDDEN_ENVIRONMENT = re.compile(
    rf"""{MATHS_ENVIRONMENT.pattern}
      | (?:[BL]?[Vv]erbatim|alltt|lstlisting|minted|comment|filecontents|pycode|python|luacode
        |Highlighting|(?:tikz|ps|pgf)?picture|tikzcd|circuitikz|axis|forest|asy|algorithmic
        |thebibliography|english|german|french|latin)\*?""",
    re.VERBOSE,
)


def _roles(table: dict[Role, str]) -> dict[str, Role]:
    return {name: role for role, names in table.items() for name in names.split()}


#: The role of the arguments that stand by themselves, where they are no labels.
ARGUMENT_ROLES = _roles(
    {
        Role.HEADING: """part chapter section subsection subsubsection paragraph subparagraph title
            frametitle frame""",
        Role.RUNNING: "footnote footnotetext endnote",
        Role.ITEM: "item",
        Role.CELL: "multicolumn multirow",
    }
)
#: Other environments have the role of what is around them, until an item or a cell shows up.
BODY_ROLES = _roles(
    {
        Role.CELL: "tabular tabularx tabulary longtable tblr longtblr supertabular tabu tabbing",
        Role.LABEL: """figure table subfigure subtable wrapfigure wraptable sidewaysfigure
            sidewaystable center flushright titlepage verse keywords""",
    }
)
QUOTE_ENVIRONMENTS = {"quote", "quotation", "verse", "displayquote", "quoting"}
#: Packages and authors alike name their commands for keys, files and code in this way.
NAMES_A_KEY = re.compile(r"(?i)ref|cite|label|url|file|fig|input|include|code|cmd|color|set")
#: They hold to the end of their group: {\it Sult}.
ITALICS = {"it", "em", "sl", "itshape", "slshape"}
BREAKS = {"par", "item", "newpage", "clearpage", "hline", "toprule", "midrule", "bottomrule"}
#: Commands that print a character or two.
SYMBOLS = {
    **dict(zip(["aa", "AA", "ae", "AE", "o", "O", "oe", "OE"], "åÅæÆøØœŒ", strict=True)),
    **dict(zip(["ss", "l", "L", "i", "dh", "th", "dj", "ng"], "ßłŁiðþđŋ", strict=True)),
    **dict.fromkeys(["guillemotleft", "guillemetleft", "flqq"], "«"),
    **dict.fromkeys(["guillemotright", "guillemetright", "frqq"], "»"),
    **dict.fromkeys(["dots", "ldots", "textellipsis"], "…"),
    **dict.fromkeys(["quad", "qquad", "newline", "linebreak", "hfill", "space"], " "),
    "textendash": "–",
    "textemdash": "—",
    "slash": "/",
}
ACCENTS = dict(
    zip(
        "`'^~=u.\"rHvck",
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328",
        strict=True,
    )
)
LIGATURES = {
    "``": "“", "''": "”", "`": "‘", "<<": "«", ">>": "»", "--": "–", "---": "—", "~": " ",
}  # fmt: skip
#: Those of babel's that print something. The rest only say where a word may be broken.
SHORTHANDS = {'"=': "-", '"~': "-", '"<': "«", '">': "»"}

"""What HTML's elements mean for the prose in and around them."""

import re

from samsvar.formats.roles import Role

CODE = {"code", "kbd", "samp", "var", "tt"}
#: Elements in which `<` starts no tag.
RAW = {name: re.compile(f"</{name}", re.IGNORECASE) for name in ("script", "style", "textarea")}
#: Ruby text says how to read the word under it, and takes no place in the sentence.
RUBY_TEXT = {"rt", "rp"}
HIDDEN = {"pre", "svg", "math", *RAW, *CODE, *RUBY_TEXT}
PICTURES = {"img", "svg"}
#: The elements and classes of icon fonts, whose text is the name of an icon.
ICON_FONTS = re.compile(r"(?<!\S)(?:material-(?:icons|symbols)|(?:mat|md|v)-icon(?!\S))")
HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
QUOTES = {"q", "cite"}
#: Italics and links, which may hold the title of a work.
CITING = {"i", "em", "a", "Link"}
INLINE = {
    "a", "abbr", "b", "bdi", "bdo", "big", "data", "dfn", "em", "font", "i", "mark", "nobr",
    "small", "span", "strong", "time", "u", "wbr", "ruby", "rb", *RUBY_TEXT, *QUOTES, *CODE,
}  # fmt: skip
#: Elements that part words, but not sentences.
SPACES = {"br": "\n", **dict.fromkeys(("sup", "sub", "del", "ins", "s", "Link"), " ")}
VOID = {
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track",
    "wbr",
}  # fmt: skip
_ENDS_PARAGRAPH = (
    "p", "div", "ul", "ol", "dl", "table", "pre", "blockquote", "section", "article", "aside",
    "nav", "header", "footer", "figure", "form", "hr", *HEADINGS,
)  # fmt: skip
#: The open elements that a start tag ends, since their end tags are optional.
ENDS = {
    **dict.fromkeys(_ENDS_PARAGRAPH, ("p",)),
    **dict.fromkeys(("dt", "dd"), ("p", "dt", "dd")),
    **dict.fromkeys(("td", "th"), ("p", "td", "th")),
    "tr": ("p", "td", "th", "tr"),
    "li": ("p", "li"),
    "option": ("option",),
    **dict.fromkeys(RUBY_TEXT, tuple(RUBY_TEXT)),
}
#: The elements that give their role to all that is in them, paragraphs included.
ROLES = {
    **dict.fromkeys(HEADINGS, Role.HEADING),
    **dict.fromkeys(("li", "dt", "dd"), Role.ITEM),
    **dict.fromkeys(("td", "th"), Role.CELL),
    **dict.fromkeys(("caption", "figcaption", "summary", "legend", "label", "button"), Role.LABEL),
    **dict.fromkeys(("nav", "address", "footer", "hgroup"), Role.LABEL),
}
DESCRIPTIONS = {"description", "og:description", "og:title"}
BUTTONS = {"submit", "reset", "button"}

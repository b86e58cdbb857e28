"""For an author: one page with the findings in their sentences. Radio buttons and CSS filter it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from samsvar.languages.messages import Message, number
from samsvar.settings import SEVERITIES
from samsvar_server.project.results import Entry, grouped
from samsvar_server.reports.page import as_text, page
from samsvar_server.reports.wording import SEVERITY_NAMES, findings_in_files, rule_name, title_of
from samsvar_server.terminal import Paint

_MOST_SUGGESTIONS = 4
#: So many findings make one list, which a browser lays out only when it comes into view.
_RUN = 40


def render(entries: Iterable[Entry], paint: Paint, language: str) -> Iterator[str]:
    report = _Report(list(entries), language)
    title = Message("Proofreading report").text(language)
    return page(title, language, report.body(), report.filters())


class _Report:
    def __init__(self, entries: Sequence[Entry], language: str) -> None:
        self._entries, self._language = entries, language
        self._rules = Counter(entry.finding.rule for entry in entries)
        counts = Counter(entry.finding.severity for entry in entries)
        self._severities = {name: counts[name] for name in reversed(SEVERITIES) if counts[name]}

    def filters(self) -> Iterator[str]:
        hidden = "{ display: none; }"
        yield f"body:has(#by-group:checked) #files, body:has(#by-file:checked) #groups {hidden}"
        for name in (*self._severities, *self._rules):
            yield f"body:has(#only-{name}:checked) :is(section, li):not(.{name}) {hidden}"
        for severity in self._severities:
            for rule in self._rules:
                both = f"body:has(#only-{severity}:checked):has(#only-{rule}:checked)"
                yield f"{both} section:not(.{severity}-{rule}) {hidden}"

    def body(self) -> Iterator[str]:
        files: dict[str, list[Entry]] = {}
        for entry in self._entries:
            files.setdefault(entry.finding.path, []).append(entry)
        if not files:
            yield f"<p>{self._said(Message('Nothing was found.'))}</p>"
            return
        groups = grouped(self._entries)
        yield f"<p>{self._said(findings_in_files(len(self._entries), len(files)))}</p>"
        yield '<form autocomplete="off">'
        views = {"by-group": Message("By group"), "by-file": Message("By file")}
        yield from self._choice("view", Message("Order"), views, {})
        severities = {name: SEVERITY_NAMES[name] for name in self._severities}
        yield from self._filter("severity", Message("How sure"), severities, self._severities)
        rules = {rule: rule_name(rule) for rule, _ in self._rules.most_common()}
        yield from self._filter("rule", Message("Kind"), rules, self._rules)
        yield '</form>\n<main>\n<div id="groups">'
        for group in groups:
            kind = self._said(rule_name(group[0].finding.rule))
            yield from self._section(f"{as_text(title_of(group))} <small>{kind}</small>", group)
        yield '</div>\n<div id="files">'
        for path, own in files.items():
            yield from self._section(as_text(path), own)
        yield "</div>\n</main>"

    def _filter(
        self, name: str, legend: Message, names: Mapping[str, Message], counts: Mapping[str, int]
    ) -> Iterator[str]:
        options = {f"every-{name}": Message("All")} | {f"only-{k}": v for k, v in names.items()}
        return self._choice(name, legend, options, {f"only-{k}": n for k, n in counts.items()})

    def _choice(
        self, name: str, legend: Message, options: Mapping[str, Message], counts: Mapping[str, int]
    ) -> Iterator[str]:
        yield f"<fieldset><legend>{self._said(legend)}</legend>"
        for place, (key, label) in enumerate(options.items()):
            button = f'<input type="radio" name="{name}" id="{key}"{" checked" * (not place)}>'
            count = f" <small>{self._said(number(counts[key]))}</small>" if key in counts else ""
            yield f"<label>{button}{self._said(label)}{count}</label>"
        yield "</fieldset>"

    def _section(self, heading: str, entries: Sequence[Entry]) -> Iterator[str]:
        kinds = {(entry.finding.severity, entry.finding.rule) for entry in entries}
        classes = " ".join(sorted({name for a, b in kinds for name in (a, b, f"{a}-{b}")}))
        count = f" <small>· {self._said(number(len(entries)))}</small>" * (len(entries) > 1)
        yield f'<section class="{classes}"><h2>{heading}{count}</h2>'
        for first in range(0, len(entries), _RUN):
            yield from ("<ul>", *map(self._item, entries[first : first + _RUN]), "</ul>")
        yield "</section>"

    def _item(self, entry: Entry) -> str:
        finding, (before, words, after) = entry.finding, map(as_text, entry.sentence)
        fixes = ", ".join(
            f"<ins>{as_text(s)}</ins>" for s in finding.suggestions[:_MOST_SUGGESTIONS]
        )
        place = f"{finding.path}:{finding.line}" + f" ({finding.section})" * bool(finding.section)
        return (
            f'<li class="{finding.severity} {finding.rule}">'
            f"<p>{before}<mark>{words}</mark>{after}</p>"
            + f"<p>→ {fixes}</p>"
            * bool(fixes)
            + f"<small><b>{self._said(SEVERITY_NAMES[finding.severity])}</b> "
            f"{as_text(finding.message)} · {as_text(place)}</small></li>"
        )

    def _said(self, message: Message) -> str:
        return as_text(message.text(self._language))

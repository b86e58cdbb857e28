"""The time from an edit to its diagnostics, without the debounce, and memory over many edits.

python bench/latency.py FOLDER...     (folders of Bokmål text)
"""

import argparse
import json
import os
import random
import re
import statistics
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any

import console
import corpus

from samsvar import SamsvarError

URI = "untitled:bench"
TYPED = "Vi kastet en ny sykkelpumpe i boden, og så gikk vi hjem igjen. "
_MEMORY_WORDS = 2_000
_ENDED = "the language server ended without an answer"


class Session:
    def __init__(self, pid: int, requests: IO[bytes], answers: IO[bytes], text: str) -> None:
        self.pid, self.requests, self.answers = pid, requests, answers
        self.text, self.version, self.cursor = text, 1, 0
        self.random = random.Random(1)

    def open(self, language: str) -> None:
        options = {"capabilities": {}, "initializationOptions": {"debounceMs": 0}}
        self.send({"id": 1, "method": "initialize", "params": options})
        self.receive()
        item = {"uri": URI, "languageId": language, "version": 1, "text": self.text}
        self.until_diagnostics("textDocument/didOpen", {"textDocument": item})

    def send(self, message: dict[str, Any]) -> float:
        """Returns the time when the sending began."""
        body = json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode()
        start = time.perf_counter()
        self.requests.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.requests.flush()
        return start

    def receive(self) -> bytes:
        header = b"".join(iter(lambda: self.answers.readline().strip(), b""))
        if not (length := re.search(rb"Content-Length: (\d+)", header)):
            raise SamsvarError(_ENDED)
        return self.answers.read(int(length[1]))

    def until_diagnostics(self, method: str, params: dict[str, Any]) -> float:
        start = self.send({"method": method, "params": params})
        while True:
            body, end = self.receive(), time.perf_counter()
            if json.loads(body).get("params", {}).get("version") == self.version:
                return end - start

    def type_a_letter(self) -> float:
        """Types a sentence at a random place, a letter at a time, and takes it out again."""
        typed = self.version % len(TYPED)
        if typed == 1:
            self.cursor = self.text.find(". ", self.random.randrange(len(self.text))) + 2
        self.version += 1
        line = self.text.count("\n", 0, self.cursor)
        before = self.text[self.text.rfind("\n", 0, self.cursor) + 1 : self.cursor]
        column = len(before.encode("utf-16-le")) // 2
        start, end = (typed - 1, typed - 1) if typed else (0, len(TYPED) - 1)
        span = {
            k: {"line": line, "character": column + n} for k, n in (("start", start), ("end", end))
        }
        change = {"range": span, "text": TYPED[start:typed]}
        params = {"textDocument": {"uri": URI, "version": self.version}, "contentChanges": [change]}
        return self.until_diagnostics("textDocument/didChange", params)

    def memory(self) -> list[str]:
        status = Path(f"/proc/{self.pid}/status")
        return megabytes(status.read_text() if status.exists() else "")


def megabytes(status: str) -> list[str]:
    """Resident and anonymous memory, from a process's status as Linux gives it."""
    sizes = (re.search(rf"^{field}:\s*(\d+)", status, re.M) for field in ("VmRSS", "RssAnon"))
    return [f"{int(size[1]) / 1024:.0f}" if size else "unknown" for size in sizes]


def summary(seconds: Sequence[float]) -> list[str]:
    """The median, the mean and the 95th percentile, by nearest rank, in milliseconds."""
    p95 = sorted(seconds)[(95 * len(seconds) - 1) // 100]
    return [
        f"{1000 * figure:.1f}"
        for figure in (statistics.median(seconds), statistics.mean(seconds), p95)
    ]


@contextmanager
def _session(samsvar: Sequence[str], parts: Sequence[str], language: str) -> Iterator[Session]:
    with (
        TemporaryDirectory() as empty,
        subprocess.Popen(
            [*samsvar, "lsp"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=empty,
            env={**os.environ, "XDG_CONFIG_HOME": empty},
        ) as server,
    ):
        assert server.stdin and server.stdout
        try:
            session = Session(server.pid, server.stdin, server.stdout, corpus.text_of(parts))
            session.open(language)
            yield session
        except BrokenPipeError as error:
            raise SamsvarError(_ENDED) from error
        finally:
            server.kill()
            with suppress(BrokenPipeError):  # A request may be left over for a server that died.
                server.stdin.close()


def _latencies(parts: Sequence[str], options: argparse.Namespace) -> Iterator[list[str]]:
    for words in options.edit_sizes:
        for language in ("plaintext", "markdown"):
            console.say(f"Editing {words:,} words of {language}.")
            with _session(options.samsvar, corpus.first(parts, words), language) as session:
                times = [session.type_a_letter() for _ in range(options.edits)]
                yield [f"{words:,} words, {language}", *summary(times), *session.memory()]


def _memory_use(parts: Sequence[str], options: argparse.Namespace) -> Iterator[list[str]]:
    with _session(options.samsvar, corpus.first(parts, _MEMORY_WORDS), "markdown") as session:
        stops = {options.memory_edits * fifth // 5 for fifth in range(1, 6)}
        for edit in range(1, options.memory_edits + 1):
            session.type_a_letter()
            if edit in stops:
                yield [f"{edit:,}", *session.memory()]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--edit-sizes", type=console.counts, default="1000,100000", help="words (%(default)s)")
    add("--edits", type=console.count, default=200, help="to time in each text (%(default)s)")
    add("--memory-edits", type=console.count, default=10_000, help="in a long run (%(default)s)")


def report(parts: Sequence[str], options: argparse.Namespace) -> None:
    memory = ["Resident, MB", "Anonymous, MB"]
    print(f"## Language server\n\n{corpus.describe(parts, options.edit_sizes)}\n")
    print(f"From sending an edit to getting its diagnostics, over {options.edits:,} edits with no")
    print("debounce. Resident memory includes pages of the mapped lexicon, which processes share")
    print("and the system can drop. Anonymous memory is the server's own.\n")
    header = ["Document", "Median, ms", "Mean, ms", "95th percentile, ms", *memory]
    print(console.table(header, _latencies(parts, options)), flush=True)
    header = [f"Edits of {_MEMORY_WORDS:,} words", *memory]
    print(console.table(header, _memory_use(parts, options)))


def main() -> None:
    parser = console.new_parser(__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    add_arguments(parser)
    options = parser.parse_args()
    report(corpus.paragraphs(options.folders), options)


if __name__ == "__main__":
    console.run(main)

"""The time from an edit to its diagnostics, without the debounce, and memory over many edits.

python bench/latency.py FOLDER...     (folders of Bokmål text)
"""

import argparse
import json
import random
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

import corpus

URI = "untitled:bench"
TYPED = "Vi kastet en ny sykkelpumpe i boden, og så gikk vi hjem igjen. "


class Session:
    def __init__(self, text: str, language: str) -> None:
        command = [sys.executable, "-m", "samsvar_server", "lsp"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.text, self.version, self.cursor = text, 1, 0
        self.random = random.Random(1)
        options = {"capabilities": {}, "initializationOptions": {"debounceMs": 0}}
        self.exchange({"id": 1, "method": "initialize", "params": options})
        item = {"uri": URI, "languageId": language, "version": 1, "text": text}
        self.exchange({"method": "textDocument/didOpen", "params": {"textDocument": item}})

    def exchange(self, message: dict) -> float:
        body = json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode()
        start = time.perf_counter()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()
        length = int(self.process.stdout.readline().split()[1])
        while self.process.stdout.readline().strip():
            pass
        self.process.stdout.read(length)
        return time.perf_counter() - start

    def type_a_letter(self) -> float:
        """Types a sentence at a random place, a letter at a time, and takes it out again."""
        typed = self.version % len(TYPED)
        if typed == 1:
            self.cursor = self.text.find(". ", self.random.randrange(len(self.text))) + 2
        self.version += 1
        text = self.text[: self.cursor] + TYPED[:typed] + self.text[self.cursor :]
        document = {"uri": URI, "version": self.version}
        params = {"textDocument": document, "contentChanges": [{"text": text}]}
        return self.exchange({"method": "textDocument/didChange", "params": params})

    def megabytes(self) -> int:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.search(r"VmRSS:\s*(\d+)", status)[1]) // 1024

    def close(self) -> None:
        self.process.stdin.close()
        self.process.wait()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--memory-edits", type=int, default=10_000)
    options = parser.parse_args()
    parts = corpus.paragraphs(options.folders)
    for words, edits in ((10_000, 300), (100_000, 100)):
        for language in ("plaintext", "markdown"):
            session = Session(corpus.text_of(parts, words), language)
            times = [1000 * session.type_a_letter() for _ in range(edits)]
            session.close()
            median, p95 = statistics.median(times), statistics.quantiles(times, n=20)[-1]
            print(f"{words:>7,} words, {language:9}: median {median:.0f} ms, p95 {p95:.0f} ms")
    session = Session(corpus.text_of(parts, 2_000), "markdown")
    for edit in range(1, options.memory_edits + 1):
        session.type_a_letter()
        if edit % (options.memory_edits // 5) == 0:
            print(f"after {edit:>6,} edits of 2,000 words: {session.megabytes()} MB")
    session.close()


if __name__ == "__main__":
    main()

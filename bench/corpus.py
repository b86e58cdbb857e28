"""Text for the benchmarks, from files that the user names."""

import re
from pathlib import Path


def paragraphs(folders: list[Path]) -> list[str]:
    files = sorted(file for folder in folders for file in folder.rglob("*") if file.is_file())
    texts = (file.read_text(encoding="utf-8", errors="replace") for file in files)
    return [part for text in texts for part in re.split(r"\n\s*\n", text) if part.strip()]


def words_in(text: str) -> int:
    return len(re.findall(r"[^\W\d_]+", text))


def text_of(parts: list[str], words: int) -> str:
    """About so many words. The paragraphs are repeated if there are too few."""
    chosen: list[str] = []
    while words > 0:
        chosen.append(parts[len(chosen) % len(parts)])
        words -= words_in(chosen[-1])
    return "\n\n".join(chosen) + "\n"

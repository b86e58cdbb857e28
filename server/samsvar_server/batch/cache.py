"""Results that are kept between runs, each in a file named by a digest of all that it depends on.

Whatever goes wrong here is passed over: the work is then done anew.
"""

import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any
from zlib import crc32

#: The entries lie in sixteen folders by their first digit, so that keeping the bound is quick.
_FOLDER_BYTES = 8_000_000
#: What a file takes on the disk, however small.
_LEAST_BYTES = 4096


def cache_folder() -> Path:
    home = os.environ.get("XDG_CACHE_HOME")
    if not home and (local := os.environ.get("LOCALAPPDATA")):
        return Path(local, "samsvar", "cache")
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    return Path(home or os.path.expanduser(usual), "samsvar")  # noqa: PTH111


class Cache:
    def __init__(self) -> None:
        self._folder = cache_folder()
        self._sizes: dict[Path, int] = {}

    def get(self, key: str) -> Any:
        """None if there is no such entry, or it is not whole."""
        path = self._folder / key[0] / key
        with suppress(OSError, ValueError, RecursionError):
            # A pipe in its place would never end.
            data = path.read_bytes() if path.is_file() else b""
            if data[:8] == _checksum(key, data[8:]):
                with suppress(OSError):
                    os.utime(path)
                return json.loads(data[8:])
        return None

    def put(self, key: str, value: object) -> None:
        data = json.dumps(value, separators=(",", ":")).encode()
        if len(data) > _FOLDER_BYTES / 2:
            return
        folder = self._folder / key[0]
        draft = folder / f"{os.urandom(8).hex()}.tmp"
        with suppress(OSError):
            # It holds pieces of the user's texts.
            self._folder.mkdir(0o700, parents=True, exist_ok=True)
            folder.mkdir(exist_ok=True)
            self._make_room(folder, max(len(data), _LEAST_BYTES))
            draft.write_bytes(_checksum(key, data) + data)
            draft.replace(folder / key)

    def _make_room(self, folder: Path, needed: int) -> None:
        """Those that were used longest ago go first, and so do drafts that a kill has left."""
        if self._sizes.get(folder, _FOLDER_BYTES) + needed > _FOLDER_BYTES:
            entries = []
            for entry in os.scandir(folder):
                with suppress(OSError):
                    status = entry.stat()
                    entries.append((status.st_mtime, max(status.st_size, _LEAST_BYTES), entry.name))
            size = sum(size for _, size, _ in entries)
            for _, own, name in sorted(entries) if size + needed > _FOLDER_BYTES else ():
                with suppress(OSError):
                    (folder / name).unlink()
                size -= own
                if size + needed < _FOLDER_BYTES * 3 / 4:
                    break
            self._sizes[folder] = size
        self._sizes[folder] += needed


def _checksum(key: str, data: bytes) -> bytes:
    return b"%08x" % crc32(data, crc32(key.encode()))

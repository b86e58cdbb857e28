"""Getting a file that the user asked for. Nothing else in samsvar uses the network."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from http.client import HTTPException
from importlib.util import find_spec
from pathlib import Path
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

from samsvar_server.files.decoding import FileError

_PATIENCE = 30
_CHUNK = 1 << 16


def download(address: str, most: int, advance: Callable[[int], None]) -> bytes:
    """Into memory, so that nothing is left behind. It stops soon after `most` bytes."""
    data = bytearray()
    try:
        with urlopen(address, timeout=_PATIENCE) as response:
            while len(data) <= most and (chunk := response.read(_CHUNK)):
                data += chunk
                advance(len(chunk))
    except HTTPError as error:
        raise FileError(f"{address}: the server answers {error.code} {error.reason}") from error
    except (OSError, HTTPException, ValueError) as error:
        cause = error.reason if isinstance(error, URLError) else error
        reason = getattr(cause, "strerror", None) or cause
        raise FileError(f"{address}: cannot be downloaded: {reason}") from error
    return bytes(data)


def download_wheel(requirement: str, name: str) -> bytes:
    """Through pip, which knows the user's index, proxy and certificates. Nothing in it is run."""
    advice = f"get {name} in another way, and name its folder with --from"
    on_path = shutil.which("pip3") or shutil.which("pip")
    if not (find_spec("pip") or on_path):
        raise FileError(f"pip is not installed; {advice}")
    pip = [sys.executable, "-m", "pip"] if find_spec("pip") else [str(on_path)]
    options = (
        "--quiet",
        "--no-deps",
        "--no-input",
        "--only-binary=:all:",
        "--ignore-requires-python",
    )
    with tempfile.TemporaryDirectory() as folder:
        command = [*pip, "download", *options, "--dest", folder, requirement]
        # In that folder, no file of the user's can be taken for pip or for the package.
        done = subprocess.run(command, capture_output=True, text=True, errors="replace", cwd=folder)
        if done.returncode or not Path(folder, name).exists():
            lines = [line for line in done.stderr.splitlines() if line.startswith("ERROR")]
            cause = (lines or done.stderr.splitlines() or ["no such file came"])[-1]
            raise FileError(f"pip cannot download {requirement} ({cause.strip()}); {advice}")
        return Path(folder, name).read_bytes()

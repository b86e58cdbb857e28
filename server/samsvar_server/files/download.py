"""Getting a file that the user asked for. Nothing else in samsvar uses the network."""

from collections.abc import Callable
from http.client import HTTPException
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

"""Ending with the client's process, in case it never closes the pipe."""

import asyncio
import os
import sys

_INTERVAL = 1.0
_SYNCHRONIZE, _WAIT_TIMEOUT = 0x00100000, 0x102


async def end_with(process_id: int) -> None:
    """A process that is not there from the start is on another machine, or outside a container."""
    if not 0 < process_id < 2**31 or not _is_running(process_id):
        return
    while _is_running(process_id):
        await asyncio.sleep(_INTERVAL)
    os._exit(1)  # A thread is still waiting for input, and would keep a plain exit waiting too.


def _is_running(process_id: int) -> bool:
    if sys.platform == "win32":
        import ctypes

        # On Windows, os.kill would end the process.
        kernel = ctypes.windll.kernel32
        handle = kernel.OpenProcess(_SYNCHRONIZE, False, process_id)
        is_running = bool(handle) and kernel.WaitForSingleObject(handle, 0) == _WAIT_TIMEOUT
        kernel.CloseHandle(handle)
        return is_running
    try:
        os.kill(process_id, 0)
    except OSError as error:
        return isinstance(error, PermissionError)
    return True

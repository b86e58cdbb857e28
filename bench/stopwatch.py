"""Runs a command with its output thrown away, and prints its status, times and peak memory.

A process's peak memory starts out as its parent's, so the parent has to be a small one like this.
"""

import os
import sys
import time

if __name__ == "__main__":
    no_output = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=no_output)
    _, status, usage = os.wait4(child, 0)
    wall = time.perf_counter() - start
    megabytes = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    print(os.waitstatus_to_exitcode(status), wall, usage.ru_utime + usage.ru_stime, megabytes)

"""Print the key under which the action caches its installation: of this Python and this source."""

import hashlib
import sys
from pathlib import Path

root = Path(__file__).parent.parent
digest = hashlib.sha256(f"{sys.executable} {sys.version}".encode())
patterns = ("action.yml", "pyproject.toml", "model/**/*", "server/**/*")
for path in sorted(path for pattern in patterns for path in root.glob(pattern)):
    if path.is_file():
        digest.update(path.relative_to(root).as_posix().encode() + path.read_bytes())
print(f"digest={digest.hexdigest()}")

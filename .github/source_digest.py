"""Print the key under which the action caches its installation: of this Python and this source."""

import hashlib
import sys
from pathlib import Path

root = Path(__file__).parent.parent
digest = hashlib.sha256(f"{sys.executable} {sys.version}".encode())
for path in sorted([root / "pyproject.toml", *root.glob("model/**/*"), *root.glob("server/**/*")]):
    if path.is_file():
        digest.update(path.relative_to(root).as_posix().encode() + path.read_bytes())
print(f"digest={digest.hexdigest()}")

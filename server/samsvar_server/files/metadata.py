"""Putting a new file in an old one's place, with all that the old one has besides its bytes."""

import errno
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

#: The system gives these to a new file itself, and may refuse to have them set.
_SYSTEMS_OWN = ("security.", "trusted.")
#: These vouch for the old bytes.
_OF_THE_CONTENT = ("security.ima", "security.evm", "security.capability")
_COPYFILE_ACL, _COPYFILE_XATTR = 1, 4


def succeed(old: Path, draft: Path) -> None:
    """With the old file's mode, attributes and access list, and where allowed its owner."""
    if sys.platform == "win32":
        import ctypes

        # Unlike a rename, this keeps the access list and the named streams. Not all disks have it.
        if ctypes.windll.kernel32.ReplaceFileW(str(old), str(draft), None, 0, None, None):
            return
    else:
        status = old.stat()
        # One who may not give a file away may still be in its group.
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
        _copy_attributes(old, draft)
        draft.chmod(stat.S_IMODE(status.st_mode))
    draft.replace(old)


def _copy_attributes(old: Path, draft: Path) -> None:
    if sys.platform == "darwin":
        import ctypes

        copy = ctypes.CDLL(None, use_errno=True).copyfile
        failed = copy(bytes(old), bytes(draft), None, _COPYFILE_ACL | _COPYFILE_XATTR)
        if failed and (code := ctypes.get_errno()) != errno.ENOTSUP:
            raise OSError(code, os.strerror(code))
    elif sys.platform == "linux":
        # An access list is an attribute too, and the draft may have inherited its folder's.
        wanted, present = _attributes(old), _attributes(draft)
        for name in sorted(wanted.keys() | present.keys()):
            try:
                if name not in wanted:
                    os.removexattr(draft, name)
                elif wanted[name] != present.get(name):
                    os.setxattr(draft, name, wanted[name])
            except OSError:
                if not name.startswith(_SYSTEMS_OWN):
                    raise


if sys.platform == "linux":

    def _attributes(path: Path) -> dict[str, bytes]:
        """None on a disk that has no such thing, and none that the user may not read."""
        found = {}
        with suppress(OSError):
            for name in set(os.listxattr(path)).difference(_OF_THE_CONTENT):
                with suppress(OSError):
                    found[name] = os.getxattr(path, name)
        return found

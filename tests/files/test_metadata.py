"""What a file has besides its bytes stays when it is replaced."""

import os
import struct
from pathlib import Path

import pytest

from samsvar_server.files.writing import write_atomically
from support import run, write

pytestmark = pytest.mark.usefixtures("folder")
#: Linux's form of user::rw- user:1234:rw- group::r-- mask::rw- other::---
_ENTRIES = [(1, 6, -1), (2, 6, 1234), (4, 4, -1), (16, 6, -1), (32, 0, -1)]
ACCESS_LIST = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in _ENTRIES)


def set_attribute(path, name, value):
    try:
        os.setxattr(path, name, value)
    except (OSError, AttributeError):
        pytest.skip(f"this disk has no {name}")


def metadata(path):
    status = Path(path).stat()
    attributes = {name: os.getxattr(path, name) for name in os.listxattr(path)}
    return status.st_mode, status.st_uid, status.st_gid, attributes


@pytest.mark.parametrize(
    ("name", "value"),
    [("user.xdg.tags", b"utkast\0"), ("system.posix_acl_access", ACCESS_LIST)],
    ids=["attribute", "access list"],
)
def test_fix_keeps_the_attributes_and_the_owner(name, value):
    write({"a.txt": "Boka, boka og boken."})
    set_attribute("a.txt", name, value)
    if os.geteuid() == 0:
        os.chown("a.txt", 1234, 5678)
    before = metadata("a.txt")
    run("check", "--fix")
    assert (Path("a.txt").read_text(), metadata("a.txt")) == ("Boka, boka og boka.", before)


def test_a_file_gains_no_access_list_from_its_folder():
    write({"a.txt": "a"})
    set_attribute(".", "system.posix_acl_default", ACCESS_LIST)
    before = metadata("a.txt")
    write_atomically("a.txt", b"b")
    assert metadata("a.txt") == before

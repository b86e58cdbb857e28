"""What git knows of a folder: where its repository begins, and which files belong in it."""

import os
from pathlib import Path

_TIMEOUT = 60


def is_repository(folder: Path) -> bool:
    return os.path.lexists(folder / ".git")


def repository_of(folder: Path) -> Path | None:
    return next(filter(is_repository, (folder, *folder.parents)), None)


def listed_paths(folder: Path) -> set[Path] | None:
    """The files below a folder that are tracked or not ignored, and the folders that hold them.

    None where git cannot tell, as when it is not installed.
    """
    if repository_of(folder) is None:
        return None
    import shutil
    import subprocess

    git = shutil.which("git")
    # A repository's own settings could have git start a program, and Windows looks for git here.
    if git is None or not Path(git).is_absolute():
        return None
    command = [git, "-c", "core.fsmonitor=false", "ls-files", "-z"]
    # In a hook, these point to the repository that is being committed to.
    environment = {
        k: v
        for k, v in os.environ.items()
        if k not in ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")
    }
    try:
        names = subprocess.run(
            [*command, "--cached", "--others", "--exclude-standard"],
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TIMEOUT,
            check=True,
        ).stdout
    except (OSError, subprocess.SubprocessError):
        return None
    paths: set[Path] = set()
    for name in names.split(b"\0")[:-1]:
        path = folder / os.fsdecode(name)
        while path != folder and path not in paths:
            paths.add(path)
            path = path.parent
    return paths

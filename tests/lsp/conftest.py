import pytest

from editor import Editor


@pytest.fixture
async def start(folder):
    """Starts a real server process for an editor with the given capabilities."""
    editors = []

    async def start(**options):
        editors.append(await Editor.start(folder, **options))
        return editors[-1]

    yield start
    for editor in editors:
        await editor.stop()


@pytest.fixture
async def editor(start):
    return await start()

import pytest

from tests.lsp.editor import started


@pytest.fixture
async def client():
    async with started() as client:
        yield client

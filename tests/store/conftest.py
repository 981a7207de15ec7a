import pytest

from fieldapp.store import open_store


@pytest.fixture
async def store(tmp_path, database_url):
    async with open_store(tmp_path, url=database_url) as opened:
        yield opened

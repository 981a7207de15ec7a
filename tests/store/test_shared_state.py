"""What servers share beside the log. Two stores on one database stand for two servers."""

import asyncio

import pytest

from fieldapp.store import open_store
from fieldapp.store.schema import KEYS

pytestmark = pytest.mark.anyio


@pytest.fixture
async def both(store, tmp_path, database_url):
    async with open_store(tmp_path, url=database_url) as other:
        yield store, other


async def test_servers_that_race_to_make_a_key_get_the_same_one(both):
    made = (each.records.ensure("push", "key", int, lambda each=each: id(each)) for each in both)
    assert len(set(await asyncio.gather(*made))) == 1


async def test_each_job_is_claimed_by_one_server(both):
    await both[0].jobs.add("push", {str(number): number for number in range(100)}, due_at=1.8e9)
    claims = await asyncio.gather(*(each.jobs.claim("push", int, now=1.8e9, limit=15) for each in both * 5))
    assert sorted(job.payload for claim in claims for job in claim) == list(range(100))


async def test_a_dead_workers_job_comes_due_again_and_is_no_longer_its_to_finish(store):
    jobs = store.jobs
    assert [await jobs.add("push", {"a": 1}, due_at=0) for _ in range(2)] == [1, 0]
    (stale,) = await jobs.claim("push", int, now=0, lease_s=60)
    assert await jobs.claim("push", int, now=59) == []
    (fresh,) = await jobs.claim("push", int, now=60)
    await jobs.finish(stale)
    await jobs.retry(fresh, due_at=500.5)
    assert await jobs.next_due_at("push") == 500.5
    await jobs.finish(fresh)
    assert await jobs.next_due_at("push") is None


async def test_a_rate_limit_is_one_bucket_for_all_servers(both):
    waits = [await each.rate_limits.spend("k", now=1000, burst=3, every_s=5) for each in both * 2]
    assert waits == [0, 0, 0, 5]
    assert await both[0].rate_limits.spend("k", now=1005, burst=3, every_s=5) == 0


async def test_a_file_is_written_once(store):
    put = {"media_type": "image/png", "author": "d"}
    outcomes = [await store.blobs.put("a", "p", content, **put) for content in (b"\0\xff", b"\0\xff", b"2")]
    assert outcomes == ["stored", "duplicate", "conflict"]
    assert (await store.blobs.get("a", "p"))[1] == b"\0\xff"


async def test_a_copy_would_leave_no_table_behind(tmp_path):
    async with open_store(tmp_path, url="") as store:
        query = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_*migrations'"
        assert {
            name for (name,) in await store._database.read(lambda sql: sql.execute(query).fetchall())
        } == set(KEYS)

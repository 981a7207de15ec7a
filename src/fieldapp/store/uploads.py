"""Files that arrive in parts, so that a cut costs only the part that was on its way."""

from msgspec import Struct

from fieldapp.store.records import Records

KEPT_S = 48 * 3600
# A key begins with its incident and a slash, by which a purge finds it.
UPLOAD_NAMESPACES = _INDEX, _PARTS = "uploads", "upload-parts"


class _Upload(Struct):
    ends: list[int]
    touched_at: float


class Uploads:
    def __init__(self, records: Records) -> None:
        self._records = records

    async def _ends(self, key: str) -> list[int]:
        upload = await self._records.get(_INDEX, key, _Upload)
        return upload.ends if upload else []

    async def append(self, key: str, offset: int, part: bytes, now: float) -> int:
        """How many bytes are held afterwards. A part that does not follow on from them is ignored."""
        ends = await self._ends(key)
        held = ends[-1] if ends else 0
        if not part or offset != held:
            return held
        await self._records.put(_PARTS, f"{key}/{offset}-{held + len(part)}", part)
        await self._records.put(_INDEX, key, _Upload([*ends, held + len(part)], now))
        return held + len(part)

    async def _part_keys(self, key: str) -> list[str]:
        ends = await self._ends(key)
        return [f"{key}/{start}-{end}" for start, end in zip([0, *ends], ends, strict=False)]

    async def content(self, key: str) -> bytes:
        return b"".join(
            [await self._records.get(_PARTS, k, bytes) or b"" for k in await self._part_keys(key)]
        )

    async def drop(self, key: str) -> None:
        for part in await self._part_keys(key):
            await self._records.delete(_PARTS, part)
        await self._records.delete(_INDEX, key)

    async def drop_abandoned(self, now: float) -> None:
        for key, upload in (await self._records.all(_INDEX, _Upload)).items():
            if upload.touched_at < now - KEPT_S:
                await self.drop(key)

"""Every version of every pack that this server has run, so that an old incident keeps its rules."""

from collections.abc import Mapping

from fieldapp.packs import CORE, Pack, Rulebook
from fieldapp.problems import INVALID_REQUEST
from fieldapp.store.records import Records


class PackArchive:
    def __init__(self, records: Records, current: Rulebook, region: str) -> None:
        if region not in current:
            raise INVALID_REQUEST(
                f"There is no pack for the region {region}. There are: {', '.join(current)}."
            )
        self._records = records
        self.current = dict(current)
        self._versions = {(pack.name, pack.version): pack for pack in self.current.values()}
        # Any pack may come into use after an incident opens, so a new incident pins them all.
        self.pins = {name: pack.version for name, pack in self.current.items()}
        shown = (name for name, pack in self.current.items() if any(rule.show for *_, rule in pack.rules()))
        self.on_every_device = {*CORE, region, *shown}

    async def keep_current(self) -> None:
        for (name, version), pack in self._versions.items():
            if await self._records.get("packs", f"{name}/{version}", Pack) is None:
                await self._records.put("packs", f"{name}/{version}", pack)

    async def get(self, name: str, version: str) -> Pack | None:
        key = f"{name}/{version}"
        if (name, version) not in self._versions and key.isprintable():
            if (pack := await self._records.get("packs", key, Pack)) is None:
                return None
            self._versions[name, version] = pack
        return self._versions.get((name, version))

    async def under(self, pins: Mapping[str, str]) -> Rulebook:
        """As on a device, the current version stands in for a pinned one that was never here."""
        pinned = {name: pack for name, version in pins.items() if (pack := await self.get(name, version))}
        return self.current | pinned

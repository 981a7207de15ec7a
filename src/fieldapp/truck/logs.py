"""Carry one incident's events each way, with their authors and the packs that they are read under."""

from collections.abc import Iterable
from urllib.parse import quote

import msgspec
from msgspec import Struct

from fieldapp.access.envelope import Rejected, check_envelope
from fieldapp.access.intake import EventResult, is_genuine
from fieldapp.access.keys import verifies
from fieldapp.packs import Pack
from fieldapp.store import Draft, Incident, Membership, Store
from fieldapp.store.canonical import NotCanonical
from fieldapp.store.chain import Fields, author_fields, signed_bytes
from fieldapp.truck.link import Link, Refused
from fieldapp.truck.progress import Progress, Tally, save_progress

# Small enough to get through between two cuts of a weak signal.
BATCH = 200
_KEPT_STAMP = ("service", "role", "call_sign", "sig", "suspect_time")
# No later offer would fare better.
_FINAL = ("author_revoked", "id_conflict")


class _Page(Struct):
    events: list[Fields]
    more: bool


class _Members(Struct):
    members: list[Membership]


class _Results(Struct):
    results: list[EventResult]


class LogSync:
    def __init__(self, store: Store, link: Link, incident: str, progress: Progress, tally: Tally) -> None:
        self._store, self._link, self._incident = store, link, incident
        self._progress, self._tally = progress, tally
        self._path = f"/incidents/{incident}"

    async def push(self, own: Incident) -> None:
        progress, log = self._progress, self._store.log
        if not progress.pushed:
            await self._push_packs(own)
        if waiting := set(progress.refused):
            again = [row for seq in sorted(waiting) for row in (await log.page(own.id, seq - 1, 1)).events]
            progress.refused = [seq for row in again for seq in await self._offer(own, [row])]
        while rows := (await log.page(own.id, progress.pushed, BATCH)).events:
            progress.refused += await self._offer(own, rows)
            progress.pushed = rows[-1][0]
            await save_progress(self._store, own.id, progress)

    async def _offer(self, own: Incident, rows: list[tuple[int, str]]) -> list[int]:
        """The `seq` of those that should be offered again."""
        events = [msgspec.json.decode(json, type=Fields) for _, json in rows]
        authors = [await self._store.devices.get(device) for device in {event["device"] for event in events}]
        batch = {"events": events, "memberships": [a.membership for a in authors if a], "packs": own.packs}
        results = (await self._link.ask(_Results, "POST", f"{self._path}/events", batch)).results
        again = []
        for (seq, _), result in zip(rows, results, strict=True):
            self._tally.events_sent += result.status == "stored"
            if result.error:
                self._tally.left.append(f"Event {result.id} of {own.id} was not taken: {result.error.detail}")
                if result.error.code not in _FINAL:
                    again.append(seq)
        return again

    async def pull(self, theirs: Incident) -> None:
        progress, more = self._progress, True
        await self._pull_packs(theirs)
        while more:
            asked = {"after": progress.pulled, "limit": BATCH}
            page = await self._link.ask(_Page, "GET", f"{self._path}/events", params=asked)
            if not page.events:
                return
            keys = await self._keys_of({event["device"] for event in page.events})
            drafts = [draft for event in page.events if (draft := self._draft(event, keys))]
            outcomes = await self._store.log.append(theirs.id, drafts, theirs.packs) if drafts else []
            for draft, outcome in zip(drafts, outcomes, strict=True):
                self._tally.events_received += outcome.status == "stored"
                if outcome.status == "conflict":
                    self._leave(draft.authored, "This server holds its id with other content.")
                # What came from there need not go back, unless a device's entry got in between.
                if outcome.seq == progress.pushed + 1:
                    progress.pushed = outcome.seq
            progress.pulled, more = page.events[-1]["seq"], page.more
            await save_progress(self._store, theirs.id, progress)

    def _leave(self, event: Fields, cause: str) -> None:
        self._tally.left.append(f"Event {event.get('id')} of {self._incident} was not fetched: {cause}")

    async def _keys_of(self, authors: Iterable[str]) -> dict[str, str | None]:
        """Authors who are new here become known, so that devices can name them and check their entries."""
        devices = self._store.devices
        known = {author: await devices.get(author) for author in authors}
        keys = {author: device.membership.public_key for author, device in known.items() if device}
        if len(keys) < len(known):
            for member in (await self._link.ask(_Members, "GET", f"{self._path}/members")).members:
                if member.device not in keys and is_genuine(member):
                    await devices.recognise(member)
                    keys[member.device] = member.public_key
        return keys

    def _draft(self, event: Fields, keys: dict[str, str | None]) -> Draft | None:
        """The central server has judged who may write. Only the form and the signature are checked again."""
        try:
            authored = author_fields(check_envelope(event))
            signed = signed_bytes(self._incident, authored)
        except (Rejected, NotCanonical) as error:
            self._leave(event, str(error))
            return None
        if "sig" in event and (key := keys.get(event["device"])) and not verifies(key, signed, event["sig"]):
            self._leave(event, "Its signature does not match its author's key.")
            return None
        return Draft(authored, signed, {name: event[name] for name in _KEPT_STAMP if name in event})

    async def _fetch_pack(self, name: str, version: str) -> Pack | None:
        try:
            return await self._link.ask(Pack, "GET", f"/packs/{quote(name, '')}/{quote(version, '')}")
        except Refused as refusal:
            if refusal.status == 404:
                return None
            raise

    async def _pull_packs(self, theirs: Incident) -> None:
        for name, version in theirs.packs.items():
            key = f"{name}/{version}"
            lacking = key.isprintable() and not await self._store.records.get("packs", key, Pack)
            if lacking and (pack := await self._fetch_pack(name, version)):
                await self._store.records.put("packs", key, pack)

    async def _push_packs(self, own: Incident) -> None:
        """Each version is settled once in an epoch, since a pack outweighs most logs."""
        records = self._store.records
        for name, version in own.packs.items():
            key, epoch = f"{name}/{version}", self._progress.epochs[1]
            if not key.isprintable() or await records.get("sync-packs", key, str) == epoch:
                continue
            if pack := await records.get("packs", key, Pack):
                if not await self._fetch_pack(name, version):
                    await self._link.request("POST", "/trucks/packs", pack)
                await records.put("sync-packs", key, epoch)

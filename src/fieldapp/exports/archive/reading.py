"""Open an archive, and check all of it: the manifest's signature, each chain, each author and each file."""

import lzma
import re
import zlib
from dataclasses import dataclass
from hashlib import sha256
from typing import IO
from zipfile import BadZipFile, ZipFile

import msgspec

from fieldapp.access.envelope import Rejected, check_envelope, seconds_of
from fieldapp.access.intake import is_genuine
from fieldapp.access.keys import verifies
from fieldapp.exports.archive.manifest import FORMAT, MANIFEST, SIGNATURE, Log, Manifest
from fieldapp.exports.photos import MAX_BYTES
from fieldapp.packs import Pack
from fieldapp.problems import ProblemType
from fieldapp.scene import Event
from fieldapp.scene.features.photos import UUID
from fieldapp.store import Blob, Draft, Membership
from fieldapp.store.chain import FIRST_LINK, Fields, author_fields, link, signed_bytes

INVALID_ARCHIVE = ProblemType("invalid_archive", 422, "The archive is damaged, altered or not an archive")

# Unpacked, for all but the photos: a small file can inflate to any size.
_MOST_TEXT_BYTES = 256 * 1024 * 1024
_PHOTO_TYPES = ("image/jpeg", "image/png", "image/webp", "image/heic")
_UNREADABLE = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError)
_MALFORMED = (msgspec.DecodeError, Rejected, ValueError, KeyError, RecursionError)


@dataclass(frozen=True)
class Archive:
    """One that has been found whole. Its photos stay in the file until they are asked for."""

    manifest: Manifest
    drafts: dict[str, list[Draft]]
    packs: list[Pack]
    file: ZipFile

    def photo(self, log: Log, photo: Blob) -> bytes:
        return _read(self.file, log.path_of(photo), photo.sha256)


def _read(file: ZipFile, path: str, digest: str | None = None) -> bytes:
    try:
        with file.open(path) as member:
            content = member.read(file.getinfo(path).file_size + 1)
    except KeyError:
        raise INVALID_ARCHIVE(f"The archive lacks {path}.") from None
    except _UNREADABLE:
        raise INVALID_ARCHIVE(f"The archive's {path} is damaged.") from None
    if digest is not None and sha256(content).hexdigest() != digest:
        raise INVALID_ARCHIVE(f"The archive's {path} was altered.")
    return content


def _manifest(file: ZipFile) -> Manifest:
    signed, signature = _read(file, MANIFEST), _read(file, SIGNATURE).decode("latin-1")
    try:
        if (version := msgspec.json.decode(signed, type=Fields)["format"]) != FORMAT:
            raise INVALID_ARCHIVE(
                f"The archive has format {version}, and this fieldapp reads {FORMAT}. Upgrade."
            )
        manifest = msgspec.json.decode(signed, type=Manifest)
        genuine = verifies(manifest.server, signed, signature) and all(map(is_genuine, manifest.members))
    except _MALFORMED as error:
        raise INVALID_ARCHIVE(f"The archive's {MANIFEST} cannot be read: {error}.") from None
    if not genuine:
        raise INVALID_ARCHIVE(f"The archive's {MANIFEST} was altered: a signature does not match.")
    return manifest


def _draft(incident: str, line: bytes) -> tuple[Draft, Event]:
    fields = check_envelope(msgspec.json.decode(line))
    for instant in ("at", "received_at"):
        seconds_of(fields[instant])
    authored = author_fields(fields)
    stamp = {name: value for name, value in fields.items() if name not in {*authored, "seq", "hash"}}
    return Draft(authored, signed_bytes(incident, authored), stamp), msgspec.convert(fields, Event)


def _drafts(file: ZipFile, log: Log, members: list[Membership]) -> list[Draft]:
    drafts, previous = [], FIRST_LINK
    keys = {member.device: member.public_key for member in members}
    for seq, line in enumerate(_read(file, log.path).splitlines(), 1):
        where = f"Incident {log.incident}: event seq {seq}"
        try:
            draft, event = _draft(log.incident, line)
        except _MALFORMED:
            raise INVALID_ARCHIVE(f"{where} cannot be read.") from None
        if event.seq != seq:
            raise INVALID_ARCHIVE(f"{where} is missing.")
        previous = link(previous, draft.signed, {"seq": seq, **draft.stamp})
        if previous != event.hash:
            raise INVALID_ARCHIVE(f"{where} ({event.id}) was altered.")
        sig = draft.stamp.get("sig")
        if not event.device or (
            sig is not None and not verifies(keys.get(event.device) or "", draft.signed, sig)
        ):
            raise INVALID_ARCHIVE(f"{where} ({event.id}) does not bear its author's signature.")
        drafts.append(draft)
    if (len(drafts), previous) != (log.last_seq, log.last_hash):
        raise INVALID_ARCHIVE(
            f"Incident {log.incident}: the log should end at seq {log.last_seq}, with hash {log.last_hash}."
        )
    return drafts


def _pack(file: ZipFile, path: str, digest: str) -> Pack:
    try:
        return msgspec.json.decode(_read(file, path, digest), type=Pack)
    except _MALFORMED as error:
        raise INVALID_ARCHIVE(f"The archive's {path} is not a pack: {error}.") from None


def _check_sizes(file: ZipFile) -> None:
    photos = [each.file_size for each in file.infolist() if each.filename.startswith("photos/")]
    if (
        max(photos, default=0) > MAX_BYTES
        or sum(e.file_size for e in file.infolist()) - sum(photos) > _MOST_TEXT_BYTES
    ):
        raise INVALID_ARCHIVE("The archive unpacks to more than an incident can hold.")


def read_archive(source: IO[bytes]) -> Archive:
    """Raises `invalid_archive`, naming the first fault. Nothing is unpacked to disk."""
    try:
        file = ZipFile(source)
    except _UNREADABLE:
        raise INVALID_ARCHIVE("The file is not a whole ZIP archive.") from None
    _check_sizes(file)
    manifest = _manifest(file)
    drafts = {log.incident: _drafts(file, log, manifest.members) for log in manifest.logs}
    archive = Archive(manifest, drafts, [_pack(file, *each) for each in manifest.packs.items()], file)
    listed = {MANIFEST, SIGNATURE, *manifest.packs, *(log.path for log in manifest.logs)}
    for log in manifest.logs:
        for photo in log.photos:
            if not re.fullmatch(UUID, photo.name) or photo.media_type not in _PHOTO_TYPES:
                raise INVALID_ARCHIVE(f"The archive's {log.path_of(photo)} is not a photo.")
            archive.photo(log, photo)
            listed.add(log.path_of(photo))
    paths = [each.filename for each in file.infolist() if not each.is_dir()]
    if stray := next((path for path in paths if path not in listed or paths.count(path) > 1), None):
        raise INVALID_ARCHIVE(f"The archive holds {stray}, which its manifest does not account for.")
    return archive

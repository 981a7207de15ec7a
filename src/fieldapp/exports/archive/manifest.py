"""What an archive holds, and where. The server that wrote it signs the manifest, which covers the rest."""

from typing import Annotated

from msgspec import Meta, Struct

from fieldapp.store import Blob, Membership

FORMAT = 1
MANIFEST, SIGNATURE = "manifest.json", "manifest.sig"
# An imported log's authors are no members of this server, so their memberships are kept as a file of the log.
MEMBERSHIPS_TYPE = "application/vnd.fieldapp.memberships+json"

IncidentId = Annotated[str, Meta(pattern=r"\A[A-Za-z0-9_-]{1,64}\Z")]


class Log(Struct, frozen=True):
    """`last_hash` covers every event, and each photo has its own digest."""

    incident: IncidentId
    last_seq: Annotated[int, Meta(ge=1)]
    last_hash: str
    packs: dict[str, str]
    photos: list[Blob]

    @property
    def path(self) -> str:
        return f"logs/{self.incident}.jsonl"

    def path_of(self, photo: Blob) -> str:
        return f"photos/{self.incident}/{photo.name}.{photo.media_type.removeprefix('image/')}"


class Manifest(Struct, frozen=True):
    """`logs` has the incident's own first. `packs` has the SHA-256 of each pack, by its path."""

    format: int
    server: str
    made_at: str
    logs: Annotated[list[Log], Meta(min_length=1)]
    members: list[Membership]
    packs: dict[str, str]

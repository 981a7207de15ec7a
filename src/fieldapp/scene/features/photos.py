"""Photos in the log (Valencia §8.5.3, §8.5.5). The bytes travel apart, so that they never delay an event."""

from typing import Annotated

from msgspec import Meta

from fieldapp.scene.events import Data
from fieldapp.scene.kinds import kind

UUID = "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$"


@kind("photo.taken", says=("Foto añadida", "Photo added"))
class PhotoTaken(Data, frozen=True):
    """A photo, and the SHA-256 of its original. A page without HTTPS cannot compute that, and leaves it out."""

    photo: Annotated[str, Meta(pattern=UUID)]
    sha256: Annotated[str, Meta(pattern="^[0-9a-f]{64}$")] | None = None
    size: Annotated[int, Meta(ge=0)] | None = None

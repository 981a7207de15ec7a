"""How far a sync has got, saved after each step, and what it has done."""

from dataclasses import dataclass, field

from msgspec import Struct

from fieldapp.store import Store


class Progress(Struct):
    """One incident. It holds only while neither server has been restored, which `epochs` tells."""

    epochs: tuple[str, str]
    pulled: int = 0
    pushed: int = 0
    # Our `seq` of each event that the central server refused, to be offered again.
    refused: list[int] = []
    # How many photos each side had when they were last found to have the same.
    photos: tuple[int, int] = (0, 0)


@dataclass
class Tally:
    events_sent: int = 0
    events_received: int = 0
    photos_sent: int = 0
    photos_received: int = 0
    erased: int = 0
    left: list[str] = field(default_factory=list)


async def load_progress(store: Store, incident: str, epochs: tuple[str, str]) -> Progress:
    saved = await store.records.get("sync", incident, Progress)
    return saved if saved and saved.epochs == epochs else Progress(epochs)


async def save_progress(store: Store, incident: str, progress: Progress) -> None:
    await store.records.put("sync", incident, progress)

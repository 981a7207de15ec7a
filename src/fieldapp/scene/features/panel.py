"""The orange panel of a vehicle that carries dangerous goods (Valencia §8.2.3)."""

from typing import Annotated

from msgspec import Meta

from fieldapp.scene.events import Data, Name
from fieldapp.scene.kinds import kind

HAZARD_CODE = r"X?[0-9]{2,3}|1\.[1-6][A-S]"
UN_NUMBER = "[0-9]{4}"


@kind(
    "panel.read",
    says=(
        "Panel naranja[ · peligro {hazard}][ · ONU {un}][ · {name}]",
        "Orange panel[ · hazard {hazard}][ · UN {un}][ · {name}]",
    ),
)
class PanelRead(Data, frozen=True):
    """An orange panel was seen: either number, both, or none for a blank one. `name` is what the table gave."""

    hazard: Annotated[str, Meta(pattern=f"^(?:{HAZARD_CODE})$")] | None = None
    un: Annotated[str, Meta(pattern=f"^{UN_NUMBER}$")] | None = None
    name: Name | None = None

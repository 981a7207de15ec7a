"""The control room calls units out."""

from typing import Annotated

from msgspec import Meta

from fieldapp.scene.events import Data, DeviceId, EventId
from fieldapp.scene.kinds import COMMANDER, kind


@kind(
    "unit.alerted",
    says=("Aviso de salida a {to}", "Call-out to {to}"),
    by=[{"role": "dispatcher"}, COMMANDER],
)
class UnitAlerted(Data, frozen=True):
    """These devices are called to the incident. Each sounds until someone answers on it."""

    to: Annotated[list[DeviceId], Meta(min_length=1, max_length=200)]


@kind(
    "unit.answered",
    says=("{going}", "{going}"),
    words={
        "going": {
            True: ("Responde al aviso: sale", "Answers the call-out: going"),
            False: ("Responde al aviso: no puede salir", "Answers the call-out: cannot go"),
        }
    },
    personal=True,
)
class UnitAnswered(Data, frozen=True):
    """The author's own answer to a call-out. It speaks for no other device."""

    alert: EventId
    going: bool

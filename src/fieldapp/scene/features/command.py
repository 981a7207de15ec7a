"""Who commands, at what level and from where (Gran Canaria, command, §2 and §3.g)."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from msgspec import Meta

from fieldapp.scene.entries import Entry
from fieldapp.scene.events import CallSign, Data, DeviceId, EventId, Name, Words
from fieldapp.scene.hooks import deviates, rule, view, voids
from fieldapp.scene.kinds import COMMANDER, kind
from fieldapp.scene.ledger import Ledger

NOT_OFFERED = rule(
    "command.not_offered",
    "No cuenta: el mando se le ofreció a otra persona",
    "Does not count: command was offered to someone else",
    "Gran Canaria, mando §3.g",
)
NO_TRANSFER = rule(
    "command.no_transfer",
    "Releva al Jefe de Incidente sin transferencia de mando",
    "Relieves the Incident Commander without a transfer of command",
    "Gran Canaria, mando §3.g",
)


@kind(
    "command.assumed",
    says=(
        "{holder} asume como {post}[ del sector {sector}][. Acepta: {offer}]",
        "{holder} takes over as {post}[ of sector {sector}][. Accepts: {offer}]",
    ),
    lists={"post": "gran-canaria/command_roles"},
    subject=("post", "sector"),
    value=("holder", "device"),
    by=COMMANDER,
)
class CommandAssumed(Data, frozen=True):
    """`holder` takes or is given a post: Jefe de Incidente, Mando Operativo or Director Técnico.

    Each post has one holder, or one for each `sector`. With `offer`, it accepts a transfer of command.
    """

    post: Literal["incident", "operations", "technical"]
    holder: CallSign
    device: DeviceId | None = None
    sector: Name | None = None
    offer: EventId | None = None


@kind(
    "command.offered",
    says=("Transferencia de mando ofrecida a {call_sign}", "Transfer of command offered to {call_sign}"),
    by=COMMANDER,
)
class CommandOffered(Data, frozen=True):
    """Offers the post taken by the event `command`. Its holder keeps it until the device `to` accepts."""

    command: EventId
    to: DeviceId
    call_sign: CallSign


@kind("command.declined", says=("No acepta: {offer}", "Declines: {offer}"), personal=True)
class CommandDeclined(Data, frozen=True):
    """Whoever was offered command turns it down."""

    offer: EventId


@kind(
    "command.level_set",
    says=("Nivel de respuesta {level}", "Response level {level}"),
    subject=(),
    cautious={"level": "max"},
    by=[COMMANDER, {"role": "dispatcher"}],
)
class LevelSet(Data, frozen=True):
    """From 1, which one station can handle, to 5, a civil protection emergency. Until it is set, it is 1."""

    level: Annotated[float, Meta(ge=1, le=5, multiple_of=1)]


@kind(
    "command.post_opened",
    says=("Puesto de Mando Avanzado establecido[: {place}]", "Forward command post set up[: {place}]"),
    subject=(),
    by=COMMANDER,
)
class CommandPostOpened(Data, frozen=True):
    """The PMA, from which the Jefe de Incidente works, is set up or moved."""

    place: Words | None = None


@kind(
    "sector.defined",
    says=("Sector {sector} establecido[: {bounds}]", "Sector {sector} set up[: {bounds}]"),
    subject=("sector",),
    by=COMMANDER,
)
class SectorDefined(Data, frozen=True):
    """A part of the hot zone with a Mando Operativo of its own. `bounds` gives its landmarks."""

    sector: Name
    bounds: Words | None = None


def _replaced(entry: Entry[Any], ledger: Ledger) -> list[CommandAssumed]:
    earlier = filter(None, map(ledger.get, entry.event.replaces or ()))
    return [other.data for other in earlier if isinstance(other.data, CommandAssumed)]


@voids(CommandAssumed, CommandDeclined)
def answered_anothers_offer(entry: Entry[Any], ledger: Ledger) -> str | None:
    offer = ledger.get(entry.data.offer) if entry.data.offer else None
    if offer is None or (isinstance(offer.data, CommandOffered) and offer.data.to == entry.event.device):
        return None
    # Whoever settles a conflict repeats the chosen event's data, its offer included.
    replaced = _replaced(entry, ledger)
    return None if len(replaced) > 1 and entry.data in replaced else NOT_OFFERED


@deviates(CommandAssumed)
def by_a_transfer(entry: Entry[CommandAssumed], ledger: Ledger) -> Iterator[str]:
    replaced = _replaced(entry, ledger)
    relieves = len(replaced) == 1 and replaced[0].device not in (None, entry.data.device)
    if entry.data.post == "incident" and relieves and not entry.data.offer:
        yield NO_TRANSFER


@view
def command(ledger: Ledger) -> dict[str, Any]:
    chief, level = ledger.decision(CommandAssumed, "incident", None), ledger.decision(LevelSet)
    return {
        "command": {
            "commander": chief.data.holder if chief else None,
            "level": int(level.data.level) if level else 1,
        }
    }

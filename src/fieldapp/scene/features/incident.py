"""Opening, joining and closing an incident; notes; undo."""

from typing import Annotated, Any, Literal

from msgspec import Meta

from fieldapp.scene.events import MAX_TEXT, Data, EventId, Name, Words
from fieldapp.scene.hooks import view
from fieldapp.scene.kinds import COMMANDER, kind
from fieldapp.scene.ledger import STRIKE, Ledger


@kind(
    "incident.opened",
    says=(
        "Incidente abierto: {type}[ en {place}][ ({drill})]",
        "Incident opened: {type}[ at {place}][ ({drill})]",
    ),
    words={
        "type": {
            "traffic": ("accidente de tráfico", "traffic accident"),
            "water": ("rescate acuático", "water rescue"),
            "tactic": ("táctica operativa", "operational tactic"),
            "other": ("otro siniestro", "other incident"),
        },
        "drill": {True: ("simulacro", "drill"), False: ("", "")},
    },
    subject=(),
    value=("type", "drill"),
    cautious={"drill": [False, True]},
)
class IncidentOpened(Data, frozen=True):
    """The incident begins. `packs` pins the version of each procedure that it runs under; `region` is its server's."""

    type: Literal["traffic", "water", "tactic", "other"]
    place: Annotated[str, Meta(max_length=MAX_TEXT)] | None = None
    drill: bool = False
    time_zone: Name | None = None
    packs: dict[str, str] = {}
    region: Name | None = None


@kind(
    "incident.closed", says=("Incidente cerrado", "Incident closed"), by=[COMMANDER, {"role": "dispatcher"}]
)
class IncidentClosed(Data, frozen=True):
    """The work is over. What an offline device sends later is still kept. Striking it reopens the incident."""


@kind(
    "incident.joined",
    says=("Dos incidentes unidos en uno", "Two incidents joined into one"),
    subject=(),
    value=(),
)
class IncidentJoined(Data, frozen=True):
    """This incident was opened apart for the same scene as `into`. Both logs are folded together from now on."""

    into: Name


@kind("unit.joined", says=("Se une al incidente", "Joins the incident"))
class UnitJoined(Data, frozen=True):
    """The author has the incident on screen for the first time."""


@kind("note.added", says=("{text}", "{text}"))
class NoteAdded(Data, frozen=True):
    """Free text for the timeline. A `clinical` note stays out of reports."""

    text: Words
    clinical: bool = False


@kind("note.withheld", says=("Nota marcada como clínica", "Note marked as clinical"))
class NoteWithheld(Data, frozen=True):
    """Marks a note as clinical afterwards. Striking it would not do: reports show what was struck."""

    note: EventId


@kind(STRIKE, says=("Anulado: {event}", "Struck: {event}"))
class EventStruck(Data, frozen=True):
    """Undo. The event stays in the log and no longer counts. Its author or a commander can strike it."""

    event: EventId


@view
def incident(ledger: Ledger) -> dict[str, Any]:
    opened = ledger.decision(IncidentOpened)
    return {
        "type": opened.data.type if opened else None,
        "drill": opened.data.drill if opened else False,
        "closed": bool(ledger.of(IncidentClosed)),
    }

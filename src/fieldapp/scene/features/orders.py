"""The command cycle: situation report, order, VRC and result report (Gran Canaria, command, Annex B)."""

from typing import Annotated, Literal

from msgspec import Meta

from fieldapp.scene.events import CallSign, Data, DeviceId, EventId, Name, Words
from fieldapp.scene.kinds import COMMANDER, Bilingual, kind

_PRIORITIES: dict[str, Bilingual] = {
    "routine": ("", ""),
    "urgent": ("urgente", "urgent"),
    "immediate": ("inmediata", "immediate"),
}
_RESULTS: dict[str, Bilingual] = {
    "under_way": ("en curso", "under way"),
    "done": ("cumplida", "done"),
    "failed": ("no conseguida", "not achieved"),
}


@kind(
    "situation.reported",
    says=(
        "Informe de situación (ISIT): {trend}[. Riesgos: {risks}][. Hace falta: {needs}][. {text}]",
        "Situation report (ISIT): {trend}[. Risks: {risks}][. Needed: {needs}][. {text}]",
    ),
    words={
        "trend": {
            "improving": ("mejora", "improving"),
            "stable": ("estable", "stable"),
            "worsening": ("empeora", "worsening"),
        }
    },
    lists={"risks": "gran-canaria/situation_risks", "needs": "gran-canaria/situation_needs"},
)
class SituationReported(Data, frozen=True):
    """ISIT: how the risk is going, and what the means at hand lack."""

    trend: Literal["improving", "stable", "worsening"]
    risks: list[Name] = []
    needs: list[Name] = []
    text: Words | None = None


@kind(
    "order.issued",
    says=(
        "Orden[ {priority}] a {to}: «{text}»[, en {due_min} min][. Sustituye a: {amends}]",
        "Order[ ({priority})] to {to}: “{text}”[, within {due_min} min][. It replaces: {amends}]",
    ),
    words={"priority": _PRIORITIES},
    by=COMMANDER,
)
class OrderIssued(Data, frozen=True):
    """OPORD, sent to devices. One that `amends` another ends it, if its author could cancel that one."""

    to: Annotated[list[DeviceId], Meta(min_length=1, max_length=1000)]
    text: Words
    priority: Literal["routine", "urgent", "immediate"] = "routine"
    due_min: Annotated[float, Meta(gt=0, le=10_080)] | None = None
    amends: EventId | None = None


@kind(
    "order.radioed",
    says=("Orden por radio a {to}: «{text}»", "Order by radio to {to}: “{text}”"),
    by=COMMANDER,
)
class OrderRadioed(Data, frozen=True):
    """An order given by voice, to call signs that need have no device. Its issuer logs what they answer."""

    to: Annotated[list[CallSign], Meta(min_length=1, max_length=1000)]
    text: Words


@kind("order.received", says=("Recibida. {order}", "Received. {order}"), personal=True)
class OrderReceived(Data, frozen=True):
    """The addressee has seen the order."""

    order: EventId


@kind(
    "order.understood",
    says=("Entendida y colacionada. {order}", "Understood and read back. {order}"),
    personal=True,
)
class OrderUnderstood(Data, frozen=True):
    """The addressee reads the order back."""

    order: EventId


@kind(
    "order.verified",
    says=("Verificada la colación de {device}. {order}", "Read-back of {device} verified. {order}"),
    personal=True,
)
class OrderVerified(Data, frozen=True):
    """The issuer confirms one addressee's read-back."""

    order: EventId
    device: DeviceId


@kind("order.queried", says=("Pide que se repita. {order}", "Asks for a repeat. {order}"), personal=True)
class OrderQueried(Data, frozen=True):
    """The addressee has not understood, and asks for the order again."""

    order: EventId


@kind("order.repeated", says=("Repetida. {order}", "Repeated. {order}"), personal=True)
class OrderRepeated(Data, frozen=True):
    """The issuer answers one `order.queried`, and the order sounds again for whoever asked."""

    order: EventId
    query: EventId


@kind(
    "order.declined",
    says=("No puede cumplirla: {reason}. {order}", "Cannot carry it out: {reason}. {order}"),
    lists={"reason": "gran-canaria/order_refusals"},
    personal=True,
)
class OrderDeclined(Data, frozen=True):
    """The addressee cannot do it. `reason` is an item of the pack's list, or their own words."""

    order: EventId
    reason: Words


@kind(
    "order.reported",
    says=("Resultado (IRE): {result}[ ({text})]. {order}", "Result (IRE): {result}[ ({text})]. {order}"),
    words={"result": _RESULTS},
    subject=("order", "device"),
    value=(),
    personal=True,
)
class OrderReported(Data, frozen=True):
    """IRE: how it has gone for the addressee `device`, who must be the author."""

    order: EventId
    device: DeviceId
    result: Literal["under_way", "done", "failed"]
    text: Words | None = None


@kind(
    "order.heard",
    says=("Oído por radio a {unit}: {said}. {order}", "Heard by radio from {unit}: {said}. {order}"),
    words={
        "said": {
            **_RESULTS,
            "read_back": ("colación correcta", "correct read-back"),
            "cannot": ("no puede cumplirla", "cannot carry it out"),
        }
    },
    subject=("order", "unit", "device"),
    value=(),
    personal=True,
)
class OrderHeard(Data, frozen=True):
    """What the issuer heard on the radio; never the addressee's own tap. An `order.issued` needs `device`."""

    order: EventId
    unit: CallSign
    said: Literal["read_back", "cannot", "under_way", "done", "failed"]
    device: DeviceId | None = None


@kind("order.cancelled", says=("Cancelada. {order}", "Cancelled. {order}"), personal=True)
class OrderCancelled(Data, frozen=True):
    """The issuer, or a commander of the issuer's service, calls the order off."""

    order: EventId


@kind(
    "order.dropped",
    says=("Enterado de la cancelación. {order}", "Cancellation acknowledged. {order}"),
    personal=True,
)
class OrderDropped(Data, frozen=True):
    """The addressee has seen that the order was cancelled or struck."""

    order: EventId

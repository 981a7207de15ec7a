"""Arriving: who is there, the first report, hazards, vehicles and the hand-over (Valencia §8.2)."""

from typing import Annotated, Literal

from msgspec import Meta

from fieldapp.scene.events import Data, Name, Service
from fieldapp.scene.features.call import SERVICE_WORDS
from fieldapp.scene.kinds import kind

TaskResult = Literal["pass", "fail", "na"]
TASK_WORDS = {
    "pass": ("hecho", "done"),
    "fail": ("pendiente", "to do"),
    "na": ("no aplica", "does not apply"),
}
TASK_CAUTION = {"result": ["fail", "na", "pass"]}
VehicleNumber = Annotated[int, Meta(ge=1, le=10_000)]


@kind(
    "service.moved",
    says=("{service}: {stage}", "{service}: {stage}"),
    words={
        "service": SERVICE_WORDS,
        "stage": {"on_scene": ("en el lugar", "on scene"), "left": ("deja el lugar", "leaves the scene")},
    },
    subject=("service",),
    cautious={"stage": ["on_scene", "left"]},
)
class ServiceMoved(Data, frozen=True):
    """A service's first crew arrives, or its last one leaves."""

    service: Service
    stage: Literal["on_scene", "left"]


@kind(
    "arrival.reported",
    says=("Informe de llegada transmitido[ ({form})]", "Arrival report sent[ ({form})]"),
    words={"form": {"plan": ("", ""), "methane": ("M/ETHANE", "M/ETHANE")}},
)
class ArrivalReported(Data, frozen=True):
    """The state of the scene was read out on the radio. Its words are derived from the log."""

    form: Literal["plan", "methane"] = "plan"


@kind(
    "service.briefed",
    says=("Situación traspasada a {service}", "Situation handed over to {service}"),
    words={"service": SERVICE_WORDS},
)
class ServiceBriefed(Data, frozen=True):
    """A service that has just arrived was told the first assessment, face to face."""

    service: Service


@kind(
    "arrival.checked",
    says=("{item}: {result}", "{item}: {result}"),
    words={"result": TASK_WORDS},
    lists={"item": "valencia/arrival_tasks"},
    subject=("item",),
    cautious=TASK_CAUTION,
)
class ArrivalChecked(Data, frozen=True):
    """A task of securing the scene. `fail` takes it back to pending."""

    item: Name
    result: TaskResult


@kind(
    "hazard.marked",
    says=("{hazard}: {status}", "{hazard}: {status}"),
    words={
        "status": {
            "present": ("riesgo PRESENTE", "hazard PRESENT"),
            "controlled": ("controlado", "under control"),
            "absent": ("no hay", "none"),
        }
    },
    lists={"hazard": "valencia/scene_hazards"},
    subject=("hazard",),
    cautious={"status": ["present", "controlled", "absent"]},
)
class HazardMarked(Data, frozen=True):
    """One hazard of the scene. A hazard that nobody has marked is unknown, not absent."""

    hazard: Name
    status: Literal["present", "controlled", "absent"]


@kind(
    "vehicle.described",
    says=("Vehículo {vehicle}: {category}", "Vehicle {vehicle}: {category}"),
    lists={"category": "valencia/call_answers"},
    subject=("vehicle",),
)
class VehicleDescribed(Data, frozen=True):
    """The type of one crashed vehicle, by the number that the crews give it."""

    vehicle: VehicleNumber
    category: Name


@kind(
    "vehicle.stabilised",
    says=("Vehículo {vehicle}, estabilización: {level}", "Vehicle {vehicle}, stabilisation: {level}"),
    lists={"level": "valencia/stabilisation"},
    subject=("vehicle",),
    cautious={"level": ["none", "emergency", "manual", "complete"]},
)
class VehicleStabilised(Data, frozen=True):
    """How far one vehicle has been stabilised (Annex II)."""

    vehicle: VehicleNumber
    level: Literal["none", "emergency", "manual", "complete"]

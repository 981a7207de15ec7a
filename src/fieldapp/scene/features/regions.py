"""What a regional tool answered, added to an incident. Each event holds its result, so it reads without the pack."""

from typing import Annotated

from msgspec import Meta

from fieldapp.scene.events import Data, Name
from fieldapp.scene.kinds import kind
from fieldapp.scene.regions.weather import Level

Headcount = Annotated[int, Meta(ge=0, le=999)]
_LARGEST_FIRST = [
    "Sujeto a la valoración prioritaria de MRM y MRI",
    "Urbano 4",
    "Urbano 3",
    "Urbano 2",
    "Forestal 2",
    "Urbano 1",
    "Forestal 1",
]


@kind(
    "mobilisation.set",
    says=(
        "Siniestro {code}: {mobilisation}[ · binomios: {pairs}][ · MRI: {mri}] · MRM: {mrm}",
        "Incident {code}: {mobilisation}[ · pairs: {pairs}][ · MRI: {mri}] · MRM: {mrm}",
    ),
    subject=(),
    value=("code", "mrm"),
    cautious={"mobilisation": _LARGEST_FIRST, "mrm": [True, False]},
)
class MobilisationSet(Data, frozen=True):
    """The incident's Badajoz code and minimum crew. `conditions` are those that call the MRM."""

    code: Name
    mobilisation: Name
    pairs: Headcount | None = None
    mri: Headcount | None = None
    mrm: bool = False
    conditions: list[Name] = []


@kind(
    "locality.set",
    says=("Localidad: {name}, zona {zone}, área de {area}", "Locality: {name}, zone {zone}, {area} area"),
    subject=(),
    value=("name",),
)
class LocalitySet(Data, frozen=True):
    """The locality of the incident, and the zone and area that cover it."""

    name: Name
    zone: Annotated[int, Meta(ge=0, le=999)]
    area: Name


@kind(
    "dual.assessed",
    says=(
        "Parque de {station}, dotación de {crew}: {dual}[ · apoyo: {support}][ · depende de {depends_on}]",
        "{station} station, crew of {crew}: {dual}[ · support: {support}][ · depends on {depends_on}]",
    ),
    words={
        "dual": {True: ("respuesta dual", "dual response"), False: ("sin respuesta dual", "no dual response")}
    },
    subject=(),
    value=("station", "dual"),
    cautious={"dual": [True, False]},
)
class DualAssessed(Data, frozen=True):
    """Whether a Gran Canaria station needs another's support for this incident."""

    station: Name
    crew: Headcount
    serious: bool = False
    dual: bool = False
    support: list[Name] = []
    depends_on: list[Name] = []


@kind(
    "weather.assessed",
    says=(
        "{hazard}[ en {gauge}][, {value} {unit}]: nivel {level}[ {red_unknown}]",
        "{hazard}[ at {gauge}][, {value} {unit}]: {level} level[ {red_unknown}]",
    ),
    lists={"hazard": "euskadi/weather_hazards"},
    words={
        "level": {
            "green": ("verde", "green"),
            "yellow": ("amarillo", "yellow"),
            "orange": ("naranja", "orange"),
            "red": ("rojo", "red"),
        },
        "red_unknown": {True: ("(umbral rojo desconocido)", "(red threshold not known)"), False: ("", "")},
    },
    subject=("hazard", "gauge"),
    value=("level",),
    cautious={"level": ["red", "orange", "yellow", "green"]},
)
class WeatherAssessed(Data, frozen=True):
    """The Basque warning level of one hazard: from a reading, or as officially declared when there is no `value`."""

    hazard: Name
    level: Level
    gauge: Name | None = None
    value: Annotated[float, Meta(ge=-1e6, le=1e6)] | None = None
    unit: Name | None = None
    red_unknown: bool = False

"""A point written for whoever must find it."""

from msgspec import Struct

from fieldapp.packs import Language
from fieldapp.scene.places.grids import grid_references
from fieldapp.scene.places.model import Place


class Forms(Struct, frozen=True):
    """One point, in each form that it is read out or passed on in."""

    decimal: str
    pilot: str
    """Degrees and decimal minutes, as an aircraft's navigator takes them. West is always W."""
    dms: str
    utm: str | None
    mgrs: str | None
    geo: str


def _minutes(degrees: float, letters: str, width: int) -> str:
    # Rounded as a whole number first, so that 59.9996' carries into the degrees.
    whole, thousandths = divmod(int(abs(degrees) * 60_000 + 0.5), 60_000)
    return f"{letters[degrees < 0]} {whole:0{width}}° {thousandths / 1000:06.3f}'"


def _seconds(degrees: float, letters: str) -> str:
    whole, tenths = divmod(int(abs(degrees) * 36_000 + 0.5), 36_000)
    return f"{whole}°{tenths // 600:02}'{tenths % 600 / 10:04.1f}\"{letters[degrees < 0]}"


def _decimal(degrees: float) -> str:
    return f"{'-' if degrees < 0 else ''}{int(abs(degrees) * 1e5 + 0.5) / 1e5:.5f}"


def forms_of(lat: float, lon: float) -> Forms:
    utm, mgrs = grid_references(lat, lon) or (None, None)
    return Forms(
        decimal=f"{_decimal(lat)}, {_decimal(lon)}",
        pilot=f"{_minutes(lat, 'NS', 2)} {_minutes(lon, 'EW', 3)}",
        dms=f"{_seconds(lat, 'NS')} {_seconds(lon, 'EW')}",
        utm=utm,
        mgrs=mgrs,
        geo=f"geo:{_decimal(lat)},{_decimal(lon)}",
    )


def road_text(place: Place, language: Language = "es") -> str | None:
    """Such as `A-7 km 12,3 sentido Valencia`."""
    if place.road is None or place.km is None:
        return None
    km = f"{place.km:.3f}".rstrip("0").rstrip(".").replace(".", "," if language == "es" else ".")
    way = f" {'sentido' if language == 'es' else 'towards'} {place.direction}" if place.direction else ""
    return f"{place.road} km {km}{way}"

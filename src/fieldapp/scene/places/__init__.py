"""Places as people type them, and as they are read out."""

from fieldapp.scene.places.forms import Forms, forms_of, road_text
from fieldapp.scene.places.incident import place_of, place_text
from fieldapp.scene.places.model import Place, PlaceError
from fieldapp.scene.places.reader import read_place

__all__ = ["Forms", "Place", "PlaceError", "forms_of", "place_of", "place_text", "read_place", "road_text"]

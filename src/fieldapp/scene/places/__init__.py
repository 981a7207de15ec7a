"""Places as people type them, and as they are read out."""

from fieldapp.scene.places.forms import Forms, forms_of, road_text
from fieldapp.scene.places.incident import place_of
from fieldapp.scene.places.model import Place, PlaceError
from fieldapp.scene.places.reader import read_place
from fieldapp.scene.summary import place_text

__all__ = ["Forms", "Place", "PlaceError", "forms_of", "place_of", "place_text", "read_place", "road_text"]

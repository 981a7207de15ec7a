"""The Basque operational tactics. `frontend/src/scene/tactics` is the twin; both pass `tests/cases/tactics.json`."""

from fieldapp.scene.tactics.callouts import PACK, Callout, callouts, entry
from fieldapp.scene.tactics.search import by_code, same_code, search

__all__ = ["PACK", "Callout", "by_code", "callouts", "entry", "same_code", "search"]

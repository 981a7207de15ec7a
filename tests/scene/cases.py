"""Reads `tests/cases/fold`, whose format `tests/cases/README.md` gives. The frontend's tests read the same files."""

import json
from datetime import datetime, timedelta
from pathlib import Path

from fieldapp.scene import Event

CASES = Path(__file__).parent.parent / "cases"
AUTHORS = json.loads((CASES / "authors.json").read_text(encoding="utf-8"))
START = datetime.fromisoformat("2026-06-01T10:00:00+02:00")


def fold_cases():
    return [
        {**case, "name": f"{path.stem}: {case['name']}"}
        for path in sorted((CASES / "fold").glob("*.json"))
        for case in json.loads(path.read_text(encoding="utf-8"))
    ]


def expand(events):
    """Whole events from their short form."""
    return [
        {
            "id": f"e{place + 1:03}",
            "at": (START + timedelta(minutes=place)).isoformat(),
            "data": {},
            "device": event.get("by", "chief"),
            **AUTHORS[event.get("by", "chief")],
            **{key: value for key, value in event.items() if key != "by"},
        }
        for place, event in enumerate(events)
    ]


def events_of(events):
    return [Event(**event) for event in expand(events)]


def project(actual, expected):
    """The part of `actual` that `expected` speaks of. Lists, and an empty object, are compared whole."""
    if isinstance(expected, dict) and expected and isinstance(actual, dict):
        return {key: project(actual.get(key), value) for key, value in expected.items()}
    if isinstance(expected, list) and isinstance(actual, list) and len(actual) == len(expected):
        return list(map(project, actual, expected))
    return actual

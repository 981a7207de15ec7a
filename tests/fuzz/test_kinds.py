"""A log cannot be edited, so whatever the API stores, the state and every export must be able to read.

The OpenAPI document leaves an event's `data` open. Here it is made from each kind's own fields, at their extremes.
"""

import os
import random

import pytest
from msgspec import inspect

from fieldapp.scene.kinds import all_kinds, fields_of
from tests.scene.cases import expand, fold_cases
from tests.support.client import unsigned, verdict

TEXTS = [
    "",
    " ",
    "0",
    "x",
    "<b>&\"'</i>",
    "=1+1",
    "{0} %s {a.b}",
    "\0\x1b\ufffe",
    "😀\u202e",
    "²",
    "__proto__",
    "ñ" * 200,
]
NUMBERS = [0, 1, -1, 2, 90, 360, 2**53 - 1, -(2**53) + 1]
TIMES = [
    "0001-01-01T00:00:00+23:59",
    "9999-12-31T23:59:59-23:59",
    "1969-12-31T23:59:59Z",
    "2026-03-29T02:30:00+01:00",
]
READINGS = [
    "state",
    "warnings",
    "log.csv",
    "scene.geojson",
    "scene.cot",
    "alert.cap",
    "report.pdf",
    "archive.zip",
]
# What the shared cases hold is what passes the patterns, and names the packs' items.
USUAL = {}
for event in (event for case in fold_cases() for event in expand(case["events"])):
    if isinstance(event.get("data"), dict):
        USUAL.setdefault(event["kind"], []).append(event["data"])


def extreme(node, chance, ids):
    match node:
        case inspect.Metadata():
            refers = (node.extra or {}).get("refers") and chance.random() < 0.7
            return chance.choice(ids) if refers else extreme(node.type, chance, ids)
        case inspect.UnionType():
            return extreme(chance.choice(node.types), chance, ids)
        case inspect.LiteralType():
            return chance.choice(node.values)
        case inspect.BoolType():
            return chance.random() < 0.5
        case inspect.IntType() | inspect.FloatType():
            low, high = (
                next((e for e in ends if e is not None), None)
                for ends in ((node.ge, node.gt), (node.le, node.lt))
            )
            fractions = [5e-324, 0.5, 1.7e308, -1.7e308] if isinstance(node, inspect.FloatType) else []
            numbers = [n for n in (*NUMBERS, *fractions, low, high) if n is not None]
            return chance.choice(
                [n for n in numbers if (low is None or n >= low) and (high is None or n <= high)]
            )
        case inspect.StrType():
            return chance.choice([*TEXTS, *TIMES[:2], chance.choice(ids), "W" * (node.max_length or 10_000)])
        case inspect.CollectionType():
            return [
                extreme(node.item_type, chance, ids)
                for _ in range((node.min_length or 0) + chance.randrange(3))
            ]
        case inspect.TupleType():
            return [extreme(each, chance, ids) for each in node.item_types]
        case inspect.DictType():
            return {chance.choice(TEXTS): extreme(node.value_type, chance, ids)}
        case inspect.StructType():
            return {field.encode_name: extreme(field.type, chance, ids) for field in node.fields}
        case inspect.DateTimeType() | inspect.DateType():
            return chance.choice([*TIMES, "0001-01-01", "9999-12-31"])
    return None


def odd_log(chance, device):
    kinds = [kind for name, kind in all_kinds().items() if name != "incident.joined"] * 3
    ids = [f"00000000-0000-4000-8000-{number:012}" for number in range(len(kinds))]
    for kind, event_id in zip(kinds, ids, strict=True):
        data, named = dict(chance.choice(USUAL.get(kind.name, [{}]))), [device, "v1", chance.choice(ids)]
        for field in fields_of(kind.struct):
            if chance.random() < 0.4 or (field.required and field.encode_name not in data):
                data[field.encode_name] = extreme(field.type, chance, named)
        at = chance.choice(TIMES) if chance.random() < 0.3 else f"2026-05-01T10:{chance.randrange(60):02}:00Z"
        yield unsigned(kind.name, data, id=event_id, at=at, replaces=chance.sample(ids, chance.randrange(2)))


def test_the_largest_zone_does_not_hold_up_the_report(shared_server):
    chief = shared_server.join(role="commander")
    incident = chief.open_incident()
    chief.record(incident, "sketch.chosen", USUAL["sketch.chosen"][0])
    chief.record(incident, "zones.set", {"hot_m": 100_000, "warm_m": 100_000})
    assert chief.get(f"/incidents/{incident}/report.pdf").content.startswith(b"%PDF")


@pytest.mark.parametrize("seed", range(3 * int(os.environ.get("FIELDAPP_FUZZ", "1"))))
def test_whatever_is_stored_can_be_folded_and_exported(shared_server, seed):
    chief, chance = shared_server.join(role="commander"), random.Random(seed)
    incident = chief.open_incident(chance.choice(["traffic", "water"]), place="39.47, -0.38")
    log = list(odd_log(chance, chief.id))
    verdicts = [
        verdict(r)
        for start in range(0, len(log), 500)
        for r in chief.send(incident, *log[start : start + 500])
    ]
    assert verdicts.count("stored") > len(log) / 2
    paths = ["/incidents", "/statistics", *(f"/incidents/{incident}/{reading}" for reading in READINGS)]
    statuses = {path: chief.get(path, days=36_500).status_code for path in paths}
    assert {path: status for path, status in statuses.items() if status not in (200, 409)} == {}

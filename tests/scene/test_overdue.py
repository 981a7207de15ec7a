"""`overdue` maps the seconds since a case's first event to what is overdue then: [order, addressee, reason]."""

import json

import pytest

from fieldapp.packs import built_in_packs
from fieldapp.scene import Ledger
from fieldapp.scene.overdue import overdue_orders
from tests.scene.cases import CASES, START, events_of


@pytest.mark.parametrize(
    "case", json.loads((CASES / "overdue.json").read_text(encoding="utf-8")), ids=lambda case: case["name"]
)
def test_shared_case(case):
    ledger = Ledger(events_of(case["events"]), built_in_packs())
    for seconds, expected in case["overdue"].items():
        found = overdue_orders(ledger, (int(START.timestamp()) + int(seconds)) * 1000)
        assert [[item.order.entry.id, item.addressee, item.reason] for item in found] == expected

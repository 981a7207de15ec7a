import json

import msgspec
import pytest

from fieldapp.packs import Row, Table, decide, holds
from tests.scene.cases import CASES

CONDITIONS = json.loads((CASES / "conditions.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CONDITIONS, ids=lambda case: case["name"])
def test_shared_case(case):
    row = msgspec.convert({"when": case["when"], "then": {}}, Row)
    assert holds(row.when, case["facts"]) is case["holds"]


def test_the_first_row_that_applies_decides():
    rows = [Row(when={"a": 1}, then={"row": 1}), Row(when={"b": 1}, then={"row": 2})]
    table = Table(source="", section="", rows=rows)
    assert decide(table, {"a": 1, "b": 1}) is rows[0]
    assert decide(table, {"b": 1}) is rows[1]
    assert decide(table, {}) is None

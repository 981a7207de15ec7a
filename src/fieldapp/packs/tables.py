"""The decision-table evaluator. `frontend/src/scene/tables.ts` is its twin and passes the same cases."""

from collections.abc import Mapping

from fieldapp.packs.model import Bounds, Condition, Row, Scalar, Table

Facts = Mapping[str, object]


def _same(fact: object, wanted: Scalar) -> bool:
    # Python holds True equal to 1; JavaScript does not.
    return fact == wanted and isinstance(fact, bool) == isinstance(wanted, bool)


def _within(fact: object, bounds: Bounds) -> bool:
    if isinstance(fact, bool) or not isinstance(fact, int | float):
        return False
    return (
        (bounds.gte is None or fact >= bounds.gte)
        and (bounds.gt is None or fact > bounds.gt)
        and (bounds.lte is None or fact <= bounds.lte)
        and (bounds.lt is None or fact < bounds.lt)
    )


def _meets(fact: object, wanted: Scalar | list[Scalar] | Bounds) -> bool:
    if isinstance(wanted, Bounds):
        return _within(fact, wanted)
    return any(_same(fact, option) for option in (wanted if isinstance(wanted, list) else [wanted]))


def holds(condition: Condition, facts: Facts) -> bool:
    """Whether the facts meet every part of the condition. A missing fact meets nothing."""
    return all(_meets(facts.get(name), wanted) for name, wanted in condition.items())


def decide(table: Table, facts: Facts) -> Row | None:
    """The first row that applies."""
    return next((row for row in table.rows if holds(row.when, facts)), None)

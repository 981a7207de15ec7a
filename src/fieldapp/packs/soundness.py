"""What any pack must get right, whoever reads it."""

from collections.abc import Iterator, Sequence

from fieldapp.packs.faults import Fault, Where, choices
from fieldapp.packs.model import Bounds, Item, Limit, Listing, Option, Pack, Question, Scalar, Table


def _repeated_ids(entries: Sequence[Item | Option], where: Where) -> Iterator[Fault]:
    first: dict[str, int] = {}
    for place, entry in enumerate(entries):
        if first.setdefault(entry.id, place) != place:
            yield Fault((*where, place, "id"), f"the id `{entry.id}` is used twice")
        if not entry.id.strip():
            yield Fault((*where, place, "id"), "the id is blank")


def _limit(limit: Limit, where: Where) -> Iterator[Fault]:
    figures = [each for each in (limit.min, limit.value, limit.max) if each is not None]
    if not figures:
        yield Fault(where, "a limit needs `value`, `min` or `max`")
    elif figures != sorted(figures):
        yield Fault(where, f"min, value and max must not decrease, but are {', '.join(map(str, figures))}")


def _is_empty(wanted: Scalar | list[Scalar] | Bounds) -> bool:
    if not isinstance(wanted, Bounds):
        return wanted == []
    lows = [each for each in (wanted.gte, wanted.gt) if each is not None]
    highs = [each for each in (wanted.lte, wanted.lt) if each is not None]
    if not (lows and highs):
        return not (lows or highs)
    return max(lows) > min(highs) or (max(lows) == min(highs) and max(lows) in (wanted.gt, wanted.lt))


def _wrong_answer(question: Question, wanted: Scalar | Bounds) -> str | None:
    if ids := [option.id for option in question.options]:
        return None if wanted in ids else f"`{wanted}` is not among its options{choices(str(wanted), ids)}"
    if question.unit is not None:
        return "it must be a number, or bounds such as {gte: 3}" if isinstance(wanted, bool | str) else None
    return None if isinstance(wanted, bool) else "with no `options` or `unit`, it must be true or false"


def _shown_table(table: Table, where: Where) -> Iterator[Fault]:
    for fact, question in table.asks.items():
        yield from _repeated_ids(question.options, (*where, "asks", fact, "options"))
        if question.options and question.unit is not None:
            yield Fault((*where, "asks", fact), "a question has `options` or a `unit`, not both")
    for place, row in enumerate(table.rows):
        here = (*where, "rows", place)
        if row.text is None:
            yield Fault(here, "a row that is shown needs a `text`, which is its answer")
        if not row.when and place < len(table.rows) - 1:
            yield Fault(here, "a row with no `when` always applies, so it must be the last")
        for fact, wanted in row.when.items():
            if fact not in table.asks:
                yield Fault((*here, "when", fact), f"`asks` has no such question{choices(fact, table.asks)}")
                continue
            for each in wanted if isinstance(wanted, list) else [wanted]:
                if cause := _wrong_answer(table.asks[fact], each):
                    yield Fault((*here, "when", fact), cause)


def unsound(pack: Pack) -> Iterator[Fault]:
    for section, name, rule in pack.rules():
        where = (section, name)
        if rule.source not in pack.sources:
            cause = f"`{rule.source}` is not in `sources`{choices(rule.source, pack.sources)}"
            yield Fault((*where, "source"), cause)
        if rule.show and rule.title is None:
            yield Fault(where, "what is shown needs a `title`")
        if isinstance(rule, Listing):
            yield from _repeated_ids(rule.items, (*where, "items"))
        elif isinstance(rule, Limit):
            yield from _limit(rule, where)
        else:
            for place, row in enumerate(rule.rows):
                for fact in (fact for fact, wanted in row.when.items() if _is_empty(wanted)):
                    yield Fault((*where, "rows", place, "when", fact), "no value can meet this")
            if rule.show:
                yield from _shown_table(rule, where)

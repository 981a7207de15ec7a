"""The register of event kinds. A kind is declared once, here in Python; the device gets it as data."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, Literal, TypeVar

import msgspec
from msgspec import Struct, inspect

from fieldapp.discovery import modules_of
from fieldapp.packs.model import Condition, Scalar
from fieldapp.scene.events import Data

D = TypeVar("D", bound=Data)
Bilingual = tuple[str, str]
Caution = Sequence[Scalar] | Literal["max", "min"]

COMMANDER: Condition = {"commands": True}
FIRE_COMMANDER: Condition = {"commands": True, "service": "fire"}


class InvalidData(ValueError):
    """The data of an event does not fit its kind. The message names the field and the cause."""


class Kind(Struct, frozen=True, kw_only=True):
    """What `kind` declares, and the fields of the struct that refer to something."""

    name: str
    struct: type[Data]
    says: Bilingual
    words: Mapping[str, Mapping[Any, Bilingual]]
    lists: Mapping[str, str]
    subject: tuple[str, ...] | None
    value: tuple[str, ...]
    cautious: Mapping[str, Caution]
    at_least: Mapping[str, str]
    by: Sequence[Condition]
    lifts: Condition | None
    personal: bool
    clinical: bool | tuple[str, ...]
    refers: Mapping[str, str]


_by_name: dict[str, Kind] = {}
_by_struct: dict[type[Data], Kind] = {}


def _target(node: inspect.Type) -> str | None:
    if isinstance(node, inspect.Metadata):
        return (node.extra or {}).get("refers") or _target(node.type)
    if isinstance(node, inspect.CollectionType):
        return _target(node.item_type)
    if isinstance(node, inspect.UnionType):
        return next(filter(None, map(_target, node.types)), None)
    return None


def fields_of(struct: type[Data]) -> tuple[inspect.Field, ...]:
    info = inspect.type_info(struct)
    assert isinstance(info, inspect.StructType)
    return info.fields


def kind(
    name: str,
    *,
    says: Bilingual,
    words: Mapping[str, Mapping[Any, Bilingual]] | None = None,
    lists: Mapping[str, str] | None = None,
    subject: tuple[str, ...] | None = None,
    value: tuple[str, ...] | None = None,
    cautious: Mapping[str, Caution] | None = None,
    at_least: Mapping[str, str] | None = None,
    by: Condition | Sequence[Condition] = (),
    lifts: Condition | None = None,
    personal: bool = False,
    clinical: bool | tuple[str, ...] = False,
) -> Callable[[type[D]], type[D]]:
    """Declare an event kind on the struct of its `data`.

    says: its sentence in Spanish and English. `{field}` is filled in; `[…]` is left out when a field in it is empty.
    words: for a field, the words for each of its values.
    lists: for a field, the `pack/list` whose item it names.
    subject: makes it a decision. Events with the same values in these fields compete; `()` is one for the
        whole incident. Without it, each event is a fact of its own.
    value: the fields that make a conflict when they differ. By default, all but the subject.
    cautious: what rules during a conflict: a field's values, most cautious first, or "max" or "min".
    at_least: a field that is invalid when smaller than another.
    by: who should do it, as conditions on `service`, `role` and `commands`, any of which is enough.
        Anyone else's event counts, and is a deviation.
    lifts: the data that lifts a safeguard. Such an event counts only from a commander, and only a commander
        can strike an event of the kind that raised it.
    personal: only its author can strike it.
    clinical: keeps the event, or just these fields, out of reports (Valencia §10).
    """

    def register(struct: type[D]) -> type[D]:
        fields = fields_of(struct)
        names = [field.encode_name for field in fields]
        named = {*(subject or ()), *(value or ()), *(cautious or ()), *(words or ()), *(lists or ())}
        if name in _by_name or not named <= set(names):
            raise TypeError(f"{name} is declared twice, or names a field that it lacks")
        _by_name[name] = _by_struct[struct] = Kind(
            name=name,
            struct=struct,
            says=says,
            words=words or {},
            lists=lists or {},
            subject=subject,
            value=tuple(n for n in names if n not in (subject or ())) if value is None else value,
            cautious=cautious or {},
            at_least=at_least or {},
            by=[by] if isinstance(by, dict) else list(by),
            lifts=lifts,
            personal=personal,
            clinical=clinical,
            refers={field.encode_name: target for field in fields if (target := _target(field.type))},
        )
        return struct

    return register


@cache
def all_kinds() -> Mapping[str, Kind]:
    modules_of("fieldapp.scene.features")
    return _by_name


def kind_of(struct: type[Data]) -> Kind:
    return _by_struct[struct]


def check_data(kind_name: str, data: object) -> Data | None:
    """Read `data` as its kind's struct. A kind that this version does not know gives None."""
    spec = all_kinds().get(kind_name)
    if spec is None:
        return None
    try:
        parsed = msgspec.convert(data, spec.struct)
    except msgspec.ValidationError as error:
        raise InvalidData(f"{kind_name}: {error}") from error
    for larger, smaller in spec.at_least.items():
        if getattr(parsed, larger) < getattr(parsed, smaller):
            raise InvalidData(f"{kind_name}: `{larger}` cannot be less than `{smaller}`")
    return parsed

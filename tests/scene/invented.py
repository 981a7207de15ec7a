"""Logs that make no sense but are valid: references to the wrong kind, figures at their limits, odd names."""

from msgspec import inspect

from fieldapp.packs import built_in_packs
from fieldapp.scene import InvalidData, check_data
from fieldapp.scene.kinds import all_kinds, fields_of
from tests.scene.cases import AUTHORS, expand

LENGTH = 60
IDS = [f"e{n:03}" for n in range(1, LENGTH + 1)]
NAMES = ["__proto__", "constructor", "Cabo 1", " cabo 1", "İß", "1", "fire_engine-1", "wreck-1"]
KNOWN = {"event": IDS, "device": sorted(AUTHORS), "victim": NAMES[:3]}


def value_of(node, names, chance):
    match node:
        case inspect.Metadata():
            return value_of(node.type, names, chance)
        case inspect.UnionType():
            return value_of(chance.choice(node.types), names, chance)
        case inspect.LiteralType():
            return chance.choice(node.values)
        case inspect.BoolType():
            return chance.random() < 0.5
        case inspect.IntType() | inspect.FloatType():
            return chance.choice([edge for edge in (node.ge, node.le, 1, 5) if edge is not None])
        case inspect.StrType():
            return chance.choice(names)
        case inspect.CollectionType():
            return [value_of(node.item_type, names, chance) for _ in range(chance.randrange(3))]
        case inspect.TupleType():
            return [value_of(each, names, chance) for each in node.item_types]
        case inspect.StructType():
            return {field.encode_name: value_of(field.type, names, chance) for field in node.fields}
        case inspect.DictType():
            return {}
    return None


def names_for(spec, field):
    if field not in spec.lists:
        return KNOWN.get(spec.refers.get(field), NAMES)
    pack, listing = spec.lists[field].split("/")
    return [*NAMES[:2], *(item.id for item in built_in_packs()[pack].lists[listing].items[:8])]


def invented_log(chance):
    kinds = sorted(all_kinds().items())
    events = [{"kind": "incident.opened", "data": {"type": "traffic"}}]
    while len(events) < LENGTH:
        kind, spec = chance.choice(kinds)
        data = {
            field.encode_name: value_of(field.type, names_for(spec, field.encode_name), chance)
            for field in fields_of(spec.struct)
            if field.required or chance.random() < 0.5
        }
        try:
            check_data(kind, data)
        except InvalidData:
            continue
        by = chance.choice(sorted(AUTHORS))
        events.append({"kind": kind, "data": data, "by": by, "replaces": chance.sample(IDS, 10)})
    return expand(events)

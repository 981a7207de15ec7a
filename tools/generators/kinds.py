"""Hand the event kinds to the device: their rules, their types and their words."""

import json
from pathlib import Path
from typing import Any

import msgspec
from msgspec import inspect

from fieldapp.packs import built_in_packs
from fieldapp.scene import sentences
from fieldapp.scene.hooks import RULES
from fieldapp.scene.kinds import Kind, all_kinds, fields_of

_PLAIN = {
    inspect.StrType: "string",
    inspect.DateTimeType: "string",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.BoolType: "boolean",
    inspect.NoneType: "null",
    inspect.AnyType: "unknown",
}


def _typescript(node: inspect.Type) -> str:
    match node:
        case inspect.Metadata():
            return _typescript(node.type)
        case inspect.UnionType():
            return " | ".join(map(_typescript, node.types))
        case inspect.LiteralType():
            return " | ".join(map(json.dumps, node.values))
        case inspect.CollectionType():
            return f"({_typescript(node.item_type)})[]"
        case inspect.TupleType():
            return f"[{', '.join(map(_typescript, node.item_types))}]"
        case inspect.DictType():
            return f"Record<string, {_typescript(node.value_type)}>"
        case inspect.StructType():
            members = (
                f"{f.encode_name}{'' if f.required else '?'}: {_typescript(f.type)}" for f in node.fields
            )
            return f"{{ {'; '.join(members)} }}"
    return _PLAIN[type(node)]


def _inline(node: Any, definitions: dict[str, Any], is_schema: bool = True) -> Any:
    """A schema with no references and no prose, since it is part of the first screen's download."""
    if isinstance(node, list):
        return [_inline(each, definitions) for each in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        return _inline(definitions[node["$ref"].rpartition("/")[2]], definitions)
    return {
        key: _inline(value, definitions, not (is_schema and key == "properties"))
        for key, value in node.items()
        if not (is_schema and key in ("title", "description", "default"))
    }


def _rules(spec: Kind) -> dict[str, Any]:
    schema = msgspec.json.schema(spec.struct)
    defaults = {
        field.encode_name: field.default
        if field.default_factory is msgspec.NODEFAULT
        else field.default_factory()
        for field in fields_of(spec.struct)
        if not field.required
    }
    optional = {
        "defaults": defaults,
        "value": spec.value if spec.subject is not None else (),
        "cautious": spec.cautious,
        "atLeast": spec.at_least,
        "by": spec.by,
        "lifts": spec.lifts,
        "personal": spec.personal,
        "clinical": spec.clinical,
        "refers": spec.refers,
    }
    subject = {} if spec.subject is None else {"subject": spec.subject}
    return {"schema": _inline(schema, schema["$defs"]), **subject, **{k: v for k, v in optional.items() if v}}


def _words(spec: Kind) -> dict[str, Any]:
    words = {
        name: {value if isinstance(value, str) else json.dumps(value): said for value, said in values.items()}
        for name, values in spec.words.items()
    }
    return {"says": spec.says, "words": words, "lists": spec.lists}


def _write_json(path: Path, content: object) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(msgspec.json.format(msgspec.json.encode(content), indent=1) + b"\n")


def generate(root: Path) -> None:
    folder = root / "frontend/src/generated"
    kinds = dict(sorted(all_kinds().items()))
    _write_json(folder / "kind-rules.json", {name: _rules(spec) for name, spec in kinds.items()})
    phrases = {
        "unreadable": sentences.UNREADABLE,
        "missing": sentences.MISSING,
        "withheld": sentences.WITHHELD,
        "unknownDevice": sentences.UNKNOWN_DEVICE,
        "true": sentences.YES_NO[True],
        "false": sentences.YES_NO[False],
    }
    _write_json(
        folder / "kind-words.json",
        {
            "kinds": {n: _words(s) for n, s in kinds.items()},
            "rules": dict(sorted(RULES.items())),
            "phrases": phrases,
        },
    )
    members = "".join(
        f'  "{name}": {_typescript(inspect.type_info(s.struct))};\n' for name, s in kinds.items()
    )
    (folder / "kinds.ts").write_text(
        f"// Written by `make generate` from src/fieldapp/scene/features.\nexport interface KindInput {{\n{members}}}\n",
        encoding="utf-8",
    )
    # Only the frontend's tests read this; a device downloads its packs.
    _write_json(root / "frontend/.cache/packs.json", dict(built_in_packs()))

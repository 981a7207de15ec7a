"""The JSON Schema of a pack's file, for editors."""

import msgspec

from fieldapp.packs.model import PackFile


def json_schema() -> bytes:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **msgspec.json.schema(PackFile)}
    return msgspec.json.format(msgspec.json.encode(schema), indent=2) + b"\n"

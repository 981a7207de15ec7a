"""Publish the JSON Schema of a pack's file."""

from pathlib import Path

from fieldapp.packs.schema import json_schema


def generate(root: Path) -> None:
    (root / "docs/pack.schema.json").write_bytes(json_schema())

"""Ask a scene tool as the API does, and read the regional cases."""

import json
from pathlib import Path

import msgspec
import pytest

from fieldapp.packs import built_in_packs
from fieldapp.scene.tools import ToolError, run_tool


def regional_cases(name):
    return json.loads((Path(__file__).parents[1] / "cases/regions" / f"{name}.json").read_text("utf-8"))


def ask(tool, /, **keys):
    answer = run_tool(tool, {key: str(value) for key, value in keys.items()}, built_in_packs())
    return msgspec.json.decode(msgspec.json.encode(answer))


def refusal(tool, /, **keys):
    with pytest.raises(ToolError) as caught:
        ask(tool, **keys)
    return caught.value

"""A scene tool's answer in the format asked for: its data, or with `format=png` its picture."""

import importlib
from collections.abc import Mapping
from typing import Any

from fieldapp.packs import Rulebook
from fieldapp.scene.tools import ToolError, all_tools, run_tool


def answer_of(name: str, params: Mapping[str, str], rules: Rulebook) -> Any:
    """A picture comes as bytes."""
    wanted = params.get("format", "json").strip().lower()
    declared = any(key.name == "format" for tool in all_tools() if tool.name == name for key in tool.keys)
    answer = run_tool(name, {k: v for k, v in params.items() if declared or k != "format"}, rules)
    if wanted == "json":
        return answer
    if wanted != "png":
        raise ToolError(f"`format` must be json or png, not {wanted!r}")
    module = f"fieldapp.exports.pictures.{name}"
    try:
        draw = importlib.import_module(module).draw
    except ModuleNotFoundError as error:
        if not module.startswith(error.name or "?"):
            raise
        raise ToolError(f"`{name}` has no picture: its only `format` is json") from None
    return draw(answer, params.get("lang", "es").strip().lower())

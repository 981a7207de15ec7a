"""The register of scene tools, and the reading of their keys from a query string or a command line."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, TypeVar, get_type_hints

import msgspec
from msgspec import Struct, inspect

from fieldapp.discovery import modules_of
from fieldapp.packs import Language, Rulebook

_TRUTH = {
    "true": True,
    "1": True,
    "yes": True,
    "si": True,
    "sí": True,
    "": True,
    "false": False,
    "0": False,
    "no": False,
}
_NUMBER = re.compile(r"[+-]?(\d{1,15}([.,]\d{1,15})?|[.,]\d{1,15})", re.ASCII)
_F = TypeVar("_F", bound=Callable[[Any, Rulebook], object])


class ToolError(ValueError):
    """Input that a tool cannot use. Ambiguous input comes with `candidates`."""

    def __init__(
        self, detail: str, *, status: int = 400, code: str | None = None, candidates: Sequence[Any] = ()
    ) -> None:
        super().__init__(detail)
        self.detail = detail
        self.status = status
        self.code = code or ("ambiguous" if candidates else "not_found" if status == 404 else "invalid_input")
        self.candidates = list(candidates)


class Query(Struct, frozen=True, kw_only=True):
    """The keys of a tool. Every tool answers in Spanish unless asked otherwise."""

    lang: Language = "es"


class Tool(Struct, frozen=True):
    name: str
    pack: str | None
    query: type[Query]
    run: Callable[[Any, Rulebook], object]

    @property
    def summary(self) -> str:
        return (self.run.__doc__ or "").strip().partition("\n")[0]

    @property
    def keys(self) -> tuple[inspect.Field, ...]:
        info = inspect.type_info(self.query)
        assert isinstance(info, inspect.StructType)
        return info.fields


_tools: list[Tool] = []
DEFAULT_PACK = "valencia"


def tool(name: str, *, pack: str | None = None) -> Callable[[_F], _F]:
    """Declare a tool: a function of (`query`: its `Query`, the rulebook). With `pack`, the key `pack` picks it."""

    def register(run: _F) -> _F:
        _tools.append(Tool(name, pack, get_type_hints(run)["query"], run))
        return run

    return register


@cache
def all_tools() -> Sequence[Tool]:
    modules_of("fieldapp.scene.tools")
    return sorted(_tools, key=lambda found: (found.name, found.pack or ""))


def _plain(node: inspect.Type) -> inspect.Type:
    """The type behind annotations and `| None`."""
    if isinstance(node, inspect.Metadata):
        return _plain(node.type)
    if isinstance(node, inspect.UnionType):
        return _plain(next(each for each in node.types if not isinstance(each, inspect.NoneType)))
    return node


def _read(key: str, text: str, node: inspect.Type) -> object:
    word = text.strip().lower()
    if isinstance(node, inspect.BoolType):
        if word not in _TRUTH:
            raise ToolError(f"`{key}` must be true or false, not {text!r}")
        return _TRUTH[word]
    if isinstance(node, inspect.IntType | inspect.FloatType):
        word = word.replace("−", "-")
        if not _NUMBER.fullmatch(word):
            raise ToolError(f"`{key}` must be a number, not {text!r}")
        number = float(word.replace(",", "."))
        return math.trunc(number) if number.is_integer() else number
    if isinstance(node, inspect.LiteralType):
        for value in node.values:
            if str(value).lower() == word:
                return value
        raise ToolError(f"`{key}` must be one of {', '.join(map(str, node.values))}, not {text!r}")
    return text


def _find(name: str, pack: str) -> Tool:
    named = [found for found in all_tools() if found.name == name]
    if not named:
        names = ", ".join(sorted({found.name for found in all_tools()}))
        raise ToolError(f"There is no tool {name!r}. The tools are: {names}", status=404, code="unknown_tool")
    for found in named:
        if found.pack in (None, pack):
            return found
    raise ToolError(f"`pack` must be one of {', '.join(str(found.pack) for found in named)}, not {pack!r}")


def run_tool(name: str, params: Mapping[str, str], rules: Rulebook) -> Any:
    """Answer one question. A misspelt key is refused, since ignoring it would give a wrong answer."""
    found = _find(name, params.get("pack", DEFAULT_PACK).strip().lower())
    keys = {field.encode_name: field for field in found.keys}
    values = {}
    for key, text in params.items():
        if key in keys:
            values[key] = _read(key, text, _plain(keys[key].type))
        elif not (key == "pack" and found.pack):
            raise ToolError(f"`{name}` has no key {key!r}. Its keys are: {', '.join(keys)}")
    if missing := [key for key, field in keys.items() if field.required and key not in values]:
        raise ToolError(f"`{name}` needs `{'`, `'.join(missing)}`")
    try:
        query = msgspec.convert(values, found.query)
    except msgspec.ValidationError as error:
        raise ToolError(str(error).replace("$.", "")) from error
    return found.run(query, rules)

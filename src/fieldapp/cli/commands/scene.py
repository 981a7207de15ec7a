"""Ask a scene tool, with no server."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click
import msgspec
import yaml
from msgspec import inspect

from fieldapp.cli import Refusal
from fieldapp.cli.options import data_option
from fieldapp.exports.answers import answer_of
from fieldapp.scene.rulebook import load_packs
from fieldapp.scene.tools import Tool, ToolError, all_tools


def _params(words: Sequence[str]) -> dict[str, str]:
    """`--key value`, `--key=value`, or `--key` alone for true."""
    params: dict[str, str] = {}
    rest = list(words)
    while rest:
        word = rest.pop(0)
        if not word.startswith("--"):
            raise ToolError(f"{word!r} follows no key. Write --key value, and quote a value with spaces")
        key, equals, value = word[2:].partition("=")
        if not equals and rest and not rest[0].startswith("--"):
            value = rest.pop(0)
        value = value.encode(errors="replace").decode()
        if params.setdefault(key.replace("-", "_"), value) != value:
            raise ToolError(f"--{key} is given twice, with different values")
    return params


def _values(node: inspect.Type) -> str:
    match node:
        case inspect.Metadata():
            return _values(node.type)
        case inspect.UnionType():
            return _values(node.types[0])
        case inspect.LiteralType():
            return " " + "|".join(map(str, node.values))
        case inspect.BoolType():
            return ""
    return " TEXT" if isinstance(node, inspect.StrType) else " N"


def _usage(tool: Tool) -> str:
    words = [tool.name, *([f"--pack {tool.pack}"] if tool.pack else [])]
    for key in tool.keys:
        if key.name != "lang":
            option = f"--{key.encode_name.replace('_', '-')}{_values(key.type)}"
            words.append(option if key.required else f"[{option}]")
    return " ".join(words)


class _SceneCommand(click.Command):
    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Tools (all take --lang es|en)"):
            formatter.write_dl([(_usage(tool), tool.summary) for tool in all_tools()], col_max=2)


@click.command(
    "scene",
    cls=_SceneCommand,
    context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]},
)
@data_option
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@click.option(
    "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write the answer to this file."
)
@click.argument("tool")
@click.argument("keys", nargs=-1, type=click.UNPROCESSED, metavar="[--key value]...")
def scene(data: Path, as_json: bool, output: Path | None, tool: str, keys: tuple[str, ...]) -> None:
    """Ask what the procedures say. Needs no server."""
    try:
        answer = answer_of(tool, _params(keys), load_packs(data))
    except ToolError as error:
        candidates = (
            f" (candidates: {msgspec.json.encode(error.candidates).decode()})" if error.candidates else ""
        )
        raise Refusal(" ".join(f"{error.detail}{candidates}".split())) from error
    if isinstance(answer, bytes):
        if output is None and sys.stdout.isatty():
            raise Refusal("A picture needs a file: add --output FILE.")
        content = answer
    elif as_json:
        content = msgspec.json.encode(answer) + b"\n"
    else:
        plain = msgspec.json.decode(msgspec.json.encode(answer))
        content = yaml.safe_dump(plain, allow_unicode=True, sort_keys=False, width=110, encoding="utf-8")
    if output:
        output.write_bytes(content)
    else:
        click.echo(content, nl=False)


COMMAND = scene

"""Read a service's YAML files, keeping the line of every value."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import msgspec
import yaml

from fieldapp.packs.faults import Fault, PackError, Where
from fieldapp.packs.loader import SECTIONS, YAML
from fieldapp.packs.model import PackFile

_SUFFIXES = (".yaml", ".yml")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# YAML reads 010 as 8 and 1:30 as 90; in Spain 1.200 is a thousand and two hundred.
_MISREAD_NUMBER = re.compile(r"[-+]?(0\d+|.*:.*|[1-9]\d{0,2}\.\d{3}|\.inf|\.nan|\d{16,})", re.IGNORECASE)
_LONG_FILE = 50_000
_DEEPEST = 20
_MOST_VALUES = 500_000
_HINTS = {
    "Invalid enum value": "A list is shown as `checklist` or `reference`",
    "Expected `str": "Put the text in quotes",
    "Expected `int | float": "Write a bare number, with a decimal point: 2.5",
    "Expected `object`, got `str`": "A text is written {es: ..., en: ...}",
    "Expected `object | null`, got `str`": "A text is written {es: ..., en: ...}",
    "Object contains unknown field": "Check its spelling, and put in quotes any text with a comma",
}


@dataclass(frozen=True)
class OwnFile:
    path: Path
    content: PackFile
    lines: dict[Where, int]

    def tell(self, fault: Fault) -> str:
        return _told(self.path, self.lines, fault)


def _told(path: Path, lines: dict[Where, int], fault: Fault) -> str:
    where = fault.where
    line = next((lines[where[:end]] for end in range(len(where), 0, -1) if where[:end] in lines), 1)
    trail = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in where)[1:]
    return f"{path}:{line}: {trail}{': ' * bool(trail)}{' '.join(fault.cause.split())}"


def _text(path: Path) -> str:
    raw = path.read_bytes()
    try:
        text = raw.decode(next((name for mark, name in _MARKS.items() if raw.startswith(mark)), "utf-8-sig"))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise PackError(f"{path}:{line}: this is not UTF-8 text. Save the file as UTF-8") from error
    # Text pasted from a word processor or a PDF must read as it looks.
    return unicodedata.normalize("NFC", text).replace("\xa0", " ")


def _survey(node: yaml.Node, where: Where, lines: dict[Where, int]) -> Iterator[Fault]:
    """Fills `lines`, and finds what YAML would misread without a word."""
    if len(where) > _DEEPEST or len(lines) > _MOST_VALUES:
        raise RecursionError
    kind = node.tag.rpartition(":")[2]
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            here = (*where, str(key.value))
            first, lines[here] = lines.get(here), key.start_mark.line + 1
            if first:
                yield Fault(here, f"this key is also on line {first}, and only one of them would count")
            elif not key.tag.endswith((":str", ":merge")):
                yield Fault(here, "this key is not text. Put it in quotes; write a decimal as 2.5, not 2,5")
            else:
                yield from _survey(value, here, lines)
    elif isinstance(node, yaml.SequenceNode):
        for place, value in enumerate(node.value):
            lines[*where, place] = value.start_mark.line + 1
            yield from _survey(value, (*where, place), lines)
    elif kind in ("int", "float") and _MISREAD_NUMBER.fullmatch(node.value):
        yield Fault(
            where, f"{node.value} could be misread. Write a plain number, as 1200 or 1.2, or quote it"
        )
    elif kind not in ("str", "int", "float", "bool", "null"):
        yield Fault(where, f"{node.value} is read as a {kind}. Put it in quotes")
    elif re.search("[\0\ud800-\udfff]", node.value):
        yield Fault(where, "this text has an escape that is no character")


def _invalid(content: object) -> Iterator[Fault]:
    """msgspec names no key of a mapping in its errors, so each part is tried alone."""
    if not isinstance(content, dict):
        yield Fault((), f"a pack's file needs at least one of: title, {', '.join(SECTIONS)}")
        return
    for section, parts in content.items():
        apart = section in SECTIONS and isinstance(parts, dict)
        for name, part in parts.items() if apart else [("", parts)]:
            try:
                msgspec.convert({section: {name: part} if apart else part}, PackFile)
            except msgspec.ValidationError as error:
                cause, _, trail = str(error).partition(" - at ")
                steps = [key or int(place) for key, place in re.findall(r"\.(\w+)|\[(\d+)\]", trail)]
                if "[...]" in trail.replace(f"{section}[...]", "", 1):  # A key of `when` or `asks`.
                    steps = steps[
                        : next(n for n, step in enumerate(steps) if step in ("when", "asks", "then", "facts"))
                        + 1
                    ]
                unknown = re.findall(r"unknown field `(.*)`", cause)
                hint = next((f". {hint}" for start, hint in _HINTS.items() if cause.startswith(start)), "")
                where = (section, name, *steps[1:], *unknown) if apart else (*steps, *unknown)
                yield Fault(where, cause + hint)


def read_file(path: Path) -> OwnFile:
    text, lines = _text(path), dict[Where, int]()
    try:
        # libyaml's messages say less, so it reads only what is too long to have been typed.
        loader = (YAML if len(text) > _LONG_FILE else yaml.SafeLoader)(text)
        root = loader.get_single_node()
        faults = list(_survey(root, (), lines)) if root else []
        content = loader.construct_document(root) if root and not faults else None
    except yaml.MarkedYAMLError as error:
        line, begun = (mark.line + 1 if mark else 1 for mark in (error.problem_mark, error.context_mark))
        context = f", {error.context} from line {begun}" if error.context and error.context_mark else ""
        raise PackError(f"{path}:{line}: not valid YAML: {error.problem}{context}") from error
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise PackError(f"{path}:{line}: a control character. Save the file as plain UTF-8 text") from error
    except (RecursionError, ValueError, KeyError) as error:
        line = max(lines.values(), default=1)
        raise PackError(f"{path}:{line}: a value that is malformed, too deep or inside itself") from error
    if faults := faults or list(_invalid(content)):
        raise PackError(*(_told(path, lines, fault) for fault in faults))
    return OwnFile(path, msgspec.convert(content, PackFile), lines)


def read_folders(root: Path) -> dict[str, list[OwnFile]]:
    """The files of each pack under `root`. A file that would be passed over is a mistake."""
    packs: dict[str, list[OwnFile]] = {}
    mistakes: list[str] = []
    for path in sorted({*root.glob("*"), *root.glob("*/**/*")}):
        steps = path.relative_to(root).parts
        hidden = any(step.startswith(".") for step in steps)
        if hidden or path.is_dir() or not {*_SUFFIXES} & {suffix.lower() for suffix in path.suffixes}:
            continue
        if path.suffix.lower() not in _SUFFIXES and path.suffix.lower() != ".txt":
            continue  # An editor's backup.
        if len(steps) != 2 or path.suffix.lower() == ".txt":
            mistakes.append(f"{path}:1: this file would not be read. It must be {root}/PACK/NAME.yaml")
        elif not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,39}", steps[0]):
            mistakes.append(f"{path}:1: name a pack's folder with up to 40 of a-z, 0-9, - and _")
        else:
            try:
                packs.setdefault(steps[0], []).append(read_file(path))
            except PackError as error:
                mistakes += error.mistakes
    for files in packs.values():
        mistakes += _repeated(files)
    if mistakes:
        raise PackError(*mistakes)
    return packs


def _repeated(files: list[OwnFile]) -> Iterator[str]:
    first: dict[Where, OwnFile] = {}
    for file in files:
        for where in ((section, name) for section in SECTIONS for name in getattr(file.content, section)):
            if (other := first.setdefault(where, file)) is not file:
                yield file.tell(
                    Fault(where, f"this is also in {other.path.name}:{other.lines.get(where, 1)}")
                )

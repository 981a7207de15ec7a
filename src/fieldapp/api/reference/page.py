"""The OpenAPI document as one page of plain HTML, which needs no script and nothing from another site."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import Any

Json = dict[str, Any]


def _prose(text: str) -> str:
    return re.sub(r"`([^`]+)`", r"<code>\1</code>", escape(text))


def _type(schema: Json) -> str:
    if reference := schema.get("$ref"):
        name = escape(reference.rpartition("/")[2])
        return f'<a href="#{name}">{name}</a>'
    if choices := schema.get("anyOf") or schema.get("oneOf"):
        return " or ".join(map(_type, choices))
    if "enum" in schema:
        return " or ".join(
            f"<code>{escape(json.dumps(v, ensure_ascii=False))}</code>" for v in schema["enum"]
        )
    if items := schema.get("items"):
        return f"list of {_type(items)}"
    if values := schema.get("additionalProperties"):
        return f"map of {_type(values)}"
    return escape(str(schema.get("type", "any")))


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    head = "".join(f"<th>{head}</th>" for head in heads)
    return body and f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _field(name: str, schema: Json, required: bool) -> Sequence[str]:
    notes = [] if required else ["Optional."]
    if schema.get("default") not in (None, "", [], {}):
        notes.append(f"By default, `{json.dumps(schema['default'])}`.")
    notes.append(schema.get("description", ""))
    return f"<code>{escape(name)}</code>", _type(schema), _prose(" ".join(notes))


def _content(holder: Json) -> str:
    content = holder.get("content", {})
    shapes = (_type(each["schema"]) if each else escape(kind) for kind, each in content.items())
    return " or ".join(shapes).replace("*/*", "bytes") or "no body"


def _operation(path: str, method: str, operation: Json) -> Iterator[str]:
    breakable = escape(path).replace("}/", "}<wbr>/")
    yield f'<article><h3><span class="{method}">{method.upper()}</span> {breakable}</h3>'
    yield f"<p>{_prose(operation['summary'])}</p><p>{_prose(operation['description'])}</p>"
    keys = [each for each in operation["parameters"] if each["in"] != "path"]
    yield _table(("Key", "Type", "Notes"), (_field(k["name"], k["schema"], k["required"]) for k in keys))
    if body := operation.get("requestBody"):
        yield f"<p><b>Body:</b> {_content(body)}</p>"
    status, answer = next(iter(operation["responses"].items()))
    yield f"<p><b>Answer {status}:</b> {_content(answer)}</p></article>"


def _sections(document: Json) -> Iterator[str]:
    groups: dict[str, list[str]] = {}
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            groups.setdefault(operation["tags"][0], []).extend(_operation(path, method, operation))
    links = (f'<a href="#{name}">{name.capitalize()}</a>' for name in (*sorted(groups), "errors", "types"))
    yield f"<nav>{''.join(links)}</nav>"
    for name, parts in sorted(groups.items()):
        yield f'<h2 id="{name}">{name.capitalize()}</h2>{"".join(parts)}'
    yield '<h2 id="errors">Errors</h2>'
    problems = (
        (str(p["status"]), f"<code>{p['code']}</code>", _prose(p["title"])) for p in document["x-problems"]
    )
    yield f"<article>{_table(('Status', 'Code', 'Meaning'), problems)}</article>"
    yield '<h2 id="types">Types</h2>'
    for name, schema in document["components"]["schemas"].items():
        fields = (_field(k, v, k in schema["required"]) for k, v in schema.get("properties", {}).items())
        yield f'<article id="{escape(name)}"><h3>{escape(name)}</h3><p>{_prose(schema.get("description", ""))}</p>'
        yield f"{_table(('Field', 'Type', 'Notes'), fields)}</article>"


def render(document: Json) -> str:
    return f"""<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>fieldapp API</title><link rel="stylesheet" href="docs.css"><link rel="icon" href="../icons/icon.svg">
<main><h1>fieldapp API</h1>
<p>Send a device's token as <code>Authorization: Bearer TOKEN</code>. A refusal is
<a href="#ProblemDetails">application/problem+json</a>. For tools, there is <a href="openapi.json">openapi.json</a>.</p>
{"".join(_sections(document))}</main></html>"""

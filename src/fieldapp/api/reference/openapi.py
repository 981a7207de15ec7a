"""The OpenAPI document. Litestar describes the parameters, and msgspec the bodies, since it decodes them."""

import inspect
from collections.abc import Iterator, Sequence
from importlib.metadata import PackageNotFoundError, version
from typing import Any, get_args, get_origin, get_type_hints

import msgspec
from litestar import Litestar, Response, Router
from litestar.handlers import HTTPRouteHandler
from litestar.openapi import OpenAPIConfig
from litestar.response.base import ASGIResponse

from fieldapp.api.calls import Call
from fieldapp.api.errors import MEDIA_TYPE, ProblemDetails
from fieldapp.api.guards import WHO
from fieldapp.problems import CATALOGUE
from fieldapp.scene.toolbox import all_tools

Json = dict[str, Any]
_REF = "#/components/schemas/{name}"


def _version() -> str:
    try:
        return version("fieldapp")
    except PackageNotFoundError:
        return "unreleased"


def _answer_of(handler: HTTPRouteHandler) -> Any:
    """The `answer` that a handler declares, or else the type that it returns."""
    returned = get_type_hints(handler.fn)["return"]
    if get_origin(returned) is Response:
        (returned,) = get_args(returned)
    opaque = inspect.isclass(returned) and issubclass(returned, ASGIResponse | Response)
    return handler.opt.get("answer", bytes if opaque else returned)


class _Shapes:
    """Hands out a schema for each type, and fills them all in at the end, so that they share components."""

    def __init__(self) -> None:
        self._wanted: list[tuple[Any, Json]] = []

    def content(self, shape: Any, media_type: str) -> Json:
        schema: Json = {}
        if shape is bytes:
            return {"*/*" if media_type == "application/json" else media_type: {}}
        self._wanted.append((shape, schema))
        return {media_type: {"schema": schema}}

    def components(self) -> Json:
        schemas, components = msgspec.json.schema_components(
            [shape for shape, _ in self._wanted], ref_template=_REF
        )
        for (_, blank), schema in zip(self._wanted, schemas, strict=True):
            blank.update(schema)
        return dict(sorted(components.items()))


def _operation(handler: HTTPRouteHandler, parameters: list[Json], shapes: _Shapes) -> Json:
    summary, _, more = (inspect.getdoc(handler.fn) or "").partition("\n\n")
    answer, access = _answer_of(handler), handler.opt["access"]
    success: Json = {"description": "Done."}
    if answer is not type(None):
        media_type = getattr(handler.media_type, "value", handler.media_type) or "application/json"
        success["content"] = shapes.content(answer, media_type)
    refusal = {"description": "A refusal.", "content": shapes.content(ProblemDetails, MEDIA_TYPE)}
    operation: Json = {
        "operationId": handler.handler_name,
        "tags": [handler.fn.__module__.rpartition(".")[2]],
        "summary": summary,
        "description": f"{more} Open to: {WHO[access].lower()}".strip(),
        "security": [] if access == "public" else [{"token": []}],
        "parameters": parameters,
        "responses": {str(handler.status_code): success, "default": refusal},
    }
    if body := handler.opt.get("body"):
        operation["requestBody"] = {"required": True, "content": shapes.content(body, "application/json")}
    return operation


def _scene_tools(general: Json) -> Iterator[tuple[str, Json]]:
    """One operation for each tool, with its keys. A key that only some packs need is optional."""
    for name in sorted({tool.name for tool in all_tools()}):
        variants = [tool for tool in all_tools() if tool.name == name]
        keys: Json = {}
        if packs := [tool.pack for tool in variants if tool.pack]:
            keys["pack"] = {"name": "pack", "in": "query", "required": False, "schema": {"enum": packs}}
        for tool in variants:
            query = msgspec.json.schema(tool.query)["$defs"][tool.query.__name__]
            for key, schema in query["properties"].items():
                required = not variants[1:] and key in query["required"]
                keys[key] = {"name": key, "in": "query", "required": required, "schema": schema}
        summary = " ".join(tool.summary for tool in variants)
        own = {"operationId": f"scene_{name}", "summary": summary, "parameters": list(keys.values())}
        yield name, general | own


def describe(handlers: Sequence[HTTPRouteHandler], prefix: str) -> Json:
    config = OpenAPIConfig("fieldapp", _version())
    router = Router(prefix, route_handlers=handlers)
    app = Litestar([router], request_class=Call, openapi_config=config, logging_config=None)
    drafts, shapes = app.openapi_schema.to_schema()["paths"], _Shapes()
    paths: dict[str, Json] = {}
    for route in app.routes:
        for handler in getattr(route, "route_handlers", ()):
            for method in sorted(method.lower() for method in handler.http_methods):
                if "access" in handler.opt and (draft := drafts.get(route.path_format, {}).get(method)):
                    operation = _operation(handler, draft.get("parameters", []), shapes)
                    paths.setdefault(route.path_format, {})[method] = operation
    for name, operation in _scene_tools(paths.pop(f"{prefix}/scene/{{tool}}")["get"]):
        paths[f"{prefix}/scene/{name}"] = {"get": operation}
    return {
        "openapi": "3.1.0",
        "info": {"title": config.title, "version": config.version},
        "paths": {path: dict(sorted(methods.items())) for path, methods in sorted(paths.items())},
        "components": {
            "schemas": shapes.components(),
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
        "x-problems": [
            {"code": each.code, "status": each.status, "title": each.title}
            for each in sorted(CATALOGUE.values(), key=lambda each: (each.status, each.code))
        ],
    }

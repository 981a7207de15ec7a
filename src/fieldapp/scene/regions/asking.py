"""What the regional tools share in reading their keys."""

from collections.abc import Callable
from typing import Annotated, TypeVar

from msgspec import Meta

from fieldapp.scene.regions.names import Match
from fieldapp.scene.toolbox import ToolError

T = TypeVar("T")
Typed = Annotated[str, Meta(max_length=200)]


def the_one(found: Match[T], text: str, what: str, name: Callable[[T], str]) -> T:
    if found.sure is not None:
        return found.sure
    if not text.strip():
        raise ToolError(f"The {what} is empty")
    if found.found:
        raise ToolError(f"Which {what} is {text!r}?", candidates=[name(each) for each in found.found])
    raise ToolError(f"There is no {what} {text!r}", status=404)

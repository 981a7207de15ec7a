"""How a feature adds to the fold: events that never count, deviations, and a part of the state."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from msgspec import Struct

from fieldapp.scene.entries import Entry
from fieldapp.scene.events import Data
from fieldapp.scene.kinds import Bilingual

if TYPE_CHECKING:
    from fieldapp.scene.ledger import Ledger

Void = Callable[[Entry[Any], "Ledger"], str | None]
Deviates = Callable[[Entry[Any], "Ledger"], Iterable[str]]
View = Callable[["Ledger"], Mapping[str, Any]]
_V = TypeVar("_V", bound=Void)
_D = TypeVar("_D", bound=Deviates)
_W = TypeVar("_W", bound=View)


class Rule(Struct, frozen=True):
    """What a deviation broke, in words, and where the procedure says so."""

    says: Bilingual
    cite: str


RULES: dict[str, Rule] = {}
VOIDS: defaultdict[type[Data], list[Void]] = defaultdict(list)
DEVIATIONS: defaultdict[type[Data], list[Deviates]] = defaultdict(list)
VIEWS: list[View] = []


def rule(name: str, es: str, en: str, cite: str = "") -> str:
    """Name a rule that events can break. The name is what `state.deviations` shows, so it never changes."""
    RULES[name] = Rule((es, en), cite)
    return name


def voids(*structs: type[Data]) -> Callable[[_V], _V]:
    """Register a test for forgery or a lifted safeguard. It returns the rule broken, and the event never counts.

    It runs before anything is decided, so it may use only `ledger.get` and `ledger.rules`.
    """

    def register(test: _V) -> _V:
        for struct in structs:
            VOIDS[struct].append(test)
        return test

    return register


def deviates(*structs: type[Data]) -> Callable[[_D], _D]:
    """Register a test of doctrine. It yields the rules broken, and the event counts all the same."""

    def register(test: _D) -> _D:
        for struct in structs:
            DEVIATIONS[struct].append(test)
        return test

    return register


def view(part: _W) -> _W:
    """Register a part of the state. It may depend on no `seq`, `received_at` or clock."""
    VIEWS.append(part)
    return part


OUTSIDE_ROLE = rule(
    "role",
    "Hecho por alguien a quien no le corresponde",
    "Done outside the author's role",
    "Valencia §7, §8.2.2",
)
NO_RIGHT_TO_LIFT = rule(
    "safeguard",
    "No cuenta: su autor no puede levantar esta protección",
    "Does not count: its author cannot lift this safeguard",
)
NO_RIGHT_TO_STRIKE = rule(
    "strike",
    "No cuenta: su autor no puede anular esa entrada",
    "Does not count: its author cannot strike that entry",
)

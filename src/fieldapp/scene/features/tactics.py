"""The Basque operational tactic that an incident runs under: its data, its conditions and who was mobilised."""

from typing import Any, Literal

from fieldapp.scene.events import Data, Name, Words
from fieldapp.scene.hooks import view
from fieldapp.scene.kinds import kind
from fieldapp.scene.ledger import Ledger

Phase = Literal["automatic", "deferred"]
_GRAVEST_FIRST = ["IMV", *(f"TP{way}{grade}" for grade in range(5, 0, -1) for way in "CF"), "TG2"]


@kind(
    "tactic.set",
    says=("Táctica {code}", "Tactic {code}"),
    subject=(),
    value=("code",),
    cautious={"code": _GRAVEST_FIRST},
)
class TacticSet(Data, frozen=True):
    """The incident takes a tactic, or moves to another. `scene` brings in the tools of that type of incident."""

    code: Name
    scene: Literal["traffic", "water"] | None = None


@kind("tactic.declined", says=("Se descarta pasar a {code}", "Moving to {code} is declined"))
class TacticDeclined(Data, frozen=True):
    """A suggested move was turned down. It is suggested again if there come to be more than `victims`."""

    code: Name
    victims: int = 0


@kind(
    "tactic.answered",
    says=("{field}:[ {option}][ «{text}»]", "{field}:[ {option}][ “{text}”]"),
    lists={"field": "euskadi/fields", "option": "euskadi/options"},
    subject=("field",),
    value=("option", "text"),
)
class TacticAnswered(Data, frozen=True):
    """One of the data to collect. It holds for every tactic that asks it. `clinical` keeps it out of reports."""

    field: Name
    option: Name | None = None
    text: Words | None = None
    clinical: bool = False


@kind(
    "tactic.condition",
    says=("{condition}: {holds}", "{condition}: {holds}"),
    lists={"condition": "euskadi/conditions"},
    subject=("condition",),
    value=("holds",),
    cautious={"holds": [True, False]},
)
class TacticCondition(Data, frozen=True):
    """Whether a condition for mobilising a service holds. `clinical` keeps it out of reports."""

    condition: Name
    holds: bool
    clinical: bool = False


@kind(
    "tactic.mobilised",
    says=("{service}: {status} ({code}, {phase})", "{service}: {status} ({code}, {phase})"),
    lists={"service": "euskadi/services"},
    words={
        "status": {
            "notified": ("avisado", "notified"),
            "unreachable": ("no contesta", "no answer"),
            "not_needed": ("no procede", "not needed"),
        },
        "phase": {
            "automatic": ("fase automática", "automatic phase"),
            "deferred": ("fase diferida", "deferred phase"),
        },
    },
    subject=("code", "phase", "service"),
    cautious={"status": ["unreachable", "notified", "not_needed"]},
)
class TacticMobilised(Data, frozen=True):
    """A call to a service. A new tactic changes its tasks, so each tactic and phase has calls of its own."""

    code: Name
    phase: Phase
    service: Name
    status: Literal["notified", "unreachable", "not_needed"]


@view
def tactic(ledger: Ledger) -> dict[str, Any]:
    chosen = ledger.decision(TacticSet)
    if chosen is None:
        return {"tactic": None}
    return {
        "tactic": {
            "code": chosen.data.code,
            "history": [entry.data.code for entry in chosen.history],
            "conditions": {
                each.data.condition: each.data.holds for each in ledger.decisions(TacticCondition)
            },
            "answers": {
                each.data.field: {"option": each.data.option, "text": each.data.text}
                for each in ledger.decisions(TacticAnswered)
            },
            "mobilised": [
                {
                    "phase": call.data.phase,
                    "service": call.data.service,
                    "status": call.data.status,
                    "at": call.ruling.event.at,
                }
                for call in ledger.decisions(TacticMobilised)
                if call.data.code == chosen.data.code
            ],
        }
    }

"""The classification of an incident in Badajoz, and its mobilisation."""

import re

from msgspec import Struct

from fieldapp.packs import Item, Pack, Rulebook
from fieldapp.scene.regions.asking import Typed, the_one
from fieldapp.scene.regions.entries import entry, said, texts
from fieldapp.scene.regions.mobilisation import PACK, mobilise, next_choices
from fieldapp.scene.regions.names import Match, match
from fieldapp.scene.toolbox import Query, ToolError, tool


class ClassifyQuery(Query, frozen=True, kw_only=True):
    answer: Typed = "start"


class Answer(Struct):
    """`final` marks a code for `dispatch`. Any other id is the next `answer`."""

    id: str
    text: str
    detail: str | None
    final: bool


class Question(Struct):
    question: str
    answers: list[Answer]
    cite: str


class BadajozQuery(Query, frozen=True, kw_only=True):
    code: Typed
    people_involved: bool = False
    block: bool = False


class TrainPlace(Struct):
    vehicle: str
    substitutes: list[str]


class BadajozAnswer(Struct):
    """`pairs` and `mri` are null where the protocol leaves them to the commanders."""

    code: str
    name: str
    mobilisation: str
    pairs: int | None
    mri: int | None
    mrm: bool
    mrm_if: dict[str, str]
    shift_leader: bool
    train: list[TrainPlace]
    optional: list[str]
    alert: list[str]
    support: list[str]
    substitutions: list[str]
    notes: list[str]
    cite: str


def _incident_type(pack: Pack, text: str) -> Item:
    types = pack.lists["incident_types"].items
    if re.fullmatch(r"[0-9][0-9., ]*", text.strip()):
        code = ".".join(re.findall("[0-9]", text))
        within = [each for each in types if each.id.startswith(f"{code}.")]
        found = Match(pack.lists["incident_types"].item(code), within)
    else:
        found = match(text, types, lambda each: [each.text.es, each.text.of("en")])
    return the_one(found, text, "type of incident", lambda each: each.id)


@tool("classify")
def classify(query: ClassifyQuery, rules: Rulebook) -> Question:
    """The next question that leads to a Badajoz incident code."""
    pack, lang = rules[PACK], query.lang
    classes = pack.lists["incident_classes"]
    asked = classes.item(query.answer.strip().rstrip("."))
    if asked is None:
        ids = ", ".join(each.id for each in classes.items)
        raise ToolError(f"`answer` must be one of {ids}. A final code goes to `dispatch`")
    answers = [
        Answer(
            each.id,
            each.text.of(lang),
            each.detail.of(lang) if each.detail else None,
            each not in classes.items,
        )
        for each in next_choices(pack, asked.id)
    ]
    question = asked.facts["ask"]
    return Question(question.get(lang) or question["es"], answers, pack.cite(classes))


@tool("dispatch", pack=PACK)
def dispatch(query: BadajozQuery, rules: Rulebook) -> BadajozAnswer:
    """The minimum crew and the vehicles for a Badajoz incident code. `block`: a block of flats is affected."""
    pack, lang = rules[PACK], query.lang
    incident = _incident_type(pack, query.code)
    sent = mobilise(pack, incident, [each for each in ("people_involved", "block") if getattr(query, each)])
    return BadajozAnswer(
        code=incident.id,
        name=incident.text.of(lang),
        mobilisation=sent.level.text.of(lang),
        pairs=sent.pairs,
        mri=sent.mri,
        mrm=sent.mrm,
        mrm_if={
            each: entry(pack, "mrm_conditions", each).text.of(lang)
            for each in incident.facts.get("mrm_if", [])
        },
        shift_leader=incident.facts.get("shift_leader", False),
        train=[TrainPlace(each.vehicle.text.of(lang), texts(each.substitutes, lang)) for each in sent.train],
        optional=texts(sent.optional, lang),
        alert=texts(sent.alert, lang),
        support=texts(sent.support, lang),
        substitutions=texts(pack.lists["substitutions"].items, lang) if sent.train else [],
        notes=said(lang, sent.level.detail, *sent.remarks, incident.note, sent.level.note),
        cite=pack.cite(pack.lists["incident_types"]),
    )

"""Write docs/events.md from the declared kinds and rules, so that the list cannot go stale."""

import inspect as python
from itertools import groupby
from pathlib import Path

from fieldapp.scene.hooks import RULES
from fieldapp.scene.kinds import Kind, all_kinds, fields_of

INTRODUCTION = """\
# Event kinds

Written by `make generate` from `src/fieldapp/scene/features/`. [The API page](api.md) has the envelope, and
`frontend/src/generated/kinds.ts` each field's type. `?` marks an optional field.

A *decision* competes with the others of its kind on the same subject: send the ids that you saw as current in `replaces`.
Any other event is a fact of its own. *Clinical* data stays out of reports and exports.
"""


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", "\\|")


def _row(spec: Kind) -> str:
    fields = ", ".join(f"`{f.encode_name}{'' if f.required else '?'}`" for f in fields_of(spec.struct))
    notes = [python.getdoc(spec.struct) or ""]
    if spec.subject is not None:
        notes.append(f"Decision on {', '.join(f'`{name}`' for name in spec.subject) or 'the incident'}.")
    if spec.clinical:
        notes.append("Clinical." if spec.clinical is True else f"Clinical: `{'`, `'.join(spec.clinical)}`.")
    return f"| `{spec.name}` | {fields} | {_cell(' '.join(notes))} |"


def _topic(spec: Kind) -> str:
    return spec.struct.__module__.rpartition(".")[2].replace("_", " ").capitalize()


def generate(root: Path) -> None:
    lines = [INTRODUCTION]
    for topic, kinds in groupby(sorted(all_kinds().values(), key=_topic), _topic):
        lines += [f"## {topic}\n", "| Kind | `data` | Meaning |", "|---|---|---|", *map(_row, kinds), ""]
    lines += ["## Rules in `state.deviations`\n", "| `rule` | Meaning | Source |", "|---|---|---|"]
    lines += [f"| `{name}` | {_cell(rule.says[1])} | {rule.cite} |" for name, rule in sorted(RULES.items())]
    (root / "docs/events.md").write_text("\n".join(lines) + "\n", encoding="utf-8")

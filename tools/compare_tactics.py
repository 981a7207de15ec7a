"""Compare the Euskadi pack with the text of its source, word by word: `python tools/compare_tactics.py FILE`.

The pack was transcribed by reading. This knows nothing of that reading: it cuts the text into tables and rows by
their typography alone. Each distinct difference is printed once, for a person to judge.
"""

import re
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path

from fieldapp.packs import Item, Pack, built_in_packs
from fieldapp.scene.tactics import PACK, callouts, entry

HEADER = re.compile(r"^SERVICIOS? +CONDICIONES.*\n", re.M)
FOOTER = re.compile(r"^(TACTICAS_EMERGENCIAS.*|\d{2,3} *)$", re.M)
LABELS = {"automatic": r"A\s*U\s*TO\s*M\s*ÁTIC\s*A", "deferred": r"D\s*IFE\s*R\s*ID\s*A"}
AFTER_TABLE = re.compile(
    r"^(ERTZAINTZA / POLICÍA LOCAL \(\*\):|\d+\.?- |BUSQUEDA EN|RESCATE SUBSUELO|SALVAMENTO EN|INCENDIO INDUSTRIAL"
    r"|\(GAROÑA 1\)|SITUACIONES 2|ACCIONES|BASOA:|HAIZEA:|TÁCTICA OPERATIVA PIGM|PFORU A|PROCEDIMIENTOS OP)",
    re.M,
)
CAPITALS = re.compile(r"(?:[^\sa-záéíóúñ]+(?: +|$))*")
NOT_A_SERVICE = re.compile(
    r"AVISO|EXTERNO|TPC|CECOPAL|CECOP *$|S\.O\.|AFECCIÓN|VÍA PRIV|ACTIVACIÓN|IMPLANTACIÓN|LUGAR"
)
FORM = re.compile(r"^(RECOGIDA DE DATOS|Datos a cumplimentar|PROTOCOLO DE COMUNICACIONES).*", re.M | re.S)
FILLER = re.compile(r"al?|as|del?|e[lns]|l[oa]s?|os|[yoeu]|con|por|para|que|se|si|su|una?|etc|\d|s")


@dataclass
class Row:
    service: str
    body: str = ""
    phase: str = ""


@dataclass
class Table:
    preamble: str
    rows: list[Row] = field(default_factory=list)


def stems(text: str) -> list[str]:
    joined = re.sub(r"(?<=[a-záéíóúñ])-\s*\n\s*(?=[a-záéíóúñ])|(?<=[A-Z])-\n(?=M)", "", text)
    plain = unicodedata.normalize("NFKD", joined).encode("ascii", "ignore").decode().lower()
    return [re.sub("[aeo]?s?$", "", w)[:6] for w in re.findall("[a-z0-9]+", plain) if not FILLER.fullmatch(w)]


def rows_of(page: str) -> list[Row]:
    """A row starts at capitals that open a paragraph. A phase's label follows the first row of its block."""
    for phase, label in LABELS.items():
        page = re.sub(label, f"\n\n<{phase}>\n\n", page)
    page = re.sub(r"(?<=[a-z]\.) ?(?=[A-Z]{5})", "\n\n", page)
    page = re.sub(r"^(SERVICIO DE|GRUPO|MANCOMUNIDADES|DEMARCACIÓN(?: DE)?) *\n\n", "\\1\n", page, flags=re.M)
    rows: list[Row] = []
    for paragraph in re.split(r"\n\s*\n", page):
        lines = [line.strip() for line in paragraph.strip().splitlines()]
        if lines and lines[0].strip("<>") in LABELS:
            rows[-1].phase = lines[0].strip("<>")
            continue
        name = ""
        while (
            lines and (capitals := CAPITALS.match(lines[0])) and (name or re.match(r"[A-Z]\S", capitals[0]))
        ):
            taken = NOT_A_SERVICE.split(capitals[0])[0]
            name, lines[0] = f"{name} {taken}".strip(), lines[0][len(taken) :]
            if lines[0]:
                break
            lines.pop(0)
        if name:
            rows.append(Row(name))
        if rows:
            rows[-1].body += "\n".join(lines) + "\n"
    phase = next(row.phase for row in rows if row.phase)
    for row in rows:
        phase = row.phase = row.phase or phase
    return rows


def tables_of(text: str) -> Iterator[Table]:
    preamble, *pages = HEADER.split(FOOTER.sub("", text))
    table = Table(preamble[-2000:])
    for page in pages:
        end = AFTER_TABLE.search(page)
        table.rows += rows_of(page[: end.start()] if end else page)
        if end:
            yield table
            table = Table(page[end.start() :])


def differences(source: list[str], ours: list[str]) -> Iterator[str]:
    for verb, a, b, c, d in SequenceMatcher(None, source, ours, autojunk=False).get_opcodes():
        if verb != "equal":
            yield f"«{' '.join(source[a:b])}» → «{' '.join(ours[c:d])}»"


def compare_rows(pack: Pack, tactic: Item, table: Table) -> Iterator[str]:
    for phase in LABELS:
        source, ours = [row for row in table.rows if row.phase == phase], callouts(pack, tactic, phase)
        if len(source) != len(ours):
            yield f"count, {phase}: {len(source)} → {len(ours)}"
        names = (
            [" ".join(stems(row.service)) for row in source],
            [" ".join(stems(c.service.text.es)) for c in ours],
        )
        for verb, a, b, c, d in SequenceMatcher(None, *names, autojunk=False).get_opcodes():
            if verb != "equal":
                yield f"service: {names[0][a:b]} → {names[1][c:d]}"
            for row, callout in zip(source[a:b], ours[c:d], strict=False):
                # A cell that the pack marks as shared must be empty in the source.
                doubts = {doubt.id for doubt in callout.doubts}
                cells = (
                    []
                    if "shared-condition" in doubts
                    else [*callout.codes, *(x.text.es for x in callout.conditions)]
                )
                cells += [] if "shared-tasks" in doubts else [task.text.es for task in callout.tasks]
                yield from (f"cells: {each}" for each in differences(stems(row.body), stems(" ".join(cells))))


def compare_form(pack: Pack, tactic: Item, table: Table) -> Iterator[str]:
    """The lines of the data to collect that have words which no field has. Headings, in capitals, are left out."""
    fields = [entry(pack, "fields", each) for each in tactic.facts.get("collect", [])]
    options = [entry(pack, "options", each) for item in fields for each in item.facts.get("options", [])]
    known = set(
        stems(
            " ".join(item.text.es for item in [*fields, *options])
            + " Advanced Mobile Location Ubicación Móvil Avanzada"
        )
    )
    form = FORM.search(table.preamble)
    for line in re.split(r"\n\s*[–-] ", form[0])[1:] if form else []:
        first = line.split("\n\n")[0]
        if not first.isupper() and (lost := [stem for stem in stems(first) if stem not in known]):
            yield f"data: {lost} of «{' '.join(first.split())[:70]}»"


def main(path: str) -> None:
    pack = built_in_packs()[PACK]
    by_table = {tactic.facts.get("table", tactic.id): tactic for tactic in pack.lists["tactics"].items}
    tables = list(tables_of(Path(path).read_text(encoding="utf-8")))
    found: defaultdict[str, list[str]] = defaultdict(list)
    for (name, tactic), table in zip(by_table.items(), tables, strict=True):
        print(name, *(sum(row.phase == phase for row in table.rows) for phase in LABELS))
        for difference in (*compare_rows(pack, tactic, table), *compare_form(pack, tactic, table)):
            found[difference].append(name)
    for difference, names in sorted(found.items()):
        print(f"{difference}  [{' '.join(names)}]")
    print(
        f"{len(tables)} tables, {sum(len(table.rows) for table in tables)} rows, {len(found)} distinct differences"
    )


if __name__ == "__main__":
    main(sys.argv[1])

"""The report's sections on who came, and on the victims."""

from typing import Any

from fieldapp.exports.account import Account
from fieldapp.exports.local_time import duration
from fieldapp.exports.report.blocks import Cell, Remark, Row, Section, Table
from fieldapp.exports.report.entries import NONE, happenings, signed, when
from fieldapp.exports.units import units_of
from fieldapp.scene import SERVICES, Entry
from fieldapp.scene.features import command
from fieldapp.scene.features.arrival import ServiceMoved
from fieldapp.scene.features.call import ServiceDispatched
from fieldapp.scene.features.casualties import VictimClassified, VictimEvacuated
from fieldapp.scene.features.extrication import PlanChosen, VictimFreed, target_seconds
from fieldapp.scene.measures import plan_start
from fieldapp.scene.phase import shows_arrival


def _service(account: Account, service: str) -> Row | None:
    ledger = account.ledger
    sent = account.first(e for e in ledger.of(ServiceDispatched) if e.data.service == service)
    came = account.first(
        e for e in ledger.of(ServiceMoved) if (e.data.service, e.data.stage) == (service, "on_scene")
    )
    working = account.first(
        e for e in ledger.entries if e.event.service == service and ledger.counts(e) and shows_arrival(e)
    )
    moved = ledger.decision(ServiceMoved, service)
    if not (sent or moved or working):
        return None
    arrived = came or working
    inferred = "" if came or not working else account.say("su primera actuación", "its first action")
    return (
        Cell(account.service(service), (sent and sent.data.units) or "", "strong"),
        when(account, sent),
        Cell(when(account, arrived), inferred),
        duration(ledger.time_of(arrived) - ledger.time_of(sent)) if sent and arrived else NONE,
        when(account, moved.ruling if moved and moved.data.stage == "left" else None),
    )


def _units(account: Account) -> Table:
    say = account.say
    rows: list[Row] = []
    for unit in units_of(account):
        first, last = (unit.written[0], unit.written[-1]) if unit.written else (None, None)
        who = f"{account.service(first.event.service)} · {account.role(first.event.role)}" if first else ""
        steps = (unit.steps.get(step) for step in ("alerted", "en_route", "on_scene", "free"))
        rows.append((Cell(unit.call_sign, who, "strong"), *(when(account, e) for e in (*steps, first, last))))
    times = (
        say("Aviso", "Called"), say("Salida", "En route"), say("En el lugar", "On scene"), say("Libre", "Free"),
        say("Anota desde", "First entry"), say("Anota hasta", "Last entry"),
    )  # fmt: skip
    return Table({say("Unidad", "Unit"): 2.3, **dict.fromkeys(times, 1)}, rows)


def services(account: Account) -> Section:
    say = account.say
    times = (say("Movilizado", "Dispatched"), say("Llegada", "Arrived"), say("Respuesta", "Response"), say("Retirada", "Left"))  # fmt: skip
    rows = [row for service in SERVICES if (row := _service(account, service))]
    posts = account.entries(command.CommandAssumed, command.LevelSet, command.CommandPostOpened)
    return Section(
        say("Servicios y unidades", "Services and units"),
        [
            Table({say("Servicio", "Service"): 1.53, **dict.fromkeys(times, 1)}, rows),
            _units(account),
            happenings(account, posts, say("Mando", "Command")),
        ],
    )


def _extrication(account: Account, victim: str, freed: Entry[Any] | None) -> Row:
    say, ledger = account.say, account.ledger
    chosen = ledger.decision(PlanChosen, victim)
    if chosen is None:
        return NONE, when(account, freed), NONE
    start, target = plan_start(chosen, ledger), target_seconds(chosen.data.plan, ledger.rules) * 1000
    others = [
        f"{account.item('valencia/plans', entry.data.plan)} ({account.when(entry)})"
        for entry in chosen.history
        if entry.data.plan != chosen.data.plan
    ]
    label = say("En conflicto con", "In conflict with") if chosen.conflict else say("Antes:", "Earlier:")
    notes = [f"{account.time.clock(start)}, {chosen.ruling.event.call_sign}"]
    notes += [f"{label} {', '.join(others)}"] if others else []
    plan = Cell(account.item("valencia/plans", chosen.data.plan), "\n".join(notes), "strong")
    goal = f"{say('Objetivo', 'Target')}: {duration(target)}"
    if freed is None:
        return plan, say("No consta", "Not recorded"), Cell(NONE, goal)
    taken = ledger.time_of(freed) - start
    if taken // 1000 <= target // 1000:
        return plan, account.when(freed), Cell(duration(taken), f"{goal}, {say('cumplido', 'met')}", "good")
    over = f"{goal}, {say('superado en', 'exceeded by')} {duration(taken - target)}"
    return plan, account.when(freed), Cell(duration(taken), over, "bad")


def _victim(account: Account, victim: str) -> Row:
    ledger = account.ledger
    classified, left = ledger.decision(VictimClassified, victim), ledger.decision(VictimEvacuated, victim)
    severity = Cell(account.severity(None))
    if classified:
        doctor = classified.data.certified_by
        notes = (
            signed(account, classified.ruling),
            doctor and f"{account.say('Certifica', 'Certified by')} {doctor}",
            account.say("En conflicto", "In conflict") if classified.conflict else "",
        )
        severity = Cell(account.severity(classified.data.severity), "\n".join(filter(None, notes)), "strong")
    freed = account.first(e for e in ledger.of(VictimFreed) if ledger.victim(e.data.victim) == victim)
    return (
        Cell(ledger.label(victim), tone="strong"),
        severity,
        *_extrication(account, victim, freed),
        when(account, left.ruling if left else None),
    )


def victims(account: Account) -> Section:
    say, rows = account.say, [_victim(account, victim) for victim in account.ledger.victims]
    columns = {
        say("Víctima", "Victim"): 8.0,
        say("Clasificación", "Classification"): 18,
        say("Plan de excarcelación", "Extrication plan"): 26,
        say("Extraída", "Freed"): 12,
        say("Tiempo del plan", "Time under the plan"): 24,
        say("Deja el lugar", "Left"): 12,
    }
    if not account.ledger.of(PlanChosen) and not account.ledger.of(VictimFreed):
        first, second, *_, last = columns
        columns, rows = {first: 1, second: 3, last: 3}, [(row[0], row[1], row[-1]) for row in rows]
    limit = say(
        "De su estado solo consta la clasificación (Plan de Actuación Conjunta, §10).",
        "Of their health, only the classification is given (Joint Action Plan, §10).",
    )
    return Section(
        say("Víctimas", "Victims"),
        [Table(columns, rows), Remark(limit)] if rows else [],
        say("No constan víctimas.", "No victims were recorded."),
    )

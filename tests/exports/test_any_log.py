"""Every export is made from any log: the fold's own cases, and logs with parts lost or out of order."""

import random
from contextlib import suppress

import pytest

from fieldapp.exports.account import Account
from fieldapp.exports.cap import alert_cap
from fieldapp.exports.cot import scene_cot
from fieldapp.exports.dossier import Dossier
from fieldapp.exports.geojson import scene_geojson
from fieldapp.exports.log_csv import log_csv
from fieldapp.exports.report import scene
from fieldapp.exports.report.contents import report_of
from fieldapp.packs import built_in_packs
from fieldapp.problems import Problem
from fieldapp.scene import Event, Narrator, is_clinical
from tests.scene.cases import START, expand, fold_cases
from tests.scene.mixtures import mixture


def account_of(log, language="es"):
    events = [Event(**event | {"seq": seq, "hash": "0" * 64}) for seq, event in enumerate(log, 1)]
    made_at = int(START.timestamp() * 1000)
    return Account(
        Dossier("i", {"i": events}, dict(built_in_packs()), {}, {}, {}, "valencia", made_at), language
    )


def test_no_log_breaks_an_export_or_leaks_through_one(monkeypatch):
    monkeypatch.setattr(scene, "draw_placed", lambda *_: None)  # Slow, and tested with the sketch.
    cases, chance, secrets = fold_cases(), random.Random(6), 0
    logs = [expand(case["events"]) for case in cases] + [mixture(cases, chance) for _ in range(300)]
    for log in filter(None, logs):
        account = account_of(log, chance.choice(["es", "en"]))
        told = [repr(report_of(account, {})).encode(), log_csv(account), alert_cap(account, "s")]
        with suppress(Problem):
            told += [scene_geojson(account), scene_cot(account)]
        text, in_full = b"".join(told).decode(), Narrator(account.ledger, account.language).sentence
        public = {in_full(entry) for entry in account.timeline}
        for entry in account.ledger.entries:
            if entry.spec and is_clinical(entry, account.ledger) and in_full(entry) not in public:
                secrets += 1
                assert in_full(entry) not in text, log
    assert secrets > 20


@pytest.mark.parametrize(("lat", "lon"), [(90, 0), (0, 180), (-90, -180)])
def test_zones_at_the_ends_of_the_earth(lat, lon):
    log = [
        {"kind": "place.located", "data": {"lat": lat, "lon": lon}},
        {"kind": "zones.set", "data": {"hot_m": 5, "warm_m": 100_000}},
    ]
    account = account_of(expand(log))
    assert scene_geojson(account).count(b'"Polygon"') == 2 and report_of(account, {}).sections

"""Bad signal, wrong clocks and fickle storage, in real Chromium."""

import re
from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

from tests.browser.support.chromium import INSECURE_HOST
from tests.browser.support.notes import at_timeline, notes_on_server, shown, submit_note, write_note

A_DAY_AHEAD = """{
  const Real = Date, now = () => Real.now() + 86_400_000;
  window.Date = class extends Real {
    constructor(...given) { super(...(given.length ? given : [now()])); }
    static now = now;
  };
}"""

# Chromium remembers how much room it had, and asks again only when a write needs more than that.
OVERFILL = """(bytes) => new Promise((resolve) => {
  indexedDB.open("fieldapp").onsuccess = ({ target: { result: db } }) => {
    const tx = db.transaction("kv", "readwrite");
    tx.objectStore("kv").put(new Blob([new Uint8Array(bytes)]), "ballast");
    tx.onabort = tx.oncomplete = () => resolve(tx.error?.name);
    db.close();
  };
})"""


def chip(page):
    return page.locator(".sync-chip")


def test_an_upload_whose_reply_is_lost_three_times_is_one_entry(device):
    chief = device("J-1", "fire", "commander")
    incident = at_timeline(chief)
    before = len(chief.radio.uploads)
    chief.radio.lose_upload_replies(3)
    write_note(chief.page, "Fuga de gasóleo")
    chief.wait_until(lambda: len(chief.radio.uploads) >= before + 3, "three uploads")
    expect(chip(chief.page)).to_contain_text("Todo enviado")
    assert notes_on_server(chief, incident) == ["Fuga de gasóleo"]
    expect(shown(chief.page, "Fuga de gasóleo")).to_have_count(1)


def test_five_entries_outlast_a_500_a_captive_portal_and_a_reload(device):
    chief = device("J-1", "fire", "commander")
    incident, texts = at_timeline(chief), [f"Nota {n}" for n in range(5)]
    chief.lose_signal()
    for text in texts:
        write_note(chief.page, text)
    for status, body in [(500, "Internal Server Error"), (200, "<html>Bienvenido al Wi-Fi</html>")]:
        chief.radio.answer_everything_with(status, body)
        tried = len(chief.radio.uploads)
        chief.page.reload()
        chief.wait_until(lambda tried=tried: len(chief.radio.uploads) > tried + 1, "two more attempts")
        expect(chip(chief.page)).to_contain_text("5 sin enviar")
    assert notes_on_server(chief, incident) == []
    chief.regain_signal(announce=False)
    expect(chip(chief.page)).to_contain_text("Todo enviado")
    assert notes_on_server(chief, incident) == texts


def test_a_clock_a_day_ahead_is_told_so_and_corrected_even_after_an_offline_start(device):
    chief = device(
        "J-1", "fire", "commander", before_load=lambda context: context.add_init_script(A_DAY_AHEAD)
    )
    incident = at_timeline(chief)
    chief.lose_signal()
    chief.page.reload()
    expect(chief.page.get_by_text("El reloj de este dispositivo adelanta")).to_be_visible()
    before = datetime.now(UTC)
    write_note(chief.page, "A su hora")
    chief.regain_signal()
    chief.wait_synced()
    (note,) = chief.events(incident, "note.added")
    assert abs(datetime.fromisoformat(note["at"]) - before) < timedelta(minutes=2)
    assert note["at"].endswith(("+01:00", "+02:00"))
    assert not note.get("suspect_time")


def test_after_storage_is_cleared_joining_again_brings_back_the_history(device, server):
    chief = device("J-1", "fire", "commander")
    incident = at_timeline(chief)
    write_note(chief.page, "Antes")
    chief.wait_synced()
    chief.wait_offline_ready()
    devtools = chief.context.new_cdp_session(chief.page)
    devtools.send("Storage.clearDataForOrigin", {"origin": chief.url.rstrip("/"), "storageTypes": "all"})
    chief.page.reload()
    expect(chief.page.get_by_role("button", name="Unirse", exact=True)).to_be_visible()
    chief.join(server.invite("fire", "commander"), "J-1")
    chief.enter(incident, "timeline")
    expect(shown(chief.page, "Antes")).to_be_visible()
    write_note(chief.page, "Después")
    chief.wait_synced()
    assert notes_on_server(chief, incident) == ["Antes", "Después"]


def test_with_storage_full_a_tap_is_not_shown_as_saved(device, server):
    chief = device()
    devtools, origin = chief.context.new_cdp_session(chief.page), chief.url.rstrip("/")
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 20 * 2**20})
    chief.join(server.invite("fire", "commander"), "J-1")
    incident = at_timeline(chief)
    chief.wait_offline_ready()
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 1})
    assert chief.page.evaluate(OVERFILL, 21 * 2**20) == "QuotaExceededError"
    submit_note(chief.page, "No cabe")
    warning = chief.page.get_by_role("dialog", name="NO se ha guardado")
    expect(warning).to_contain_text("storage is full")
    warning.get_by_role("button", name="Entendido").click()
    expect(shown(chief.page, "No cabe")).to_have_count(0)
    chief.post(incident, "note.added", {"text": "En directo"})
    expect(shown(chief.page, "En directo")).to_be_visible()

    devtools.send("Storage.overrideQuotaForOrigin", {"origin": origin})
    write_note(chief.page, "Ya cabe")
    chief.wait_synced()
    assert notes_on_server(chief, incident) == ["En directo", "Ya cabe"]


def test_with_storage_refused_the_app_says_so(device):
    refuse = "indexedDB.open = () => { throw new DOMException('Blocked', 'SecurityError'); }"
    blocked = device(before_load=lambda context: context.add_init_script(refuse))
    blocked.goto()
    expect(blocked.page.get_by_text("La aplicación no puede guardar datos")).to_be_visible()


def exercise_tabs(chief, incident):
    """Seven tabs: one more than HTTP/1.1 could serve if each held a stream."""
    tabs = [chief.page, *(chief.context.new_page() for _ in range(6))]
    for tab in tabs[1:]:
        tab.goto(chief.page.url)
        expect(chip(tab)).to_contain_text("Todo enviado")
    before = len(chief.radio.uploads)
    for text, tab in [("Primera", tabs[0]), ("Segunda", tabs[-1])]:
        write_note(tab, text)
        chief.wait_synced()
    assert len(chief.radio.uploads) == before + 2
    tabs.pop().close()
    chief.post(incident, "note.added", {"text": "Tercera"})
    for tab in tabs:
        expect(shown(tab, re.compile("Primera|Segunda|Tercera"))).to_have_count(3)
    assert notes_on_server(chief, incident) == ["Primera", "Segunda", "Tercera"]


def test_every_tab_is_live_and_each_entry_is_sent_once(device):
    chief = device("J-1", "fire", "commander")
    incident = at_timeline(chief)
    exercise_tabs(chief, incident)
    assert all("sig" in note for note in chief.events(incident, "note.added")[:2])


def test_plain_http_warns_and_still_logs_from_several_tabs(device):
    chief = device("J-1", "fire", "commander", host=INSECURE_HOST)
    absent = (
        "[navigator.serviceWorker, navigator.locks, crypto.subtle, crypto.randomUUID].every((api) => !api)"
    )
    assert chief.page.evaluate(absent)
    expect(chief.page.get_by_text("La aplicación no se abrirá sin conexión")).to_be_visible()
    exercise_tabs(chief, at_timeline(chief))


def test_the_sync_screen_offers_a_truck_only_where_one_is_paired(device):
    paired = {"servers": [{"key": "k", "name": "BUP-1", "urls": []}]}
    alone = device("B-1")
    alone.goto("#/sync")
    expect(alone.page.get_by_text("Sin red, pasa las anotaciones")).to_be_visible()
    expect(alone.page.get_by_text("Servidor del camión")).to_have_count(0)
    crew = device(
        "B-2",
        screen="phone",
        before_load=lambda context: context.route(
            "**/api/v1/servers", lambda route: route.fulfill(json=paired)
        ),
    )
    crew.goto("#/sync")
    crew.page.get_by_label("Dirección del camión").fill("el camión")
    crew.page.get_by_role("button", name="Conectar").click()
    expect(crew.page.get_by_role("alert")).to_contain_text("Escríbela como")
    crew.check_screen("sync-truck")

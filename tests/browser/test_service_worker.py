"""Installing, updating, and sending with the app closed."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.support.chromium import launch_options
from tests.browser.support.notes import at_timeline, notes_on_server, shown, write_note

STATIC = Path(__file__).parents[2] / "static"


def built_files():
    return {
        path.relative_to(STATIC).as_posix(): path.read_bytes() for path in STATIC.rglob("*") if path.is_file()
    }


def next_version():
    """The same app as if every script had changed: each has a new name, and the old names are gone."""
    files = built_files()
    scripts = [re.escape(Path(path).name.encode()) for path in files if re.fullmatch(r"assets/.*\.js", path)]
    pattern = re.compile(b"|".join(scripts))

    def renamed(content):
        return pattern.sub(lambda name: name[0].removesuffix(b".js") + b"-v2.js", content)

    files = {renamed(path.encode()).decode(): renamed(content) for path, content in files.items()}
    files["sw.js"] = re.sub(rb'"revision":"\w+"', b'"revision":"v2"', files["sw.js"])
    return files


def version_of(page):
    return 2 if page.locator("script[type=module]").first.get_attribute("src").endswith("-v2.js") else 1


def missing_offline(page, files):
    fetched = "(paths) => Promise.all(paths.map((path) => fetch(path).then(({ ok }) => ok, () => false)))"
    paths = [path for path in files if path != "sw.js"]
    return [path for path, found in zip(paths, page.evaluate(fetched, paths), strict=True) if not found]


def test_an_update_waits_for_the_user_and_loses_neither_entries_nor_screens(device):
    chief, texts = device("J-1", "fire", "commander"), ["Una", "Dos", "Tres"]
    incident, page = at_timeline(chief), chief.page
    chief.wait_offline_ready()
    chief.context.route("**/api/v1/incidents/*/events", lambda route: route.abort())
    for text in texts:
        write_note(page, text)
    other = chief.context.new_page()
    other.goto(page.url)
    for tab in (page, other):
        tab.evaluate("window.neverReloaded = true")

    chief.radio.deploy(next_version())
    page.evaluate("navigator.serviceWorker.ready.then((registration) => void registration.update())")
    expect(page.get_by_text("Hay una versión nueva")).to_be_visible()
    chief.lose_signal()
    chief.context.unroute_all()
    # Only the service worker's copies may answer, not the browser's own cache.
    chief.context.new_cdp_session(page).send("Network.clearBrowserCache")
    assert missing_offline(page, built_files()) == []
    assert page.evaluate("window.neverReloaded")

    with page.expect_event("load"):
        page.get_by_role("button", name="Actualizar").click()
    expect(page.locator(".sync-chip")).to_contain_text("3 sin enviar")
    assert (version_of(page), version_of(other)) == (2, 1)
    assert missing_offline(page, next_version()) == missing_offline(other, built_files()) == []
    other.goto(f"{chief.url}#/settings")
    expect(other.get_by_role("heading", name="Ajustes")).to_be_visible()
    assert other.evaluate("window.neverReloaded")

    chief.regain_signal()
    chief.wait_synced()
    assert notes_on_server(chief, incident) == texts
    expect(shown(page, "Tres")).to_be_visible()


def test_the_worker_sends_what_waits_when_the_app_is_closed(device):
    chief = device("J-1", "fire", "commander")
    incident = at_timeline(chief)
    chief.lose_signal()
    write_note(chief.page, "En el bolsillo")
    devtools, registrations = chief.context.new_cdp_session(chief.page), []
    devtools.on(
        "ServiceWorker.workerRegistrationUpdated", lambda news: registrations.extend(news["registrations"])
    )
    devtools.send("ServiceWorker.enable")
    chief.wait_until(lambda: registrations, "the registration")
    chief.page.goto("about:blank")
    chief.radio.restore()
    wake = {"origin": chief.url.rstrip("/"), "registrationId": registrations[0]["registrationId"]}
    devtools.send("ServiceWorker.dispatchSyncEvent", wake | {"tag": "outbox", "lastChance": False})
    chief.wait_until(lambda: notes_on_server(chief, incident) == ["En el bolsillo"], "the worker's upload")


def test_chromium_reports_the_app_installable(playwright, server, tmp_path):
    # A private context is never installable, so this one has a profile.
    with playwright.chromium.launch_persistent_context(tmp_path / "profile", **launch_options()) as context:
        page = context.new_page()
        page.goto(f"http://127.0.0.1:{server.port}/")
        page.evaluate("navigator.serviceWorker.ready.then(() => true)")
        devtools = context.new_cdp_session(page)
        assert devtools.send("Page.getAppManifest")["errors"] == []
        assert devtools.send("Page.getInstallabilityErrors")["installabilityErrors"] == []

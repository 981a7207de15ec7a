"""Notes in the timeline: the plainest entry that a test can make through the screen."""

import re

from playwright.sync_api import expect


def submit_note(page, text):
    page.get_by_role("textbox").fill(text)
    page.get_by_role("button", name=re.compile("anotar|guardar", re.I)).click()


def shown(page, text):
    return page.get_by_role("listitem").filter(has_text=text)


def write_note(page, text):
    submit_note(page, text)
    expect(shown(page, text)).to_have_count(1)


def notes_on_server(device, incident):
    return [event["data"]["text"] for event in device.events(incident, "note.added")]


def at_timeline(device):
    """Open an incident, leave the device on its timeline with nothing waiting, and return its id."""
    incident = device.open_incident()
    device.wait_until(lambda: device.events(incident, "unit.joined"), "the device to check in")
    device.enter(incident, "timeline")
    expect(device.page.get_by_role("textbox")).to_be_visible()  # Its files have loaded.
    return incident

"""Time a scene crossing from one device's screen to another's camera, with a fifth of the frames lost.

Run `make static`, then `python -m bench.exchange` from the repository's root.
"""

import argparse
import random
import tempfile
import time
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, sync_playwright

from bench.page import add_write_option, machine, publish
from bench.tables import figure, spread, table, verdict
from tests.browser.support.camera import FRAME_S, camera_flags, frames_on, write_film
from tests.browser.support.chromium import SCREENS, launch_options
from tests.browser.support.device import Device
from tests.support.client import new_id
from tests.support.server import Server

CREW = [
    ("J-1", "fire", "commander"),
    ("B-2", "fire", "member"),
    ("B-3", "fire", "member"),
    ("T-4", "traffic", "member"),
    ("SAMU-5", "medical", "commander"),
]
WORDS = [
    "turismo",
    "camión",
    "volcado",
    "conductor",
    "atrapado",
    "carril",
    "derecho",
    "cortado",
    "derrame",
    "gasóleo",
    "batería",
    "desconectada",
    "grúa",
    "solicitada",
    "ambulancia",
    "llega",
    "puerta",
    "techo",
    "retirado",
    "calzar",
    "arcén",
    "señalizado",
    "retención",
    "kilómetros",
]


def write_scene(server: Server, count: int) -> str:
    """Five authors sign every event: notes, orders with their three answers, and changes of zones."""
    dice, crew = random.Random(0), [server.join(*member) for member in CREW]
    chief, zones = crew[0], list[str]()
    incident = chief.open_incident(place="A-7 km 312")
    written = 1
    while written < count:
        other, text = dice.choice(crew[1:]), " ".join(dice.sample(WORDS, 8))
        order, zoning = new_id(), new_id()
        steps: list[tuple[Any, str, dict[str, Any], dict[str, Any]]] = [
            (other, "note.added", {"text": text}, {}),
            (
                chief,
                "order.issued",
                {"to": [other.id], "text": " ".join(dice.sample(WORDS, 4))},
                {"id": order},
            ),
            (other, "order.received", {"order": order}, {}),
            (other, "order.understood", {"order": order}, {}),
            (chief, "order.verified", {"order": order, "device": other.id}, {}),
            (
                chief,
                "zones.set",
                {"hot_m": dice.randint(2, 5), "warm_m": 10},
                {"id": zoning, "replaces": zones},
            ),
        ]
        for author, kind, data, fields in steps[: count - written]:
            author.record(incident, kind, data, **fields)
        written, zones = written + len(steps), [zoning]
    return str(incident)


def joined(browser: Browser, server: Server, call_sign: str) -> Device:
    device = Device(browser.new_context(locale="es-ES", **SCREENS["phone"]), server.port)
    device.join(server.invite(), call_sign)
    return device


def seconds_to_read(device: Device) -> tuple[float, int]:
    """From the tap that opens the camera to the entries being on disk, and how many frames that needed."""
    device.goto("#/exchange")
    device.page.get_by_role("button", name="Leer su código").click()
    started = time.monotonic()
    device.page.wait_for_selector("progress:not([value='0'])", state="attached")
    needed = int(device.page.locator("progress").get_attribute("max") or 0)
    device.page.get_by_text("anotaciones recibidas").wait_for(timeout=120_000)
    return time.monotonic() - started, needed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=100)
    parser.add_argument("--pixels", type=int, default=400, help="the code's width in the 1280x720 picture")
    parser.add_argument("--runs", type=int, default=5)
    add_write_option(parser)
    options, setting = parser.parse_args(), machine()
    with (
        tempfile.TemporaryDirectory() as folder,
        Server(Path(folder) / "data") as server,
        sync_playwright() as playwright,
    ):
        film = Path(folder) / "camera.mjpeg"
        write_film(film, [None], lose_one_in=1)
        browser = playwright.chromium.launch(**launch_options(*camera_flags(film)))
        readers = []
        for run in range(options.runs):
            readers.append(reader := joined(browser, server, f"L-{run}"))
            reader.lose_signal()
        incident, shower = write_scene(server, options.events), joined(browser, server, "B-9")
        shower.enter(incident, "exchange")
        shower.page.get_by_text("Mostrar toda la escena").click()
        shower.page.get_by_text("La escena:").wait_for()
        frames = frames_on(shower.page)
        shower.close()
        times = []
        for run, reader in enumerate(readers):
            # A reader comes in at any point of the loop.
            first = run * len(frames) // options.runs
            write_film(film, frames[first:] + frames[:first], seed=run, side=options.pixels)
            seconds, needed = seconds_to_read(reader)
            assert len(reader.stored("events")) >= options.events
            times.append(seconds)
            reader.close()
        setting = f"Chromium {browser.version.partition('.')[0]}, {setting}"
    shown = needed / 0.8 * FRAME_S
    rows = [
        [
            f"Showing the {needed} frames needed, with a fifth lost",
            f"{figure(shown)} s",
            f"< 10 s: {verdict(shown < 10)}",
        ],
        ["From the tap to the entries on disk", spread(times, " s"), "none"],
    ]
    publish(
        "exchange", table([f"{options.events} events", "Time", "Target"], rows), setting, write=options.write
    )


if __name__ == "__main__":
    main()

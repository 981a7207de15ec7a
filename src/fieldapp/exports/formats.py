"""The exports that Valencia §10 binds, by the name of their file. The API and the command line share them."""

import asyncio
from collections.abc import Callable
from hashlib import sha256

from fieldapp.exports.account import Account
from fieldapp.exports.cap import alert_cap
from fieldapp.exports.cot import scene_cot
from fieldapp.exports.dossier import Dossier
from fieldapp.exports.geojson import scene_geojson
from fieldapp.exports.log_csv import log_csv
from fieldapp.exports.report.press import report_pdf
from fieldapp.packs import Language
from fieldapp.store import Store

MEDIA_TYPES = {
    "report.pdf": "application/pdf",
    "log.csv": "text/csv",
    "scene.geojson": "application/geo+json",
    "scene.cot": "application/xml",
    "alert.cap": "application/cap+xml",
    "archive.zip": "application/zip",
}


def server_name(public_key: str) -> str:
    """Names a server to other systems, and outlasts a change of its address."""
    return f"fieldapp-{sha256(public_key.encode()).hexdigest()[:16]}"


async def export(name: str, store: Store, dossier: Dossier, language: Language, public_key: str) -> bytes:
    """Any but the archive. None is made on the event loop."""
    if name == "report.pdf":
        return await report_pdf(store, dossier, language)
    writers: dict[str, Callable[[Account], bytes]] = {
        "log.csv": log_csv,
        "scene.geojson": scene_geojson,
        "scene.cot": scene_cot,
        "alert.cap": lambda account: alert_cap(account, server_name(public_key)),
    }
    return await asyncio.to_thread(lambda: writers[name](Account(dossier, language)))

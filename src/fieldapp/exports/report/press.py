"""Have a report made in a process of its own. A thread would share the interpreter with the live streams."""

import asyncio
import logging
import pickle
import sys
from asyncio.subprocess import PIPE
from contextlib import suppress

from fieldapp.exports.dossier import Dossier
from fieldapp.packs import Language
from fieldapp.problems import ProblemType
from fieldapp.store import Store

REPORT_FAILED = ProblemType("report_failed", 500, "The report could not be made")

_PATIENCE_S = 600
logger = logging.getLogger(__name__)


async def _feed(pipe: asyncio.StreamWriter, store: Store, dossier: Dossier, language: Language) -> None:
    """One photo at a time, so that neither process ever holds them all. A worker that dies says why itself."""
    with suppress(ConnectionError):
        pipe.write(await asyncio.to_thread(pickle.dumps, (dossier, language)))
        for name, (log, _) in dossier.photos.items():
            await pipe.drain()
            found = await store.blobs.get(log, name)
            if pipe.is_closing():
                return
            pipe.write(pickle.dumps(found[1] if found else b""))
        await pipe.drain()


async def report_pdf(store: Store, dossier: Dossier, language: Language) -> bytes:
    # -P keeps the working folder out of the import path.
    command = (sys.executable, "-P", "-m", "fieldapp.exports.report.worker")
    worker = await asyncio.create_subprocess_exec(*command, stdin=PIPE, stdout=PIPE, stderr=PIPE)
    assert worker.stdin and worker.stdout and worker.stderr
    try:
        async with asyncio.timeout(_PATIENCE_S):
            feeding = _feed(worker.stdin, store, dossier, language)
            _, pdf, errors = await asyncio.gather(feeding, worker.stdout.read(), worker.stderr.read())
            status = await worker.wait()
    except TimeoutError:
        raise REPORT_FAILED(f"The report was not ready after {_PATIENCE_S} s.") from None
    finally:
        worker.stdin.close()
        with suppress(ProcessLookupError):
            worker.kill()
    if status:
        logger.error("The report of %s failed: %s", dossier.incident, errors.decode(errors="replace"))
        raise REPORT_FAILED(
            f"The process that makes the report ended with status {status}; the server's log says why."
        )
    return pdf

"""The server's log: a JSON object on each line, or plain text on a terminal."""

import json
import logging
import os
import sys
import traceback
from datetime import UTC, datetime
from typing import Any

from fieldapp.problems import INVALID_REQUEST

LEVELS = ("warning", "info", "debug")


def trace_of(error: BaseException) -> str:
    """Where it failed, without the exceptions' messages: those can quote what a crew wrote about a victim."""
    chain: list[BaseException] = []
    link: BaseException | None = error
    while link is not None and link not in chain:
        chain.append(link)
        link = (
            link.exceptions[0] if isinstance(link, BaseExceptionGroup) else link.__cause__ or link.__context__
        )
    lines = ["Traceback (most recent call last):\n"]
    for each in reversed(chain):
        code = getattr(each, "sqlite_errorname", None) or getattr(each, "sqlstate", None)
        code = code or getattr(each, "errno", None)
        lines += [
            *traceback.format_tb(each.__traceback__),
            type(each).__name__,
            f" ({code})\n" if code else "\n",
        ]
    return "".join(lines).rstrip()


def _entry(record: logging.LogRecord) -> dict[str, Any]:
    entry = {
        "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
        "level": record.levelname.lower(),
        "logger": record.name,
        "message": record.getMessage(),
        **getattr(record, "fields", {}),
    }
    if record.exc_info and record.exc_info[1]:
        entry["trace"] = trace_of(record.exc_info[1])
    return entry


class JsonLines(logging.Formatter):
    """`extra={"fields": {…}}` adds members."""

    def format(self, record: logging.LogRecord) -> str:
        return json.dumps(_entry(record))


class PlainText(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = _entry(record)
        fields = [f"{name}={value}" for name, value in getattr(record, "fields", {}).items()]
        line = " ".join([entry["time"], record.levelname, entry["message"], *fields])
        return f"{line}\n{entry['trace']}" if "trace" in entry else line


def start_logging() -> None:
    level = os.environ.get("FIELDAPP_LOG", "").strip().lower() or "warning"
    if level not in LEVELS:
        raise INVALID_REQUEST(f"FIELDAPP_LOG is {level}, and must be one of {', '.join(LEVELS)}.")
    handler = logging.StreamHandler()
    handler.setFormatter(PlainText() if sys.stderr.isatty() else JsonLines())
    # Libraries stay at warnings: below that they log addresses, such as a device's push endpoint.
    logging.basicConfig(level=logging.WARNING, handlers=[handler])
    logging.captureWarnings(True)
    logging.getLogger("fieldapp").setLevel(level.upper())

"""The process that makes one report: pickles from its parent on standard input, the PDF on standard output."""

import os
import pickle
import sys

from fieldapp.exports.account import Account
from fieldapp.exports.photos import NotAnImage, TooManyPixels, for_display
from fieldapp.exports.report.contents import report_of
from fieldapp.exports.report.pages import typeset
from fieldapp.logs import trace_of

# About 300 dots an inch, at half a page's width.
_PHOTO_EDGE = 1024


def _shrunk(original: bytes) -> bytes | None:
    try:
        return for_display(original, _PHOTO_EDGE)
    except (NotAnImage, TooManyPixels):
        return None


def main() -> None:
    dossier, language = pickle.load(sys.stdin.buffer)
    photos = {name: _shrunk(pickle.load(sys.stdin.buffer)) for name in dossier.photos}
    sys.stdout.buffer.write(typeset(report_of(Account(dossier, language), photos)))


if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(5)
    sys.excepthook = lambda _type, error, _trace: print(trace_of(error), file=sys.stderr)
    main()

"""What a report is made of, apart from how it is drawn. Every text here is plain text, never markup."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Cell:
    """`note` goes below the text, smaller. A `tone` only stresses what the words already say."""

    text: str
    note: str = ""
    tone: Literal["plain", "strong", "good", "bad", "struck"] = "plain"


Row = Sequence[str | Cell]


@dataclass(frozen=True)
class Table:
    """`columns` gives each heading its share of the width. With no rows, the table is left out."""

    columns: dict[str, float]
    rows: Sequence[Row]
    title: str = ""


@dataclass(frozen=True)
class Facts:
    """Labels and their values. One with no value is left out."""

    pairs: Sequence[tuple[str, str | Cell | None]]


@dataclass(frozen=True)
class Remark:
    text: str


@dataclass(frozen=True)
class Drawing:
    png: bytes


@dataclass(frozen=True)
class Photo:
    """`absence` says why there is no `jpeg`."""

    jpeg: bytes | None
    caption: Cell
    absence: str = ""


@dataclass(frozen=True)
class Gallery:
    photos: Sequence[Photo]


@dataclass(frozen=True)
class Seal:
    """A log's last hash, in figures and as a QR code."""

    hash: str
    caption: Cell


@dataclass(frozen=True)
class Signatures:
    signers: Sequence[str]
    blanks: Sequence[str]


Block = Table | Facts | Remark | Drawing | Gallery | Seal | Signatures


@dataclass(frozen=True)
class Section:
    """`otherwise` stands in where there is nothing to tell. Without it, such a section is left out."""

    title: str
    blocks: Sequence[Block]
    otherwise: str = ""
    on_one_page: bool = False


@dataclass(frozen=True)
class Report:
    """`figures` are the few that head the first page. `folio` has `{page}` and `{pages}`."""

    language: str
    title: str
    subject: str
    place: str
    figures: Sequence[Cell]
    sections: Sequence[Section]
    drill: str
    status: str
    reference: str
    folio: str

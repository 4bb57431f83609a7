"""What a report is made of, before it is laid out on pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from forms.pdf.layout.typography import BODY, NAVY, Style

Align = Literal["left", "centre", "right"]


@dataclass(frozen=True, slots=True)
class Text:
    words: str
    style: Style = BODY


# A cell's pieces are printed one under another. A bilingual report repeats a whole piece, so keep
# what users typed in a piece of its own, apart from translated words.
Piece = Text | str | None
Cell = Piece | Sequence[Piece]


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Cell
    space: float = 4
    """The gap above it, in points."""
    keep: bool = False
    """Whether to keep it on the same page as the start of the next block."""


@dataclass(frozen=True, slots=True)
class Heading:
    words: str


@dataclass(frozen=True, slots=True)
class Banner:
    """A highlighted message that the reader must not miss."""

    words: str
    details: Sequence[Piece] = ()
    colour: str = NAVY


@dataclass(frozen=True, slots=True)
class Details:
    """Labels and their values, two to a row."""

    pairs: Sequence[tuple[str, Cell]]


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    share: float
    """Its width, relative to the shares of the other columns."""
    align: Align = "left"


@dataclass(frozen=True, slots=True)
class Band:
    """A heading inside a table, repeated where its rows run on to another page."""

    words: str
    remark: str = ""


@dataclass(frozen=True, slots=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell] | Band]
    when_empty: str = ""
    for_writing: bool = False
    """Whether to rule the table and make its rows tall enough to write in."""


@dataclass(frozen=True, slots=True)
class Signature:
    role: str
    name: str | None = None


@dataclass(frozen=True, slots=True)
class Signatures:
    """Columns to sign in, side by side. A signer of None leaves that column blank."""

    signers: Sequence[Signature | None]
    hint: str


@dataclass(frozen=True, slots=True)
class Picture:
    content: bytes | None
    """A JPEG or PNG; None where it cannot be shown."""
    caption: Cell


@dataclass(frozen=True, slots=True)
class Pictures:
    pictures: Sequence[Picture]


@dataclass(frozen=True, slots=True)
class Link:
    """An address as a QR code, with words beside it."""

    url: str
    words: str


@dataclass(frozen=True, slots=True)
class Key:
    """One entry of a chart's legend."""

    words: str
    colour: str
    shape: Literal["box", "diamond", "line"] = "box"


@dataclass(frozen=True, slots=True)
class Stretch:
    """A coloured span on a time chart, whose positions run from 0 (left) to 1 (right)."""

    start: float
    end: float
    colour: str


@dataclass(frozen=True, slots=True)
class Track:
    words: str
    stretches: Sequence[Stretch]
    ticks: Sequence[float]
    diamonds: Sequence[float]


@dataclass(frozen=True, slots=True)
class TimeChart:
    tracks: Sequence[Track]
    years: Sequence[tuple[float, str]]
    today: float
    keys: Sequence[Key]


@dataclass(frozen=True, slots=True)
class Bar:
    words: str
    counts: Sequence[int]
    """One for each key of the chart."""
    total: str


@dataclass(frozen=True, slots=True)
class BarChart:
    bars: Sequence[Bar]
    keys: Sequence[Key]


Block = (
    Paragraph
    | Heading
    | Banner
    | Details
    | Table
    | Signatures
    | Pictures
    | Link
    | TimeChart
    | BarChart
)


@dataclass(frozen=True, slots=True)
class Report:
    title: str
    subject: str
    """The vessel, owner or fleet that it is about. Printed on every page."""
    blocks: Sequence[Block]
    watermark: str = ""
    footnote: str = ""
    """Printed at the foot of every page."""


@dataclass(frozen=True, slots=True)
class Letterhead:
    name: str | None
    address: str | None
    phone: str | None
    logo: bytes | None
    printed: date

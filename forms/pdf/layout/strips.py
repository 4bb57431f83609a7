"""A page is a stack of strips: rows of text already broken into lines, or drawings.

reportlab's own Table measures all its remaining rows again for each page, and its Paragraph reads
text as markup. A strip is measured once, and its text is only ever drawn.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from reportlab.lib.colors import Color, HexColor
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from forms.bilingual import Both, side_by_side
from forms.pdf.layout import typography
from forms.pdf.layout.blocks import Align, Cell, Text
from forms.pdf.layout.typography import BODY, RULE, Style, width_of

PAGE_WIDTH, PAGE_HEIGHT = A4
# The left margin is wider, to leave room for punched holes.
LEFT, RIGHT = 56, PAGE_WIDTH - 40
WIDTH = RIGHT - LEFT
INSET = 4

_UNDERLINED = re.compile(r"_([^_\s])_")


class Line(NamedTuple):
    text: str
    style: Style


class Box(NamedTuple):
    left: float
    width: float
    lines: Sequence[Line]
    align: Align = "left"

    @property
    def height(self) -> float:
        return sum(line.style.leading for line in self.lines)


@dataclass(slots=True)
class Strip:
    boxes: Sequence[Box] = ()
    height: float = 0
    """The least height. It grows to fit the text."""
    padding: float = 0
    space: float = 0
    """The gap above it, left out at the top of a page."""
    keep: bool = False
    """Whether to keep it on the same page as the start of the next strip."""
    fill: str | None = None
    edge: str | None = None
    """The colour of a bar down its left side."""
    rule: str | None = None
    """The colour of a line under it."""
    ruled: bool = False
    """Whether to draw vertical lines between its boxes."""
    repeats: Sequence["Strip"] = ()
    """The headers that go above it when it starts a page."""
    drawing: Callable[[Canvas, float], None] | None = None
    """Draws on the canvas, given the y of the strip's top."""

    def __post_init__(self) -> None:
        text = max((box.height for box in self.boxes), default=0)
        self.height = max(self.height, text + 2 * self.padding)

    def split(self, room: float) -> tuple["Strip", "Strip"]:
        """Split it into a strip of the lines that fit in `room`, and a strip of the rest."""
        above, below = [], []
        for box in self.boxes:
            count, used = 0, 2 * self.padding
            while (
                count < len(box.lines) and (used := used + box.lines[count].style.leading) <= room
            ):
                count += 1
            above.append(box._replace(lines=box.lines[:count]))
            below.append(box._replace(lines=box.lines[count:]))
        return replace(self, boxes=above, height=0), replace(self, boxes=below, height=0)

    def paint(self, canvas: Canvas, top: float) -> None:
        bottom = top - self.height
        if self.fill:
            canvas.setFillColor(colour_of(self.fill))
            canvas.rect(LEFT, bottom, WIDTH, self.height, stroke=0, fill=1)
        if self.edge:
            rule(canvas, LEFT + 1.5, top, LEFT + 1.5, bottom, self.edge, 3)
        if self.rule:
            rule(canvas, LEFT, bottom, RIGHT, bottom, self.rule)
        if self.ruled:
            for x in *(box.left - INSET for box in self.boxes), RIGHT:
                rule(canvas, x, top, x, bottom)
        if self.drawing:
            self.drawing(canvas, top)
        write(canvas, self.boxes, top - self.padding)


class Setter:
    """Breaks cells into lines, and records the letters and pictures that cannot be printed."""

    def __init__(self) -> None:
        self.missing: set[str] = set()
        self.unreadable_pictures = 0
        self._known: dict[tuple[str, Style, float], list[Line]] = {}

    def box(
        self, cell: Cell, left: float, width: float, style: Style = BODY, align: Align = "left"
    ) -> Box:
        lines = []
        for piece in [cell] if cell is None or isinstance(cell, str | Text) else cell:
            words, own = (piece.words, piece.style) if isinstance(piece, Text) else (piece, style)
            if words:
                lines += self._lines(words, own, width)
            if isinstance(words, Both):
                lines += self._lines(words.second, typography.second_language(own), width)
        return Box(left, width, lines, align)

    def one_line(self, words: str, style: Style, width: float) -> Line:
        text = typography.printable(" ".join(side_by_side(words).split()), self.missing)
        return Line(typography.shorten(text, style, width), style)

    def _lines(self, words: str, style: Style, width: float) -> list[Line]:
        key = words, style, width
        if (known := self._known.get(key)) is None:
            texts = typography.wrap(typography.printable(words, self.missing), style, width)
            known = self._known[key] = [Line(text, style) for text in texts]
        return known


@cache
def colour_of(code: str) -> Color:
    return HexColor(code)


def rule(
    canvas: Canvas,
    x1: float,
    y1: float,
    x2: float,
    y2: float,
    colour: str = RULE,
    thick: float = 0.4,
) -> None:
    canvas.setStrokeColor(colour_of(colour))
    canvas.setLineWidth(thick)
    canvas.line(x1, y1, x2, y2)


def write(canvas: Canvas, boxes: Sequence[Box], top: float) -> None:
    pen, font, colour = canvas.beginText(), None, None
    for box in boxes:
        y = top
        for text, style in box.lines:
            baseline, y = y - style.size, y - style.leading
            x = box.left
            if box.align != "left":
                x += (box.width - width_of(text, style)) / (2 if box.align == "centre" else 1)
            if font != (font := (style.font, style.size)):
                pen.setFont(*font)
            if colour != (colour := style.colour):
                pen.setFillColor(colour_of(colour))
            pen.setTextOrigin(x, baseline)
            pen.textLine(_underline(canvas, text, style, x, baseline) if style.notation else text)
    canvas.drawText(pen)


def _underline(canvas: Canvas, text: str, style: Style, x: float, baseline: float) -> str:
    """Draw the underlines, and return the text without its underscores."""
    pieces = _UNDERLINED.split(text)
    for index, piece in enumerate(pieces):
        end = x + width_of(piece, style)
        if index % 2:
            rule(canvas, x, baseline - 1.6, end, baseline - 1.6, style.colour, 0.8)
        x = end
    return "".join(pieces)

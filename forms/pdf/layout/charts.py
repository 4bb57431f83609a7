"""The two drawings: a class cycle along a line, and counts as bars."""

from collections.abc import Iterator, Sequence
from functools import partial

from reportlab.pdfgen.canvas import Canvas

from forms.pdf.layout.blocks import BarChart, Key, TimeChart, Track
from forms.pdf.layout.strips import (
    INSET,
    LEFT,
    RIGHT,
    WIDTH,
    Box,
    Setter,
    Strip,
    colour_of,
    rule,
    write,
)
from forms.pdf.layout.typography import COLUMN, GREY, HEADER, INK, LABEL, RED, SMALL, width_of

DONE_COLOUR, TODAY_COLOUR, DUE_COLOUR = INK, RED, GREY

_NAMES_WIDTH = 80
_TALLEST_BAR = 64
_KEY_WIDTH = 13


def time_chart(chart: TimeChart, setter: Setter) -> Iterator[Strip]:
    years = [
        setter.box(year, _along(position) - 20, 40, SMALL, "centre")
        for position, year in chart.years
        if _along(position) < RIGHT - 8
    ]
    yield Strip(years, space=4, keep=True)
    for track in chart.tracks:
        name = setter.box(track.words, LEFT + INSET, _NAMES_WIDTH - INSET, LABEL)
        strip = Strip([name], keep=True, rule=HEADER, padding=1 if len(name.lines) > 1 else 5)
        strip.drawing = partial(_draw_track, chart, track, strip.height)
        yield strip
    yield from _legend(chart.keys, setter)


def bar_chart(chart: BarChart, setter: Setter) -> Iterator[Strip]:
    step = WIDTH / len(chart.bars)
    scale = _TALLEST_BAR / max(1, *(sum(bar.counts) for bar in chart.bars))

    def draw(canvas: Canvas, top: float) -> None:
        for index, bar in enumerate(chart.bars):
            left, y = LEFT + index * step, top - _TALLEST_BAR - COLUMN.leading
            for count, key in zip(bar.counts, chart.keys, strict=True):
                _block(canvas, left + step * 0.18, y, step * 0.64, count * scale, key.colour)
                y += count * scale
            total = setter.box(bar.total, left, step, COLUMN, "centre")
            write(canvas, [total], y + COLUMN.leading)

    yield Strip(height=_TALLEST_BAR + COLUMN.leading, space=4, keep=True, rule=GREY, drawing=draw)
    names = [
        setter.box(bar.words, LEFT + index * step - 2, step + 4, SMALL, "centre")
        for index, bar in enumerate(chart.bars)
    ]
    yield Strip(names, padding=1, keep=bool(chart.keys))
    yield from _legend(chart.keys, setter)


def _along(position: float) -> float:
    return LEFT + _NAMES_WIDTH + position * (WIDTH - _NAMES_WIDTH)


def _draw_track(chart: TimeChart, track: Track, height: float, canvas: Canvas, top: float) -> None:
    middle = top - height / 2
    for position, _year in chart.years:
        rule(canvas, _along(position), top, _along(position), top - height)
    for stretch in track.stretches:
        left = _along(stretch.start)
        _block(canvas, left, middle - 4.5, _along(stretch.end) - left, 9, stretch.colour)
    for position in track.ticks:
        rule(canvas, _along(position), middle - 6.5, _along(position), middle + 6.5, DUE_COLOUR, 1)
    for position in track.diamonds:
        _diamond(canvas, _along(position), middle, DONE_COLOUR)
    today = _along(chart.today)
    rule(canvas, today, top, today, top - height, TODAY_COLOUR, 1)


def _legend(keys: Sequence[Key], setter: Setter) -> Iterator[Strip]:
    rows: list[list[tuple[Key, Box]]] = []
    x = RIGHT
    for key in keys:
        lines = setter.box(key.words, 0, WIDTH, SMALL).lines
        width = _KEY_WIDTH + max(width_of(*line) for line in lines)
        if x + width > RIGHT:
            rows.append([])
            x = LEFT + INSET
        rows[-1].append((key, Box(x + _KEY_WIDTH, width, lines)))
        x += width + 10
    for row in rows:
        drawing = partial(_draw_keys, row)
        yield Strip([box for _key, box in row], space=3, keep=row is not rows[-1], drawing=drawing)


def _draw_keys(row: Sequence[tuple[Key, Box]], canvas: Canvas, top: float) -> None:
    for key, box in row:
        x, y = box.left - _KEY_WIDTH / 2 - 1, top - 5
        if key.shape == "diamond":
            _diamond(canvas, x, y, key.colour)
        elif key.shape == "line":
            rule(canvas, x, y - 4, x, y + 4, key.colour, 1)
        else:
            _block(canvas, x - 4.5, y - 3, 9, 6, key.colour)


def _block(canvas: Canvas, x: float, y: float, width: float, height: float, colour: str) -> None:
    if width and height:
        canvas.setFillColor(colour_of(colour))
        canvas.rect(x, y, width, height, stroke=0, fill=1)


def _diamond(canvas: Canvas, x: float, y: float, colour: str) -> None:
    path = canvas.beginPath()
    path.moveTo(x - 3.5, y)
    for corner in (x, y + 3.5), (x + 3.5, y), (x, y - 3.5):
        path.lineTo(*corner)
    path.close()
    canvas.setFillColor(colour_of(colour))
    canvas.drawPath(path, stroke=0, fill=1)

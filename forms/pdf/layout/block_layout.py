"""Lay out each block of a report as strips."""

import io
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby
from typing import Any

from PIL import Image
from reportlab.graphics.barcode.qrencoder import QRCode, QRErrorCorrectLevel
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from forms.pdf.layout import blocks, charts
from forms.pdf.layout.blocks import Band, Block, Text
from forms.pdf.layout.strips import INSET, LEFT, WIDTH, Box, Setter, Strip, colour_of, rule
from forms.pdf.layout.typography import (
    BODY,
    BOLD,
    COLUMN,
    HEADER,
    HEADING,
    LABEL,
    NAVY,
    PALE,
    RULE,
    SMALL,
    STRONG,
    Style,
)

_GAP = 12
_LABEL_WIDTH = 96
_PICTURE_HEIGHT = 180
_CODE_SIZE = 72
_ROOM_TO_SIGN = 44
_ROOM_TO_WRITE = 21
# A table of no more rows than this stays on one page.
_SHORT_TABLE = 6


def strips_of(block: Block, setter: Setter) -> Iterator[Strip]:
    match block:
        case blocks.Paragraph():
            box = setter.box(block.content, LEFT, WIDTH)
            yield Strip([box], space=block.space, keep=block.keep)
        case blocks.Heading():
            line = setter.one_line(block.words, HEADING, WIDTH)
            yield Strip([Box(LEFT, WIDTH, [line])], padding=2, space=_GAP, keep=True, rule=NAVY)
        case blocks.Banner():
            yield _banner(block, setter)
        case blocks.Details():
            yield from _details(block, setter)
        case blocks.Table():
            yield from _table(block, setter)
        case blocks.Signatures():
            yield from _signatures(block, setter)
        case blocks.Pictures():
            yield from _pictures(block.pictures, setter)
        case blocks.Link():
            yield _link(block, setter)
        case blocks.TimeChart():
            yield from charts.time_chart(block, setter)
        case blocks.BarChart():
            yield from charts.bar_chart(block, setter)


class _Jpeg(ImageReader):
    """A JPEG goes into the PDF as it is. reportlab would keep all its pixels, only to name it."""

    _dataA = None

    def getRGBData(self) -> bytes:
        return bytes(self.fp.getvalue())


def readable_image(content: bytes | None, setter: Setter) -> ImageReader | None:
    """Open a picture. For a damaged one return None, so that the report still prints."""
    try:
        with Image.open(io.BytesIO(content or b""), formats=("JPEG", "PNG")) as image:
            image.load()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        setter.unreadable_pictures += 1
        return None
    return (_Jpeg if image.format == "JPEG" else ImageReader)(io.BytesIO(content or b""))


def draw_image(
    canvas: Canvas, image: ImageReader, left: float, top: float, width: float, height: float
) -> None:
    canvas.drawImage(
        image, left, top - height, width, height, "auto", preserveAspectRatio=True, anchor="sw"
    )


def _banner(banner: blocks.Banner, setter: Setter) -> Strip:
    pieces = [Text(banner.words, Style(11.5, BOLD, banner.colour)), *banner.details]
    return Strip(
        [setter.box(pieces, LEFT + 10, WIDTH - 20)],
        padding=6,
        space=8,
        fill=PALE,
        edge=banner.colour,
    )


def _details(details: blocks.Details, setter: Setter) -> Iterator[Strip]:
    half = WIDTH / 2
    for start in range(0, len(details.pairs), 2):
        boxes = []
        for side, (label, value) in enumerate(details.pairs[start : start + 2]):
            left = LEFT + INSET + side * half
            boxes.append(setter.box(label, left, _LABEL_WIDTH - INSET, LABEL))
            boxes.append(setter.box(value, left + _LABEL_WIDTH, half - _LABEL_WIDTH - 2 * INSET))
        yield Strip(boxes, padding=2, rule=HEADER)


def _table(table: blocks.Table, setter: Setter) -> Iterator[Strip]:
    if not table.rows:
        yield Strip([setter.box(table.when_empty, LEFT + INSET, WIDTH - INSET, LABEL)], padding=3)
        return
    scale = WIDTH / sum(column.share for column in table.columns)
    lefts = list(accumulate((column.share * scale for column in table.columns), initial=LEFT))

    def boxes(cells: Sequence[blocks.Cell], style: Style) -> list[Box]:
        return [
            setter.box(cell, left + INSET, column.share * scale - 2 * INSET, style, column.align)
            for cell, column, left in zip(cells, table.columns, lefts[:-1], strict=True)
        ]

    headings = boxes([column.heading for column in table.columns], COLUMN)
    header = Strip(headings, padding=3, space=1.5, keep=True, fill=HEADER)
    yield header
    repeats = [header]
    for number, row in enumerate(table.rows, 1):
        if isinstance(row, Band):
            repeats = [header, _band(row, setter, header)]
            yield repeats[-1]
            continue
        yield Strip(
            boxes(row, BODY),
            height=_ROOM_TO_WRITE if table.for_writing else 0,
            padding=2.5,
            rule=RULE,
            keep=number < len(table.rows) <= _SHORT_TABLE,
            ruled=table.for_writing,
            repeats=repeats,
        )


def _band(band: Band, setter: Setter, header: Strip) -> Strip:
    inside = WIDTH - 2 * INSET
    share = 0.6 if band.remark else 1
    remark = setter.one_line(band.remark, LABEL, inside * 0.38)
    words = setter.one_line(band.words, STRONG, inside * share)
    boxes = [Box(LEFT + INSET, inside, [words]), Box(LEFT + INSET, inside, [remark], "right")]
    return Strip(boxes, padding=3, keep=True, fill=PALE, rule=RULE, repeats=[header])


def _signatures(signatures: blocks.Signatures, setter: Setter) -> Iterator[Strip]:
    width = WIDTH / len(signatures.signers)
    signers = [
        (LEFT + n * width + _GAP, signer) for n, signer in enumerate(signatures.signers) if signer
    ]
    box = partial(setter.box, width=width - 2 * _GAP, align="centre")

    def lines_to_sign_on(canvas: Canvas, top: float) -> None:
        for left, _signer in signers:
            rule(canvas, left + _GAP, top, left + width - 3 * _GAP, top)

    hint = Text(signatures.hint, SMALL)
    roles = [box([Text(signer.role, STRONG), hint], left) for left, signer in signers]
    yield Strip(roles, space=1.5 * _GAP, keep=True)
    yield Strip(height=_ROOM_TO_SIGN, keep=True)
    names = [box(signer.name, left) for left, signer in signers]
    yield Strip(names, padding=2, drawing=lines_to_sign_on)


def _pictures(pictures: Sequence[blocks.Picture], setter: Setter) -> Iterator[Strip]:
    width = (WIDTH - _GAP) / 2
    for start in range(0, len(pictures), 2):
        pair = list(zip((LEFT, LEFT + width + _GAP), pictures[start : start + 2], strict=False))
        images = [(left, readable_image(picture.content, setter)) for left, picture in pair]
        sizes = (image.getSize() if image else (4, 1) for _left, image in images)
        height = min(_PICTURE_HEIGHT, max(width * down / across for across, down in sizes))
        drawing = partial(_draw_pictures, images, width, height)
        yield Strip(height=height, space=8, keep=True, drawing=drawing)
        yield Strip([setter.box(picture.caption, left, width) for left, picture in pair], padding=2)


def _draw_pictures(
    images: Sequence[tuple[float, ImageReader | None]],
    width: float,
    height: float,
    canvas: Canvas,
    top: float,
) -> None:
    for left, image in images:
        if image:
            draw_image(canvas, image, left, top, width, height)
        else:
            rule(canvas, left, top, left + width, top - height)
            rule(canvas, left, top - height, left + width, top)


def _link(link: blocks.Link, setter: Setter) -> Strip:
    beside = _CODE_SIZE + _GAP
    box = setter.box([link.words, Text(link.url, SMALL)], LEFT + beside, WIDTH - beside)
    return Strip(
        [box], height=_CODE_SIZE, space=_GAP, keep=True, drawing=partial(_draw_code, link.url)
    )


def _draw_code(url: str, canvas: Canvas, top: float) -> None:
    code: Any = QRCode(None, QRErrorCorrectLevel.M)
    code.addData(url)
    code.version = code.calculate_version()
    # Any of the eight QR masks can be scanned, and searching for the best one is slow.
    code.makeImpl(False, 2)
    step = _CODE_SIZE / code.moduleCount
    canvas.saveState()
    canvas.transform(step, 0, 0, -step, LEFT, top)
    canvas.setFillColor(colour_of("#000000"))
    runs = []
    for y, row in enumerate(code.modules):
        x = 0
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                runs.append(f"{x} {y} {length} 1 re")
            x += length
    canvas.addLiteral(" ".join(runs) + " f")
    canvas.restoreState()

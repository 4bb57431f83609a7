"""Break reports into pages, and draw them under the office's letterhead."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from threading import Lock
from typing import Self

from reportlab import rl_config
from reportlab.lib.pagesizes import A4
from reportlab.pdfgen.canvas import Canvas

from forms.bilingual import in_languages, side_by_side
from forms.pdf.layout import typography
from forms.pdf.layout.block_layout import draw_image, readable_image, strips_of
from forms.pdf.layout.blocks import Letterhead, Report, Signatures, Text
from forms.pdf.layout.strips import (
    LEFT,
    PAGE_HEIGHT,
    PAGE_WIDTH,
    WIDTH,
    Box,
    Setter,
    Strip,
    colour_of,
)
from forms.pdf.layout.typography import BOLD, LABEL, NAVY, RED, REGULAR, RULE, SMALL, TITLE, Style
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext

Page = list[tuple[float, Strip]]

_TOP, _BOTTOM = PAGE_HEIGHT - 36, 58
_FOOTER = 38
# A row no taller than this is moved whole to the next page; a taller one is broken.
_UNBROKEN = 130
_LOGO_WIDTH, _LOGO_HEIGHT = 120, 44
_CHARACTERS_NAMED = 8
# reportlab shares one reader of each font's file among all documents.
_one_at_a_time = Lock()
# Otherwise each page and photo is spelt out in ASCII: a quarter larger, and slow.
rl_config.useA85 = 0


@dataclass(frozen=True, slots=True)
class Document:
    """A report in its languages. Each one in a file starts a page, and counts its own pages."""

    report: Report
    languages: Sequence[str]

    @classmethod
    def of(cls, languages: Sequence[str], write: Callable[[], Report]) -> Self:
        return cls(in_languages(languages, write), languages)


def write_pdf(file: Path, letterhead: Letterhead, documents: Iterable[Document]) -> list[str]:
    """Write the documents to one PDF file, and return warnings of what could not be printed."""
    with _one_at_a_time, file.open("wb") as stream:
        typography.load_fonts()
        canvas = Canvas(stream, A4, initialFontName=REGULAR)  # type: ignore[arg-type]
        canvas.setAuthor(letterhead.name or "")
        canvas.setCreator("survey-mgr")
        canvas.setSubject("")
        press = _Press(canvas, letterhead)
        for index, document in enumerate(documents):
            title = side_by_side(document.report.title)
            canvas.setTitle(title if index else f"{title}: {document.report.subject}")
            press.run(document)
        canvas.save()
    return list(_warnings(press.setter))


def paginate(strips: Iterable[Strip], running_head: Strip) -> list[Page]:
    pages: list[Page] = [[]]
    y, fresh = _TOP, True
    waiting = deque(strips)
    while waiting:
        space = 0 if fresh else waiting[0].space
        room = y - space - _BOTTOM
        if not fresh and _least_height(waiting) > room:
            pages.append([(_TOP, running_head)])
            y, fresh = _TOP - running_head.height - 8, True
            for header in waiting[0].repeats:
                pages[-1].append((y, header))
                y -= header.height
            continue
        strip = waiting.popleft()
        if strip.height > room:
            strip, rest = strip.split(room)
            waiting.appendleft(rest)
        pages[-1].append((y - space, strip))
        y, fresh = y - space - strip.height, False
    return pages


def _least_height(waiting: Iterable[Strip]) -> float:
    """Return the height needed to start the next strip, with the strips that are kept with it."""
    height = 0.0
    for index, strip in enumerate(waiting):
        height += strip.space if index else 0
        if strip.height > _UNBROKEN and not strip.drawing:
            return height + _UNBROKEN / 2
        height += strip.height
        if not strip.keep:
            break
    return height


class _Press:
    def __init__(self, canvas: Canvas, letterhead: Letterhead) -> None:
        self.setter = Setter()
        self._canvas, self._office = canvas, letterhead
        self._letterhead = self._set_letterhead()

    def run(self, document: Document) -> None:
        report, setter = document.report, self.setter
        title = [Text(report.title, TITLE), Text(report.subject, Style(11.5, BOLD))]
        strips = [self._letterhead, Strip([setter.box(title, LEFT, WIDTH)], space=10)]
        for block in report.blocks:
            if isinstance(block, Signatures):
                # Keep some text with the signatures, so that they are never alone on a page.
                for strip in strips[-2:]:
                    strip.keep = True
            strips += strips_of(block, setter)
        name = f"{side_by_side(report.title)} · {report.subject}"
        pages = paginate(strips, self._margin(self._office.name or "", name, 0.35, RULE))
        footnote = Strip([setter.box(report.footnote, LEFT, WIDTH, SMALL)])
        for number, page in enumerate(pages, 1):
            for top, strip in page:
                strip.paint(self._canvas, top)
            self._footer(document.languages, number, len(pages)).paint(self._canvas, _FOOTER)
            footnote.paint(self._canvas, _FOOTER + footnote.height - 1)
            if report.watermark:
                self._watermark(report.watermark)
            self._canvas.showPage()

    def _set_letterhead(self) -> Strip:
        office = self._office
        logo = readable_image(office.logo, self.setter) if office.logo else None
        across, down = logo.getSize() if logo else (0, 1)
        width = min(_LOGO_WIDTH, _LOGO_HEIGHT * across / down)
        height = width * down / across if logo else 0
        indent = width + 10 if logo else 0
        words = [Text(office.name or "", Style(12, BOLD, NAVY)), office.address, office.phone]

        def draw_logo(canvas: Canvas, top: float) -> None:
            if logo:
                draw_image(canvas, logo, LEFT, top - 3, width, height)

        box = self.setter.box(words, LEFT + indent, WIDTH - indent, LABEL)
        return Strip([box], height=height + 9, padding=4, rule=NAVY, drawing=draw_logo)

    def _footer(self, languages: Sequence[str], page: int, pages: int) -> Strip:
        printed, day, order, number = in_languages(
            languages,
            lambda: (
                _("Printed"),
                show_date(self._office.printed),
                _("Dates are day/month/year"),
                _("Page {page} of {pages}", page=page, pages=pages),
            ),
        )
        note = f"{side_by_side(printed)}: {day}"
        if len(languages) > 1:
            note += f" · {side_by_side(order)}"
        return self._margin(note, number, 0.68)

    def _margin(self, left: str, right: str, share: float, rule: str | None = None) -> Strip:
        one = self.setter.one_line(left, SMALL, WIDTH * share - 6)
        other = self.setter.one_line(right, SMALL, WIDTH * (1 - share))
        boxes = [Box(LEFT, WIDTH, [one]), Box(LEFT, WIDTH, [other], "right")]
        return Strip(boxes, padding=2, rule=rule)

    def _watermark(self, words: str) -> None:
        canvas = self._canvas
        text = side_by_side(words)
        size = min(130, 640 / typography.width_of(text, Style(1, BOLD)))
        canvas.saveState()
        canvas.translate(PAGE_WIDTH / 2, PAGE_HEIGHT / 2)
        canvas.rotate(math.degrees(math.atan2(PAGE_HEIGHT, PAGE_WIDTH)))
        canvas.setFillColor(colour_of(RED), alpha=0.16)
        canvas.setFont(BOLD, size)
        canvas.drawCentredString(0, -size / 3, text)
        canvas.restoreState()


def _warnings(setter: Setter) -> Iterator[str]:
    if missing := sorted(setter.missing):
        named = [f"{c} (U+{ord(c):04X})" for c in missing[:_CHARACTERS_NAMED]]
        yield _(
            "The font lacks these characters, which are printed as “?”: {characters}",
            characters=", ".join(named + ["…"] * (len(missing) > len(named))),
        )
    if setter.unreadable_pictures:
        yield ngettext(
            "{n} picture is damaged and was left out.",
            "{n} pictures are damaged and were left out.",
            setter.unreadable_pictures,
        )

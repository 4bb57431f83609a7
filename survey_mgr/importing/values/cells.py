"""Read one cell as its field's value. A reader raises InvalidInput for a cell it cannot use."""

import csv
import re
from collections.abc import Callable, Mapping
from datetime import date
from functools import partial
from typing import Any

from scheduling.common.i18n import _
from scheduling.common.text import fold, from_spreadsheet_text
from scheduling.model.terms import Hull, SurveyKind
from scheduling.packs import Pack
from survey_mgr import entry
from survey_mgr._shared.records.dossier import read_pack
from survey_mgr._shared.records.paper_fields import OTHER_PAPERS, PAPER_EXPIRIES
from survey_mgr.importing.columns.fields import EXPIRIES
from survey_mgr.importing.columns.identity_cards import is_card_number, without_identity
from survey_mgr.importing.columns.rows import USUAL_REGISTRATION, is_prose
from survey_mgr.importing.files.garbled_text import has_lost_letters
from survey_mgr.importing.files.sheets import EPOCH_1900, Cell, cell_key, cell_text
from survey_mgr.importing.values.dates import DAY_FIRST, Reading, from_serial, read_day
from survey_mgr.papers import read_paper_expiry, read_sort
from survey_mgr.vessel_fields import FIELDS

Reader = Callable[[Cell], Any]

_NOTHING = frozenset(
    {"", "-", "--", "---", "–", "—", ".", "...", "…", "n/a", "N/A", "NULL", "null"}
)
# These mean "not known" in a date, a number or a code. In a name or a remark they may be real.
_NOT_KNOWN = frozenset(
    {"na", "none", "nil", "nan", "unknown", "khong", "khong co", "chua", "chua co"}
    | {"khong ro", "chua ro", "0", "0.0", "0.00", "00/00/0000", "0000-00-00", "00/01/1900"}
)
# A formula's error, or a long number that a spreadsheet has rounded.
_SPOILT = re.compile(r"#(N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|#+)|\d[.,]\d+[Ee]\+\d+")
_WHOLE_AS_FRACTION = re.compile(r"[0-9]{4,15}\.0")
# Words in capitals that end in a serial number, as China's registrations do.
_LONG_REGISTRATION = re.compile(r"[A-Z0-9 ()./-]*([0-9]{5}|[A-Z]-?[0-9]{3})[A-Z0-9 ()./-]{0,8}")
_NO_REGISTRATION = frozenset({"no", "yes", "tba", "tbd", "pending", "unregistered"})
_AS_FORMULA = re.compile(r'="([^"]*)"')

_HULLS = {
    "vat lieu moi": Hull.COMPOSITE,
    "nhua": Hull.COMPOSITE,
    "plastic": Hull.COMPOSITE,
    "go boc composite": Hull.WOOD,
    "vo nhom": Hull.ALUMINIUM,
}
# The EU Fleet Register's hull codes. Sweden's list bears them out: every hull from before 1960 is a
# 1, nearly all over 24 m are 2s (steel or aluminium), and most small modern ones are 3s. It has no
# 4 or 5.
EU_HULLS = {"1": Hull.WOOD, "2": None, "3": Hull.COMPOSITE, "4": None, "5": None}


def is_blank(cell: Cell) -> bool:
    return cell_text(cell) in _NOTHING


def says_not_known(cell: Cell) -> bool:
    return cell_key(cell) in _NOT_KNOWN


def read_line(cell: Cell, field: str) -> str | None:
    text = from_spreadsheet_text(cell_text(cell))
    # Two ways of making a spreadsheet keep a leading zero.
    if text.startswith(("'", "=")):
        kept = _AS_FORMULA.fullmatch(text)
        text = kept[1] if kept else text[1:] if re.match(r"'[\d+]", text) else text
    if text in _NOTHING:
        return None
    if text.endswith(".0") and _WHOLE_AS_FRACTION.fullmatch(text):
        return text[:-2]
    if _SPOILT.fullmatch(text):
        raise entry.refusal(field, text, _("the spreadsheet has spoilt it. Type it again as text."))
    if ("?" in text or "\ufffd" in text) and has_lost_letters(text):
        raise entry.refusal(
            field, text, _("letters were lost. Save the list as xlsx or CSV UTF-8.")
        )
    value: str | None = (
        FIELDS[field].read(text) if field == "registration" else _within(text, field)
    )
    return value


def read_registration(cell: Cell) -> str | None:
    if isinstance(cell, str) and USUAL_REGISTRATION.fullmatch(cell):
        return cell
    text = read_line(cell, "registration")
    if text and (
        (" " in text and is_prose(text) and not _LONG_REGISTRATION.fullmatch(text))
        or says_not_known(text)
        or cell_key(text) in _NO_REGISTRATION
        or isinstance(cell, date)
    ):
        raise entry.refusal("registration", text, _("write the vessel's registration number."))
    return text


def read_listed_date(
    cell: Cell,
    field: str,
    readings: Mapping[Cell, Reading],
    order: str,
    today: date,
    epoch: date = EPOCH_1900,
) -> date | None:
    day = (readings.get(cell) or read_day(cell, epoch)).on(order)
    if day is None:
        example = "31/08/2026" if order == DAY_FIRST else "08/31/2026"
        remedy = _("write a real date, as {example}; check the year.", example=example)
        raise entry.refusal(field, cell, remedy)
    if field in PAPER_EXPIRIES:
        return read_paper_expiry(day, today)
    return day if field in EXPIRIES else entry.read_past_date(day, field, today)


def read_other_papers(cell: Cell, today: date) -> tuple[tuple[str, str | None, date], ...] | None:
    """Read the sort, number and expiry of each of the office's own papers, as exported."""
    if is_blank(cell) or says_not_known(cell):
        return None
    parts = next(csv.reader([from_spreadsheet_text(cell_text(cell))], delimiter=";"))
    found = []
    for sort, number, expiry in zip(parts[::3], parts[1::3], parts[2::3], strict=False):
        # Only this form, as the file's order of day and month is not looked for in such a cell.
        day = read_paper_expiry(expiry, today) if re.match(r" *\d{4}-", expiry) else None
        if day and (named := read_sort(sort)):
            found.append((named, entry.read_text(number, "number"), day))
    if 3 * len(found) != len(parts):
        remedy = _("write each paper as sort;number;2027-08-31, with ; between them.")
        raise entry.refusal(OTHER_PAPERS, cell, remedy)
    return tuple(found)


def read_built(cell: Cell, epoch: date) -> int | None:
    """Read the year built, from a year or from a date."""
    text, reading = cell_key(cell), read_day(cell, epoch)
    day = (
        from_serial(int(text), epoch)
        if re.fullmatch("[1-4][0-9]{4}", text)
        else reading.dmy or reading.mdy
    )
    # A vessel may be older than `read_day` accepts, and some lists give only a month and year.
    other = re.fullmatch(r"(\d{4})-\d\d-\d\d|\d\d?[/.](?:\d\d?[/.])?(\d{4})", text)
    built: int | None = FIELDS["built"].read(
        day.year if day else other[1] or other[2] if other else text
    )
    return built


def read_hull(cell: Cell, codes: Mapping[str, Hull | None]) -> str | None:
    text = cell_key(cell).removesuffix(".0").rstrip(".")
    hull = codes[text] if text in codes else _HULLS.get(text) or FIELDS["hull"].read(text)
    return hull and hull.value


def read_rules(cell: Cell, packs: Mapping[str, Pack]) -> str:
    """Read a pack's id from its id, its title, or a citation such as TCVN 7111:2002."""
    text = cell_text(cell)
    for pack in packs.values():
        if _squeezed(text) in map(_squeezed, (pack.id, pack.title.en, pack.title.vi)):
            return pack.id
    cited = {_squeezed(id): id for id in packs}.get(_squeezed(text.partition(":")[0]))
    return cited or read_pack(text, packs).id


def _read_kinds(cell: Cell) -> list[SurveyKind] | None:
    words = re.split(r"[+,;/&]| va | and ", cell_key(cell).rstrip("."))
    return (
        entry.read_terms(SurveyKind, [w.strip().removeprefix("kt ") for w in words], "kind") or None
    )


def _read_remarks(cell: Cell) -> str | None:
    if is_blank(cell):
        return None
    text = from_spreadsheet_text(cell) if isinstance(cell, str) else cell_text(cell)
    return entry.read_note(without_identity(entry.read_note(text, "remarks") or ""), "remarks")


def _read_email(cell: Cell) -> str | None:
    return entry.read_email(read_line(cell, "owner_email"), "owner_email")


def _read_phone(cell: Cell) -> str | None:
    text = read_line(cell, "owner_phone")
    if text and is_card_number(text):
        raise entry.refusal(
            "owner_phone", text, _("it looks like an identity-card number. Write a phone number.")
        )
    return text


def _read_imo(cell: Cell) -> str | None:
    text = read_line(cell, "imo")
    grouped = text and re.fullmatch(r"(\d)[., ](\d{3})[., ](\d{3})", text)
    return "".join(grouped.groups()) if grouped else text


def _within(text: str, field: str) -> str | None:
    text = without_identity(text)
    return entry.read_text(text, field) if len(text) > entry.MAX_LINE else text or None


def _squeezed(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text)))


def plain_reader(field: str) -> Reader:
    """Give the reader of a field that needs nothing from the rest of the file."""
    if field in _READERS:
        return _READERS[field]
    if field in FIELDS and FIELDS[field].reader is not entry.read_text:
        return lambda cell: FIELDS[field].read(read_line(cell, field))
    return partial(read_line, field=field)


_READERS: dict[str, Reader] = {
    "registration": read_registration,
    "imo": _read_imo,
    "sheathed": lambda cell: entry.read_flag(read_line(cell, "sheathed"), "sheathed"),
    "owner_email": _read_email,
    "owner_phone": _read_phone,
    "kind": _read_kinds,
    "remarks": _read_remarks,
}

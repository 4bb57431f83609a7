"""What Excel's formats share: dates that are numbers with a format, errors, and linked parts."""

import posixpath
import re
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from typing import IO, NamedTuple
from zipfile import ZipFile

from survey_mgr.importing.files.formats.xml_stream import elements
from survey_mgr.importing.files.sheets import Cell

_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


class Style(NamedTuple):
    date: bool = False
    struck: bool = False


PLAIN = Style()


class Link(NamedTuple):
    kind: str
    part: str


def shows_date(number: int, formats: Mapping[int, str]) -> bool:
    if number not in formats:
        return number in _BUILT_IN_DATES
    return bool(re.search("[dmyhs]", _LITERAL.sub("", formats[number]).split(";")[0], re.I))


def dated(count: float, epoch: date) -> Cell:
    """Give the moment that a count of days stands for. Under a day, it is only a time."""
    try:
        moment = datetime.combine(epoch, time()) + timedelta(seconds=round(count * 86_400))
    except (OverflowError, ValueError):
        return count
    return moment.time() if 0 <= count < 1 else moment


def iso_moment(text: str) -> Cell:
    try:
        return datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return text


def error_text(code: int) -> str:
    return _ERRORS.get(code, "#N/A")


class Package:
    """The parts of a zipped file. Programs differ in the case and the slashes of their names."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self._names[part.lower()])

    def links(self, part: str) -> dict[str, Link]:
        """Give the parts of this file that a part refers to, by the id of each link."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self:
            return {}
        return {
            link.get("Id", ""): Link(
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for _name, link, _parents in elements(self.open(listing), {"Relationship"})
        }

    def linked(self, part: str, kind: str) -> str | None:
        """Find the part of this kind, by a link or else under its usual name."""
        usual = posixpath.join(posixpath.dirname(part), kind + posixpath.splitext(part)[1])
        parts = [link.part for link in self.links(part).values() if link.kind == kind]
        return next((found for found in [*parts, usual] if found in self), None)

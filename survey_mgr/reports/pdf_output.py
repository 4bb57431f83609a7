"""What all the reports share: the letterhead, a vessel's particulars, and the saving."""

from collections.abc import Iterable
from datetime import date

from sqlalchemy import Connection

from forms.pdf.common_blocks import Pairs, small
from forms.pdf.layout.blocks import Cell, Letterhead, Text
from forms.pdf.layout.pages import Document, write_pdf
from forms.pdf.layout.typography import NOTATION
from forms.spreadsheets import SUFFIXES
from scheduling.common.dates import show_date
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import Words, _
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import ObligationKind
from scheduling.values import DueLine, Vessel
from survey_mgr._shared.files import StrPath, full_path, replacing
from survey_mgr._shared.saved_files import SavedFile
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.reports.logo import load_logo
from survey_mgr.vessel_fields import FIELDS, show_value

# Shown even when blank, so that the reader sees what is missing.
_ALWAYS_SHOWN = ("registration", "owner", "port", "hull", "length_m", "power_kw", "class_expiry")
_NEVER_SHOWN = ("owner_email", "certificate_number", "certificate_expiry")


def load_letterhead(connection: Connection, today: date) -> Letterhead:
    office = load_settings(connection)
    return Letterhead(
        office.office_name, office.office_address, office.office_phone, load_logo(connection), today
    )


def save_pdf(
    file: StrPath, letterhead: Letterhead, documents: Iterable[Document], notes: Iterable[str] = ()
) -> SavedFile:
    path = full_path(file)
    if path.suffix.lower() in SUFFIXES:
        raise InvalidInput(_("This report is a PDF. End the file's name in .pdf."), "file")
    with replacing(path) as draft:
        warnings = write_pdf(draft, letterhead, documents)
    if not letterhead.name:
        warnings.append(Advice.of(_("The letterhead has no office name."), Remedy.NAME_OFFICE))
    return SavedFile(path, (*notes, *warnings))


def particulars(vessel: Vessel, rules: Words, owed: Iterable[DueLine]) -> Pairs:
    """`owed` tells whether the class expiry is indicative."""
    indicative = any(line.indicative for line in owed if line.kind is ObligationKind.SPECIAL)
    special: dict[str, Cell] = {
        "rules": str(rules),
        "notation": vessel.notation and Text(vessel.notation, NOTATION),
        "class_expiry": [
            show_date(vessel.class_expiry),
            small(_("Indicative")) if indicative else None,
        ],
    }
    values = {name: special.get(name) or show_value(getattr(vessel, name)) for name in FIELDS}
    return [
        (FIELDS[name].label, value or "—")
        for name, value in values.items()
        if name in _ALWAYS_SHOWN or (value and name not in _NEVER_SHOWN)
    ]

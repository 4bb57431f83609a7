"""The due list as a spreadsheet."""

from datetime import date
from typing import Unpack

from forms.bilingual import in_languages
from forms.spreadsheets import Cell, Sheet
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext
from scheduling.model.terms import Standing
from scheduling.values import DueLine
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.due_filters import DueFilters, DueList
from survey_mgr._shared.saved_files import SavedFile, read_languages, save_sheet
from survey_mgr.entry import Day
from survey_mgr.register import Register


def export_due(
    register: Register,
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
    **filters: Unpack[DueFilters],
) -> SavedFile:
    """Write the lines of `due.list_due` as a spreadsheet, in the same order.

    Args:
        register: The open register.
        file: The .xlsx or .csv file to write.
        as_of: The day asked about; else today.
        language: vi, en or both; else the reader's.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port`, `rules`, `sort` and `limit`, as in `due.list_due`.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: No vessel has a registration that was given.
        FileError: The file cannot be written.
    """
    languages = read_languages(language)
    with register.reading() as connection:
        day = register.day(connection, as_of)
        due = DueList.load(connection, day, filters, "deadline")
        unfit = set(connection.scalars(due.fleet.vessel_ids([Standing.UNFIT], "registration")))
    sheet = in_languages(
        languages,
        lambda: Sheet(
            f"{_('Due list')} {day}",
            _headings(),
            (_row(line, day) for line in due.lines),
            page_header=f"{_('As of {day}', day=show_date(day))}. {due.in_words()}",
            languages=languages,
        ),
    )
    warnings = list(due.warnings)
    if unlisted := len(unfit - {line.vessel_id for line in due.lines}):
        warnings.append(
            ngettext(
                "{n} unfit vessel has no line in this list. The overdue PDF names it.",
                "{n} unfit vessels have no line in this list. The overdue PDF names them.",
                unlisted,
            )
        )
    return save_sheet(file, sheet, warnings)


def _headings() -> list[str]:
    return [
        *(_("Registration"), _("Vessel name"), _("Owner"), _("Phone"), _("Port"), _("Kind")),
        *(_("Last done"), _("Window opens"), _("Due"), _("Deadline"), _("Days late")),
        *(_("State"), _("Standing"), _("Indicative"), _("Clause")),
    ]


def _row(line: DueLine, day: date) -> list[Cell]:
    late = (day - line.deadline).days if line.deadline and line.deadline < day else None
    return [
        *(line.registration, line.name, line.owner, line.owner_phone, line.port),
        line.label if line.sort else line.kind,
        *(line.last_done, line.opens, line.due, line.deadline, late),
        *(line.state, line.standing, line.indicative, None if line.sort else line.clause),
    ]

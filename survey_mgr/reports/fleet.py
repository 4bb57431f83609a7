"""Reports from the due list: the overdue report, and letters to owners."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from functools import partial
from typing import Unpack

from sqlalchemy import Connection, func, select

from db.engine.bulk import rows_where_in
from db.queries.derived_rows import Progress
from db.queries.facts import load_facts
from db.queries.fleet_lists import FleetOnDay
from db.queries.packs import load_packs
from db.queries.values import vessel_from_row
from db.tables.fleet import owners
from db.tables.records import findings
from forms.pdf.layout.pages import Document
from forms.pdf.notice import Notice, notice_report
from forms.pdf.notice_cover import cover_report
from forms.pdf.overdue import CHART_MONTHS, GROUPINGS, FleetDue, overdue_report
from forms.spreadsheets import SUFFIXES
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import NotFound
from scheduling.common.i18n import _
from scheduling.common.ordering import name_order
from scheduling.counting.schedule import Schedule, work_out
from scheduling.explanations import grounds
from scheduling.model.terms import BARRED, ObligationKind
from scheduling.values import DueLine, Vessel
from survey_mgr import entry, feeds
from survey_mgr._shared.files import StrPath, full_path
from survey_mgr._shared.records.due_filters import DueFilters, DueList
from survey_mgr._shared.saved_files import SavedFile, read_languages
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import Day
from survey_mgr.exports import export_due
from survey_mgr.feeds.links import public_links
from survey_mgr.register import Register
from survey_mgr.reports.pdf_output import load_letterhead, save_pdf


def write_overdue(
    register: Register,
    file: StrPath,
    *,
    by: str = "port",
    as_of: Day | None = None,
    language: str | None = None,
    **filters: Unpack[DueFilters],
) -> SavedFile:
    """Write the due list as a report, under the unfit and suspended vessels.

    Unless `standings` is given, those vessels are named whatever `states` and `kinds` say.

    Args:
        register: The open register.
        file: The PDF to write. A name ending in .xlsx or .csv gets the spreadsheet instead.
        by: How to group the lines: port, owner or none.
        as_of: The day asked about; else today.
        language: vi, en or both; else the reader's.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port`, `rules`, `sort` and `limit`, as in `due.list_due`.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has a registration that was given.
        FileError: The file cannot be written.
    """
    grouping = entry.read_choice(by, "by", GROUPINGS) or "port"
    if full_path(file).suffix.lower() in SUFFIXES:
        return export_due(register, file, as_of=as_of, language=language, **filters)
    languages = read_languages(language)
    with register.reading() as connection:
        day = register.day(connection, as_of)
        due = DueList.load(connection, day, filters, "worst")
        fleet = FleetDue(day=day, lines=due.lines, by_month=_by_month(due))
        barred = _barred(due.fleet)
        letterhead = load_letterhead(connection, register.day(connection))
    document = Document.of(
        languages,
        lambda: overdue_report(
            fleet,
            [(vessel, _reasons(schedule, day)) for vessel, schedule in barred],
            due.in_words(),
            grouping,
        ),
    )
    return save_pdf(file, letterhead, [document], due.warnings)


def write_notices(
    register: Register,
    file: StrPath,
    *,
    as_of: Day | None = None,
    language: str | None = None,
    progress: Progress | None = None,
    **filters: Unpack[DueFilters],
) -> SavedFile:
    """Write a letter to each owner on the due list.

    With `standings` and no `vessels`, a first page for the office names the filters.

    Args:
        register: The open register.
        file: The PDF to write.
        as_of: The day asked about; else today.
        language: vi, en or both; else each owner's own.
        progress: Called with how many are done, and the total.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port`, `rules`, `sort` and `limit`, as in `due.list_due`.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: Nothing is due among these vessels, or a registration is unknown.
        FileError: The file cannot be written.
    """
    read_languages(language)
    with register.reading() as connection:
        day = register.day(connection, as_of)
        due = DueList.load(connection, day, filters, "deadline")
    if not (lines := due.lines):
        raise NotFound(
            _(
                "Nothing is due among these vessels on {day}, so there is no letter to write. "
                "Widen the filters.",
                day=show_date(day),
            )
        )
    feeds.ensure_links(register, {line.owner_id for line in lines})
    with register.reading() as connection:
        notices = list(_notices(connection, lines, day))
        letterhead = load_letterhead(connection, register.day(connection))

    def documents() -> Iterator[Document]:
        # The filters go on a page of their own, since a search may name another owner.
        if due.filtered.standings and not due.filtered.typed["vessels"]:
            yield Document.of(
                read_languages(language),
                lambda: cover_report(day, lines, len(notices), due.in_words()),
            )
        for done, (notice, own_language) in enumerate(notices, 1):
            yield Document.of(
                read_languages(language, own_language), partial(notice_report, notice)
            )
            if progress:
                progress(done, len(notices))

    return save_pdf(file, letterhead, documents(), due.warnings)


def _by_month(due: DueList) -> Counter[tuple[date, str]]:
    """Count what falls due in each month, in any state: most of the year ahead is upcoming."""
    fleet = due.fleet
    obligation, first = fleet.obligation, fleet.day.replace(day=1)
    query = (
        select(obligation.c.due, obligation.c.kind, func.count())
        .join(fleet.summary, fleet.summary.c.vessel_id == obligation.c.vessel_id)
        .where(
            fleet.selected,
            fleet.of_kinds(due.filtered.kinds),
            obligation.c.due >= first,
            obligation.c.due < add_months(first, CHART_MONTHS),
        )
        .group_by(obligation.c.due, obligation.c.kind)
    )
    counts: Counter[tuple[date, str]] = Counter()
    for day, kind, count in fleet.connection.execute(query):
        counts[day.replace(day=1), ObligationKind(kind)] += count
    return counts


def _barred(fleet: FleetOnDay) -> list[tuple[Vessel, Schedule]]:
    connection = fleet.connection
    rows = fleet.vessels(connection.scalars(fleet.vessel_ids(BARRED, "worst")).all())
    facts, packs = load_facts(connection, rows), load_packs(connection)
    return [
        (vessel_from_row(row), work_out(packs[row.rules], facts[row.id], fleet.day)) for row in rows
    ]


def _reasons(schedule: Schedule, day: date) -> list[str]:
    # What is overdue is in the list below.
    reasons = grounds(schedule._replace(obligations=[]), day)
    if schedule.decision:
        reasons.insert(0, _("Class was suspended on {day}.", day=show_date(schedule.decision.day)))
    return reasons


def _notices(
    connection: Connection, lines: list[DueLine], day: date
) -> Iterator[tuple[Notice, str]]:
    """Yield each letter with its owner's language, in the order of the owners' names."""
    office = load_settings(connection)
    ids = {line.owner_id for line in lines if line.owner_id}
    people = {row.id: row for row in rows_where_in(connection, select(owners), owners.c.id, ids)}
    links = public_links(connection, ids)
    raised = [line.record_id for line in lines if line.kind is ObligationKind.FINDING]
    query = select(*findings.c["id", "description"])
    words = {
        row.id: row.description for row in rows_where_in(connection, query, findings.c.id, raised)
    }
    letters: dict[str, list[DueLine]] = defaultdict(list)
    for line in sorted(lines, key=lambda line: (not line.owner, name_order(line.owner))):
        letters[line.owner_id or line.vessel_id].append(line)
    for id, own in letters.items():
        person = people.get(id)
        notice = Notice(
            day=day,
            lines=own,
            address=person.address if person else None,
            findings=words,
            office_phone=office.office_phone,
            link=links.get(id),
        )
        yield notice, (person.language if person else None) or office.owner_language

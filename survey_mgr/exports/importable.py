"""The fleet and its survey history, in files that the import reads back."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Unpack

from sqlalchemy import ColumnElement, Connection, Table, func, or_, select

from db.engine.bulk import AnyRow, batches, rows_where_in
from db.queries.facts import load_facts
from db.queries.fleet_lists import FleetOnDay
from db.queries.packs import load_packs
from db.queries.values import load_papers, vessel_from_row
from db.tables import records
from db.tables.fleet import owners, vessels
from db.tables.inspections import seals
from forms.bilingual import in_languages
from forms.spreadsheets import Cell, Sheet
from scheduling.common.i18n import N_, _, language as speaking, show_number
from scheduling.counting.cycle import Renewal, cycle_steps, passed_in_order
from scheduling.model.advice import Advice, Remedy
from scheduling.model.facts import Facts
from scheduling.model.terms import Result, SurveyKind
from scheduling.packs import Pack
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.due_filters import FilteredFleet, VesselFilters
from survey_mgr._shared.records.paper_fields import OTHER_PAPERS, PAPER_FIELDS, PAPER_LABELS
from survey_mgr._shared.saved_files import SavedFile, read_languages, save_sheet
from survey_mgr.importing.columns.fields import FORBIDDEN, LABELS
from survey_mgr.register import Register
from survey_mgr.vessel_fields import FIELDS

# Power is kept in kW, and two columns of it could come to disagree.
_VESSELS = {name: LABELS["vessels"][name] for name in FIELDS if name != "power_hp"}
_SURVEYS = {name: label for name, label in LABELS["surveys"].items() if name != "voided_on"}
_TEMPLATES = {
    "vessels": {
        name: label for name, label in LABELS["vessels"].items() if name not in PAPER_LABELS
    },
    "surveys": _SURVEYS,
}
_AS_NEEDED = PAPER_LABELS | {FORBIDDEN: N_("Operating status")}
# Excel would take the first 0 off these, or turn them into dates.
_STAY_TEXT = (
    "registration",
    "imo",
    "call_sign",
    "owner_phone",
    "certificate_number",
    *(number for _expiry, number in PAPER_FIELDS.values()),
)


def export_fleet(
    register: Register,
    file: StrPath,
    *,
    language: str | None = None,
    **filters: Unpack[VesselFilters],
) -> SavedFile:
    """Write each vessel with its owner, and the class expiry and certificate now in force.

    The latest papers follow, and a list's ban that still holds, in columns that are there only if
    some vessel needs them.

    Args:
        register: The open register.
        file: The .xlsx or .csv file to write.
        language: vi, en or both; else the reader's.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port` and `rules`, as in `due.list_due`.

    Returns:
        The file's path, and a warning that counts what an import cannot bring back.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: No vessel has a registration that was given.
        FileError: The file cannot be written.
    """
    with register.reading() as connection:
        chosen = FilteredFleet.of_vessels(connection, register.day(connection), filters)
        fleet = chosen.fleet
        found = (vessel_from_row(row) for rows in _vessel_rows(fleet) for row in rows)
        papers = _paper_cells(fleet)
        for registration, text in _bans(fleet):
            papers[registration][FORBIDDEN] = text
        used = {name for cells in papers.values() for name, cell in cells.items() if cell}
        more = {name: label for name, label in _AS_NEEDED.items() if name in used}
        lines = [
            [
                *(getattr(v, name) for name in _VESSELS),
                *map(papers.get(v.registration, {}).get, more),
            ]
            for v in found
        ]
        warnings = list(_left_behind(fleet))
    sheet = _sheet(N_("Fleet list"), _VESSELS | more, lines, language, chosen)
    return save_sheet(file, sheet, warnings)


def export_surveys(
    register: Register,
    file: StrPath,
    *,
    language: str | None = None,
    **filters: Unpack[VesselFilters],
) -> SavedFile:
    """Write every survey that is not voided, oldest first for each vessel.

    To read it back, import the fleet first.

    Args:
        register: The open register.
        file: The .xlsx or .csv file to write.
        language: vi, en or both; else the reader's.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port` and `rules`, as in `due.list_due`.

    Returns:
        The file's path, and a warning that counts what an import cannot bring back.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        NotFound: No vessel has a registration that was given.
        FileError: The file cannot be written.
    """
    with register.reading() as connection:
        chosen = FilteredFleet.of_vessels(connection, register.day(connection), filters)
        fleet = chosen.fleet
        lines = [line for rows in _vessel_rows(fleet) for line in _history(connection, rows)]
        warnings = list(_left_behind(fleet))
    return save_sheet(
        file, _sheet(N_("Survey history"), _SURVEYS, lines, language, chosen), warnings
    )


def export_template(subject: str, file: StrPath, *, language: str | None = None) -> SavedFile:
    """Write an empty sheet to fill in and import.

    Args:
        subject: vessels or surveys.
        file: The .xlsx or .csv file to write.
        language: vi, en or both; else the reader's.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or the file's suffix is wrong.
        FileError: The file cannot be written.
    """
    chosen = entry.required(entry.read_choice(subject, "subject", _TEMPLATES), "subject")
    name = N_("Fleet list") if chosen == "vessels" else N_("Survey history")
    return save_sheet(file, _sheet(name, _TEMPLATES[chosen], [], language))


def _sheet(
    name: str,
    columns: dict[str, str],
    rows: Iterable[Sequence[Cell]],
    language: str | None,
    chosen: FilteredFleet | None = None,
) -> Sheet:
    # The import ignores brackets in a heading, and reads terms in one language only.
    first, *others = read_languages(language)
    with speaking(first):
        title, headings = _(name), [_(message) for message in columns.values()]
    for other in others:
        with speaking(other):
            pairs = zip(headings, columns.values(), strict=True)
            headings = [f"{heading}\n[{_(message)}]" for heading, message in pairs]
    as_text = [index for index, field in enumerate(columns) if field in _STAY_TEXT]
    header = in_languages([first, *others], chosen.in_words) if chosen else ""
    return Sheet(title, headings, rows, page_header=header, text_columns=as_text, languages=[first])


def _vessel_rows(fleet: FleetOnDay) -> Iterator[list[AnyRow]]:
    ids = fleet.connection.scalars(fleet.vessel_ids((), "registration")).all()
    return map(fleet.vessels, batches(ids))


def _paper_cells(fleet: FleetOnDay) -> dict[str, dict[str, Cell]]:
    """Give the latest papers' cells, by registration and field."""
    chosen = vessels.c.id.in_(select(fleet.summary.c.vessel_id).where(fleet.selected))
    cells: dict[str, dict[str, Cell]] = defaultdict(dict)
    others: dict[str, list[object]] = defaultdict(list)
    for paper in load_papers(fleet.connection, fleet.day, chosen):
        if paper.state and paper.sort in PAPER_FIELDS:
            expiry, number = PAPER_FIELDS[paper.sort]
            cells[paper.registration] |= {expiry: paper.expires, number: paper.number}
        elif paper.state:
            others[paper.registration] += paper.sort, paper.number, paper.expires
    for registration, parts in others.items():
        csv.writer(text := io.StringIO(), delimiter=";", lineterminator="").writerow(parts)
        cells[registration][OTHER_PAPERS] = text.getvalue()
    return cells


def _bans(fleet: FleetOnDay) -> Iterator[tuple[str, str]]:
    """Give each vessel that a list still forbids to operate, with that list's words."""
    c, chosen = records.damages.c, select(fleet.summary.c.vessel_id).where(fleet.selected)
    query = select(vessels, c.id.label("ban"), c.description).join(records.damages)
    listed = query.where(c.listed_in.is_not(None), c.vessel_id.in_(chosen))
    for row in fleet.connection.execute(listed).all():
        if row.ban in [cause.id for cause in Dossier.of(fleet.connection, row).schedule().unfit]:
            yield row.registration, row.description


def _history(connection: Connection, rows: Sequence[AnyRow]) -> Iterator[Sequence[Cell]]:
    table = records.surveys
    query = select(table).where(table.c.voided_on.is_(None)).order_by(table.c.completed, table.c.id)
    done: dict[str, list[AnyRow]] = {row.id: [] for row in rows}
    for survey in rows_where_in(connection, query, table.c.vessel_id, done):
        done[survey.vessel_id].append(survey)
    packs, facts = load_packs(connection), load_facts(connection, rows)
    for row in rows:
        given = _expiries_given(packs[row.rules], facts[row.id])
        for s in done[row.id]:
            kind, result = SurveyKind(s.kind), Result(s.result)
            renewed = kind.traits.renews_class and result is not Result.FAILED
            expiry = given.get(s.completed, s.class_expiry) if renewed else s.class_expiry
            yield (
                *(row.registration, kind, s.completed, result, s.inspector, s.place),
                *(expiry, s.docked, s.remarks),
            )


def _expiries_given(pack: Pack, facts: Facts) -> dict[date, date]:
    """Find the class expiry that each initial or special survey gave, by the survey's day.

    The fleet's file holds only today's expiry, so each survey must state its own. Surveys of an
    earlier cycle are left out: they set no date after an import either.
    """
    steps = cycle_steps(pack, facts, passed_in_order(facts.surveys))
    return {s.survey.completed: s.expiry for s in steps if s.renewal is not Renewal.HISTORY}


def _left_behind(fleet: FleetOnDay) -> Iterator[str]:
    connection = fleet.connection
    chosen = select(fleet.summary.c.vessel_id).where(fleet.selected)

    def count(table: Table, *conditions: ColumnElement[bool]) -> int:
        counted = select(func.count()).select_from(table).where(*conditions)
        return connection.scalar(counted) or 0

    def kept(table: Table, *conditions: ColumnElement[bool]) -> int:
        standing = [table.c.voided_on.is_(None)] if "voided_on" in table.c else []
        return count(table, table.c.vessel_id.in_(chosen), *standing, *conditions)

    theirs = select(vessels.c.owner_id).where(vessels.c.id.in_(chosen))
    wishes = or_(owners.c.opted_out, owners.c.language.is_not(None))
    used = connection.scalars(select(fleet.summary.c.rules).where(fleet.selected).distinct())
    packs = load_packs(connection)
    counts = {
        _("extensions"): kept(records.extensions),
        _("findings"): kept(records.findings),
        _("decisions"): kept(records.decisions),
        _("damage reports"): kept(records.damages, records.damages.c.listed_in.is_(None)),
        _("the office's own rule packs"): sum(not packs[id].builtin for id in used),
        _("signed checklists"): kept(seals),
        _("owners' choices of language or of no reminders"): count(
            owners, owners.c.id.in_(theirs), wishes
        ),
    }
    if any(counts.values()):
        yield Advice.of(
            _(
                "An import cannot bring these back, so some dates and standings may differ after "
                "it: {counts}.",
                counts=", ".join(f"{what} ({show_number(n)})" for what, n in counts.items() if n),
            ),
            Remedy.BACK_UP,
        )

"""What an office sends in: the survey book of a period, and the quarterly return."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise
from typing import Unpack

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow, batches, rows_where_in
from db.queries.facts import load_facts
from db.queries.packs import load_packs
from db.tables.fleet import owners, vessels
from db.tables.records import certificates, surveys
from forms.bilingual import in_languages
from forms.spreadsheets import Cell, Sheet
from scheduling.common.dates import add_months, show_date
from scheduling.common.i18n import _, ngettext
from scheduling.common.ordering import name_order, registration_order
from scheduling.common.text import fold
from scheduling.counting.cycle import latest_believable_expiry
from scheduling.counting.schedule import work_out
from scheduling.model.facts import Facts
from scheduling.model.particulars import KW_PER_HP
from scheduling.model.terms import SURVEY_OBLIGATIONS, Hull, Result, SurveyKind
from scheduling.packs import Pack
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.due_filters import FilteredFleet, VesselFilters
from survey_mgr._shared.saved_files import SavedFile, read_languages, save_sheet
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import Day
from survey_mgr.register import Register

# Each class of length starts at one of these, in metres.
_LENGTHS = (12, 15, 20, 24, 30)
_HULLS = (Hull.WOOD, Hull.STEEL, Hull.COMPOSITE)
_USUAL_ORDER = (
    *(SurveyKind.INITIAL, SurveyKind.ANNUAL, SurveyKind.INTERMEDIATE),
    *(SurveyKind.DOCKING, SurveyKind.SPECIAL, SurveyKind.OCCASIONAL),
)
_KINDS = tuple(dict.fromkeys((*_USUAL_ORDER, *SurveyKind)))
_COUNTED = ("all", *_HULLS, Hull.OTHER, *_KINDS, Result.FAILED)
_QUARTER = re.compile(
    r"(?P<year>\d{4})[-/ ]?q(?P<number>[1-4])|q?(?P<first>[1-4])[-/ ](?P<last>\d{4})", re.ASCII
)


def export_book(
    register: Register,
    file: StrPath,
    *,
    first: Day | None = None,
    last: Day | None = None,
    province: str | None = None,
    language: str | None = None,
    **filters: Unpack[VesselFilters],
) -> SavedFile:
    """Write the survey book: every survey of a period that is not voided.

    Args:
        register: The open register.
        file: The .xlsx or .csv file to write.
        first: The first day; else 1 January of the last day's year.
        last: The last day, which is included; else today.
        province: Only this province's vessels.
        language: vi, en or both; else the reader's.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port` and `rules`, as in `due.list_due`.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, the period is backwards, or no vessel has that
            province.
        NotFound: No vessel has a registration that was given.
        FileError: The file cannot be written.
    """
    languages = read_languages(language)
    with register.reading() as connection:
        end = entry.read_date(last, "last") or register.day(connection)
        start = entry.read_date(first, "first") or end.replace(month=1, day=1)
        if start > end:
            remedy = _("the period ends on {day}. Give a day up to that.", day=show_date(end))
            raise entry.refusal("first", start, remedy)
        chosen = FilteredFleet.of_vessels(connection, register.day(connection), filters)
        done = _surveys(chosen, start, end, province)
        rows = list(_book_rows(connection, done))
        office = load_settings(connection).office_name

    def write() -> Sheet:
        headings = (
            *(_("No."), _("Date"), _("Owner"), _("Owner's address"), _("Registration")),
            *(_("Power (kW)"), _("Power (hp)"), _("Length (m)"), _("Kind"), _("Result")),
            *(_("Certificate number"), _("Certificate expiry"), _("Next survey due"), _("Gear")),
        )
        title = _title(office, _("Survey book"), start, end, province, chosen)
        return Sheet(_("Survey book"), headings, iter(rows), title, languages=languages)

    return save_sheet(file, in_languages(languages, write), _partial_warning(chosen))


def export_quarterly(
    register: Register,
    file: StrPath,
    *,
    quarter: str | None = None,
    province: str | None = None,
    language: str | None = None,
    **filters: Unpack[VesselFilters],
) -> SavedFile:
    """Write the quarterly return: each province's surveys by length, hull and kind.

    Args:
        register: The open register.
        file: The .xlsx or .csv file to write.
        quarter: As 2026-Q3; else the last that has ended.
        province: Only this province's vessels.
        language: vi, en or both; else the reader's.
        **filters: `standings`, `states`, `kinds`, `vessels`, `search`, `owner`, `port`,
            `exact_port` and `rules`, as in `due.list_due`.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: An argument cannot be read, or no vessel has that province.
        NotFound: No vessel has a registration that was given.
        FileError: The file cannot be written.
    """
    languages = read_languages(language)
    with register.reading() as connection:
        today = register.day(connection)
        start = _quarter_start(quarter, today)
        end = add_months(start, 3) - timedelta(days=1)
        chosen = FilteredFleet.of_vessels(connection, register.day(connection), filters)
        done = _surveys(chosen, start, end, province)
        office = load_settings(connection).office_name
    counts = _counts(done) or {entry.read_text(province, "province") or "": Counter()}

    def write() -> Sheet:
        name = _("Quarterly return")
        heading = _("{name}, Q{number} {year}", name=name, number=end.month // 3, year=end.year)
        headings = (
            *(_("Province"), _("Length overall"), _("All surveys")),
            *(hull.label for hull in _HULLS),
            _("Other or unknown hull"),
            *(kind.label for kind in _KINDS),
            _("Of which failed"),
        )
        rows = list(_quarter_rows(counts))
        lengths = range(len(_LENGTHS) + 1)
        sums = [sum(c[n, what] for c in counts.values() for n in lengths) for what in _COUNTED]
        note = _("Each kind of survey done in one visit is counted. Voided surveys are not.")
        title = _title(office, heading, start, end, province, chosen)
        total: list[Cell] = [_("Total"), "", *sums]
        return Sheet(name, headings, rows, title, total, [note], languages=languages)

    warnings = [_("The quarter has not ended, so its counts may still grow.")] * (end >= today)
    if unmeasured := sum(row.length_m is None for row in done):
        warnings.append(
            ngettext(
                "{n} survey is of a vessel with no length on record, and is among the others.",
                "{n} surveys are of vessels with no length on record, and are among the others.",
                unmeasured,
            )
        )
    return save_sheet(file, in_languages(languages, write), [*_partial_warning(chosen), *warnings])


def _title(
    office: str | None,
    name: str,
    start: date,
    end: date,
    province: str | None,
    chosen: FilteredFleet,
) -> list[str]:
    period = _("From {first} to {last}", first=show_date(start), last=show_date(end))
    lines = office, name, period, entry.read_text(province, "province"), chosen.in_words()
    return [line for line in lines if line]


def _partial_warning(chosen: FilteredFleet) -> list[str]:
    """These sheets are read as the office's whole work, and CSV has no title to say otherwise."""
    filters = chosen.in_words()
    return [f"{_('This is not the whole fleet.')} {filters}"] if filters else []


def _surveys(chosen: FilteredFleet, start: date, end: date, province: str | None) -> list[AnyRow]:
    connection = chosen.fleet.connection
    query = (
        select(
            *surveys.c["id", "vessel_id", "visit_id", "completed", "kind", "result"],
            *vessels.c["registration", "province", "hull", "length_m", "power_kw", "gear"],
            owners.c.name.label("owner"),
            owners.c.address,
        )
        .select_from(surveys.join(vessels).outerjoin(owners))
        .where(surveys.c.voided_on.is_(None), surveys.c.completed.between(start, end))
    )
    if chosen.in_words():
        query = query.where(
            vessels.c.id.in_(chosen.fleet.vessel_ids((), "registration").order_by(None))
        )
    if wanted := entry.read_text(province, "province"):
        provinces = connection.scalars(select(vessels.c.province).distinct())
        known = sorted(filter(None, provinces), key=name_order)
        spellings = [name for name in known if fold(name) == fold(wanted)]
        if not spellings:
            remedy = _("write one of: {choices}.", choices=", ".join(known) or "—")
            raise entry.refusal("province", wanted, remedy)
        query = query.where(vessels.c.province.in_(spellings))
    return sorted(
        connection.execute(query),
        key=lambda r: (r.completed, registration_order(r.registration), r.id),
    )


def _book_rows(connection: Connection, done: Sequence[AnyRow]) -> Iterator[list[Cell]]:
    in_force = select(certificates).where(certificates.c.voided_on.is_(None))
    ids = {row.vessel_id for row in done}
    issued = {
        row.survey_id: (row.number, row.expires)
        for row in rows_where_in(
            connection, in_force.order_by(certificates.c.id), certificates.c.vessel_id, ids
        )
    }
    next_due = _next_due(connection, done)
    for number, row in enumerate(done, 1):
        horsepower = None if row.power_kw is None else round(row.power_kw / KW_PER_HP, 1)
        yield [
            *(number, row.completed, row.owner, row.address, row.registration),
            *(row.power_kw and round(row.power_kw, 1), horsepower, row.length_m),
            *(SurveyKind(row.kind), Result(row.result)),
            *issued.get(row.visit_id or row.id, (None, None)),
            *(next_due.get(row.id), row.gear),
        ]


def _next_due(connection: Connection, done: Sequence[AnyRow]) -> dict[str, date | None]:
    """Find what was due next after each passed survey, by that survey's id."""
    passed = defaultdict(list)
    for survey in done:
        if survey.result != Result.FAILED:
            passed[survey.vessel_id].append(survey)
    packs, found = load_packs(connection), {}
    for rows in batches(rows_where_in(connection, select(vessels), vessels.c.id, passed)):
        facts = load_facts(connection, rows)
        for row in rows:
            for survey in passed[row.id]:
                found[survey.id] = _earliest_due(packs[row.rules], facts[row.id], survey.completed)
    return found


def _earliest_due(pack: Pack, facts: Facts, day: date) -> date | None:
    schedule = work_out(pack, facts, day)
    if (schedule.class_expiry or day) > latest_believable_expiry(pack, day):
        # The survey is of a cycle before the one stated, whose dates are not on record.
        return None
    surveys_owed = (o for o in schedule.obligations if o.kind in SURVEY_OBLIGATIONS)
    return min((o.due for o in surveys_owed if o.due), default=None)


def _quarter_start(typed: str | None, today: date) -> date:
    text = entry.read_text(typed, "quarter")
    if text is None:
        return add_months(today.replace(day=1), -3 - (today.month - 1) % 3)
    match = _QUARTER.fullmatch(text.lower())
    year = int(match["year"] or match["last"]) if match else 0
    if not match or not 1900 <= year <= 2199:
        raise entry.refusal("quarter", text, _("write a quarter, as 2026-Q3."))
    return date(year, 3 * int(match["number"] or match["first"]) - 2, 1)


def _counts(done: Sequence[AnyRow]) -> dict[str, Counter[tuple[int, str]]]:
    """Count surveys by province, class of length (0 for the others) and column."""
    spelt: dict[str, str] = {}
    counts: dict[str, Counter[tuple[int, str]]] = defaultdict(Counter)
    for row in done:
        province = spelt.setdefault(fold(row.province or ""), row.province or "")
        length = bisect_right(_LENGTHS, row.length_m or 0)
        hull = row.hull if row.hull in _HULLS else Hull.OTHER
        counts[province].update((length, str(what)) for what in ("all", hull, row.kind, row.result))
    return counts


def _quarter_rows(counts: dict[str, Counter[tuple[int, str]]]) -> Iterator[list[Cell]]:
    classes = [
        *(_("{least} to under {most} m", least=a, most=b) for a, b in pairwise(_LENGTHS)),
        _("{least} m and over", least=_LENGTHS[-1]),
    ]
    lines = [*enumerate(classes, 1), (0, _("Under {least} m, or not known", least=_LENGTHS[0]))]
    for province in sorted(counts, key=lambda name: (not name, name_order(name))):
        for length, words in lines:
            found = (counts[province][length, what] for what in _COUNTED)
            yield [province or "—", words, *found]

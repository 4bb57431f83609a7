"""Import survey history."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from db.engine.bulk import batches, collector_paused
from db.engine.ids import new_id
from db.journal.change import Change
from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from db.tables.fleet import bad_cells
from db.tables.records import surveys
from scheduling.common.dates import show_date
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _
from scheduling.model.terms import Result, SurveyKind
from scheduling.packs import Pack
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.unseen_records import note_imported
from survey_mgr.importing.columns.fields import SURVEYS
from survey_mgr.importing.import_job import ImportJob, share
from survey_mgr.importing.summaries.summary import ImportSummary
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.values.table import Line
from survey_mgr.importing.writing import existing_records
from survey_mgr.importing.writing.vessel_matching import match_rows
from survey_mgr.register import Register
from survey_mgr.surveys import check_stated

# The dates that a survey may state, each with the vessel's field for an unreadable cell of it.
_STATED = {"class_expiry": "class_expiry", "docked": "last_docking"}
_RENEWALS = frozenset({SurveyKind.INITIAL, SurveyKind.SPECIAL})
_AS_LISTED = ("completed", "inspector", "place", "remarks")


@entry.reads_flags
def import_surveys(
    register: Register,
    file: StrPath,
    *,
    mapping: Mapping[str, str | Sequence[str]] | None = None,
    sheet: str | Iterable[str] | None = None,
    all_sheets: bool = False,
    date_order: str | None = None,
    dry_run: bool = False,
    strict: bool = False,
    warnings_file: StrPath | None = None,
    progress: Progress | None = None,
) -> ImportSummary:
    """Add a list's surveys that are not yet on record, in one transaction. Issues no certificate.

    A row that cannot be used is skipped, with its reason among the warnings.

    Args:
        register: The open register.
        file: The spreadsheet or CSV file.
        mapping: Which column holds which field, as for `import_vessels`.
        sheet: The workbook's sheet to read, or several; by default the first that holds such a
            list.
        all_sheets: Read every visible sheet that holds such a list.
        date_order: Whether the day or the month comes first, as for `import_vessels`.
        dry_run: Give the result, but write nothing.
        strict: Refuse a file that has a bad cell, a row that would be skipped, a struck-out or
            hidden row, or a list on a sheet that is not read.
        warnings_file: Save every warning to this xlsx or CSV file, as `save_warnings` does.
        progress: Called with the work done and the total.

    Returns:
        The counts, the columns that were read, and the warnings.

    Raises:
        FileError: The file cannot be read, or `warnings_file` cannot be written.
        InvalidInput: An option or the file's layout cannot be used, no row can be imported, or a
            strict import finds a fault.
    """
    with collector_paused():
        job = ImportJob(SURVEYS, dry_run, warnings_file, progress)
        job.read(register, file, mapping, sheet, all_sheets, date_order)
        with register.writing("survey.import", dry_run=dry_run) as change:
            for index, tally in enumerate(job.tallies):
                _write_all(change, tally, share(job.writing, index, len(job.tallies)))
                tally.surveys_added = tally.added
            job.check(strict)
            summary = job.finish(change)
        job.done()
        return summary


def _write_all(change: Change, tally: Tally, progress: Progress) -> None:
    """A vessel's rows are taken together, wherever in the file they are."""
    packs, listed, done = load_packs(change.connection), _rows_by_vessel(change, tally), 0
    for batch in batches(listed.items()):
        lines = {
            id: list(_usable(tally, indexes, packs[rules], change.today))
            for (id, rules), indexes in batch
        }
        _write(change, tally, lines)
        done += len(batch)
        progress(done, len(listed))


def _rows_by_vessel(change: Change, tally: Tally) -> dict[tuple[str, str], list[int]]:
    """The indexes of the rows, by their vessel's id and rules."""
    keys, stored = match_rows(change, tally)
    vessels = {key: (row.id, row.rules) for key, row in stored.items()}
    listed = defaultdict(list)
    for index, key in enumerate(keys):
        if key in vessels:
            listed[vessels[key]].append(index)
        elif key:
            line = tally.table.line(index)
            reason = _("no vessel has this registration. Import or add the vessel first.")
            tally.skip(line.number, line.values["registration"], "unknown-vessel", reason)
    return listed


def _usable(tally: Tally, indexes: list[int], pack: Pack, today: date) -> Iterator[Line]:
    for line in map(tally.table.line, indexes):
        if len(line.values.get("kind", ())) > 1:
            try:
                entry.read_visit(line.values["kind"])
            except InvalidInput as error:
                tally.table.reject(line, "kind", error)
        lacking = [field for field in ("kind", "completed") if field not in line.values]
        # A result that cannot be read may be a failure, so it is not taken for a pass.
        lacking += [fault.field for fault in line.faults if fault.field == "result"]
        if lacking:
            tally.skip_without(line, lacking[0])
            continue
        kinds, day = line.values["kind"], line.values["completed"]
        for field in [field for field in _STATED if field in line.values]:
            try:
                check_stated(field, line.values[field], kinds, day, pack, today)
            except InvalidInput as error:
                tally.table.reject(line, field, error)
        for fault in line.faults:
            tally.bad_cell(line, fault)
        yield line


def _write(change: Change, tally: Tally, listed: dict[str, list[Line]]) -> None:
    held = existing_records.survey_results(change.connection, listed)
    unread = existing_records.by_vessel(change.connection, bad_cells, listed)
    new: list[dict[str, Any]] = []
    faults = []
    for id, lines in listed.items():
        answered = set()
        for line, kinds in _unrecorded(tally, id, lines, held):
            new += _rows(id, line.values, kinds)
            answered |= {f"last_{kind}" for kind in kinds} | (line.values.keys() & {"class_expiry"})
            if any(kind.traits.renews_class for kind in kinds):
                faults += [(id, fault) for fault in line.faults if fault.field in _STATED]
        for cell in unread.get(id, ()):
            if cell.field in answered:
                change.delete(bad_cells, cell)
    note_imported(change, new, change.insert_many(surveys, new))
    tally.added += len(new)
    source = tally.table.layout.file
    change.insert_many(
        bad_cells,
        (
            {"vessel_id": id, "field": _STATED[fault.field], "text": fault.text, "source": source}
            for id, fault in faults
        ),
    )


def _unrecorded(
    tally: Tally,
    id: str,
    lines: list[Line],
    held: Mapping[existing_records.SurveyKey, set[str]],
) -> Iterator[tuple[Line, list[SurveyKind]]]:
    """A file may hold a failure and its repeat on one day; the register's record is left alone."""
    seen = set()
    for line in lines:
        day, result = line.values["completed"], line.values.get("result", Result.PASSED)
        kinds = []
        for kind in line.values["kind"]:
            results = held.get((id, kind, day))
            if results is None and (kind, day, result) not in seen:
                seen.add((kind, day, result))
                kinds.append(kind)
                continue
            tally.unchanged += 1
            if results and result not in results:
                text = _(
                    "this survey is on record with another result, which stays. If the list is "
                    "right, void it and record it again."
                )
                tally.warn(line, "result-kept", text)
        opposite = {Result.FAILED} if result is not Result.FAILED else set(Result) - {result}
        if any((kind, day, other) in seen for kind in kinds for other in opposite):
            text = _(
                "the list has both a failure and a pass of this survey on {day}. The pass counts "
                "as the repeat, so the failure is cleared. If the pass came first, void it.",
                day=show_date(day),
            )
            tally.warn(line, "failed-and-passed", text)
        if kinds:
            others = {kind for kind in _RENEWALS if held.get((id, kind, day))}
            others |= {kind for kind, on, _result in seen if on == day}
            if _RENEWALS.intersection(kinds) and others >= _RENEWALS:
                text = _(
                    "the vessel has both an initial and a special survey on {day}, and only one "
                    "can be right. Void the other.",
                    day=show_date(day),
                )
                tally.warn(line, "initial-and-special", text)
            yield line, kinds


def _rows(
    vessel_id: str, values: Mapping[str, Any], kinds: list[SurveyKind]
) -> Iterator[dict[str, Any]]:
    first = new_id() if len(kinds) > 1 else None
    for index, kind in enumerate(kinds):
        wanted = (*_AS_LISTED, *_STATED) if kind.traits.renews_class else _AS_LISTED
        row = {field: values[field] for field in wanted if field in values}
        row["visit_id" if index else "id"] = first
        result = values.get("result", Result.PASSED)
        yield row | {"vessel_id": vessel_id, "kind": kind.value, "result": result.value}

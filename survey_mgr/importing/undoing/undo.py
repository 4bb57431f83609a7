"""Take a whole import back."""

from dataclasses import dataclass

from sqlalchemy import Connection, delete, select, update

from db.engine.bulk import AnyRow, batches, collector_paused
from db.engine.ids import short_id
from db.journal.change import Change
from db.queries.derived_rows import Progress
from db.queries.lookup import find_record
from db.queries.packs import load_packs
from db.tables import RECORD_TYPES, metadata
from db.tables.fleet import owners, vessels
from db.tables.imports import import_runs
from db.tables.records import certificates, papers, surveys
from db.tables.reminders import owner_links
from scheduling.common.errors import NotFound, Refused
from scheduling.common.i18n import _, ngettext
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr.field.field_file_validation import require_office
from survey_mgr.field.merge.owner_merge import follow_mergers
from survey_mgr.history.wording import Wording
from survey_mgr.importing.undoing.import_edits import ImportEdits
from survey_mgr.importing.undoing.import_log import PastImport, past_import
from survey_mgr.importing.undoing.later_work import LaterWork
from survey_mgr.importing.writing.corrections import UNDO
from survey_mgr.importing.writing.existing_records import by_id
from survey_mgr.register import Register

_NAMED = 20


@dataclass(frozen=True, slots=True, kw_only=True)
class UndoSummary:
    """What undoing an import removed, and how many values it put back."""

    undone: PastImport
    dry_run: bool
    vessels_removed: int
    owners_removed: int
    certificates_removed: int
    surveys_removed: int
    records_restored: int
    """How many vessels, owners and certificates have their earlier values again."""
    warnings: tuple[str, ...]
    papers_removed: int = 0


@entry.reads_flags
def undo_import(
    register: Register,
    import_id: str | None = None,
    *,
    dry_run: bool = False,
    progress: Progress | None = None,
) -> UndoSummary:
    """Remove what an import added and put back what it changed, all of it or none.

    The history keeps both the import and its undoing.

    Args:
        register: The office's register.
        import_id: The import's whole or short id; by default the last that is not undone.
        dry_run: Report what would happen, and write nothing.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The import, the counts of what went and what was put back, and any warnings.

    Raises:
        NotFound: No import has that id, or none is left to undo.
        Refused: Later work rests on the import, and the message names it (in a dry run, all of
            it); or the import is already undone, or the register is a field file.
    """
    with collector_paused(), register.writing(UNDO, dry_run=dry_run) as change:
        connection = change.connection
        require_office(connection)
        run = _find(connection, import_id)
        edits = ImportEdits(connection, run)
        later = LaterWork(connection, edits)
        if obstacles := [*_lost_packs(connection, edits), *later.obstacles()]:
            raise _refusal(run, obstacles, None if dry_run else _NAMED)
        warnings = _warnings(connection, run, later)
        if not dry_run:
            _put_back(change, edits)
            _remove(change, edits, progress)
            this = update(import_runs).where(import_runs.c.id == run.id)
            connection.execute(this.values(undone_at=change.at))
        return UndoSummary(
            undone=past_import(Wording(connection), find_record(connection, import_runs, run.id)),
            dry_run=dry_run,
            vessels_removed=len(edits.inserted[vessels]),
            owners_removed=len(edits.inserted[owners]),
            certificates_removed=len(edits.inserted[certificates]),
            surveys_removed=len(edits.inserted[surveys]),
            papers_removed=len(edits.inserted[papers]),
            records_restored=sum(map(len, edits.updated.values())),
            warnings=tuple(warnings),
        )


def _find(connection: Connection, import_id: str | None) -> AnyRow:
    if import_id is not None:
        run = find_record(connection, import_runs, import_id, Remedy.LIST_IMPORTS)
        if run.undone_at:
            raise Refused(Advice.of(_("That import is already undone."), Remedy.LIST_IMPORTS))
        return run
    standing = select(import_runs).where(import_runs.c.undone_at.is_(None))
    if last := connection.execute(standing.order_by(import_runs.c.first_seq.desc())).first():
        return last
    raise NotFound(_("There is no import to undo."))


def _lost_packs(connection: Connection, edits: ImportEdits) -> list[str]:
    former = {
        columns["rules"][0] for columns in edits.updated[vessels].values() if "rules" in columns
    }
    return [
        _("The rule pack {pack}, which its vessels were under, is removed. Add it again.", pack=id)
        for id in sorted(former - load_packs(connection).keys())
    ]


def _refusal(run: AnyRow, obstacles: list[str], most: int | None) -> Refused:
    lines = [
        _(
            "The import {name} cannot be undone, since later work rests on it. Nothing was "
            "changed. Undo any later import first, or correct the vessels by hand.",
            name=" ".join(filter(None, [short_id(run.id), run.file and f"({run.file})"])),
        ),
        *(f"  {line}" for line in obstacles[:most]),
    ]
    if rest := len(obstacles) + 1 - len(lines):
        lines.append(ngettext("… and {n} more like this.", "… and {n} more like these.", rest))
        lines.append(_("A dry run names them all."))
    return Refused("\n".join(lines))


def _warnings(connection: Connection, run: AnyRow, later: LaterWork) -> list[str]:
    warnings = [
        _(
            "{registration} was worked on since, and loses dates that came from the list. Check "
            "what it is due for.",
            registration=registration,
        )
        for registration in later.vessels_whose_dates_go()
    ]
    c = import_runs.c
    since = select(c.id).where(c.first_seq > run.last_seq, c.undone_at.is_(None))
    if connection.scalar(since.limit(1)):
        warnings.append(
            _("What a later list only repeated goes too. Import that list again to keep it.")
        )
    return warnings


def _put_back(change: Change, edits: ImportEdits) -> None:
    for table, updated in edits.updated.items():
        for id, row in by_id(change.connection, table, updated).items():
            change.update(table, row, **{name: old for name, (old, _new) in updated[id].items()})
    # An owner who has the vessel again may have been merged into another since.
    follow_mergers(change)
    for table, rows in edits.deleted.items():
        column = str(RECORD_TYPES[table].vessel)
        standing = by_id(change.connection, vessels, {row[column] for row in rows})
        change.insert_many(table, (row for row in rows if row[column] in standing))


def _remove(change: Change, edits: ImportEdits, progress: Progress | None) -> None:
    connection = change.connection
    for ids in batches(edits.inserted[owners]):
        connection.execute(delete(owner_links).where(owner_links.c.owner_id.in_(ids)))
    done, total = 0, sum(map(len, edits.inserted.values()))
    for table in reversed(metadata.sorted_tables):
        for ids in batches(sorted(edits.inserted.get(table, ()))):
            for row in by_id(connection, table, ids).values():
                change.delete(table, row, undoing=True)
            done += len(ids)
            if progress:
                progress(done, total)

"""Bring a field file's work into the office's register, all of it or none."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from sqlalchemy import Connection, select

from db.damage import BAD_VALUE
from db.engine.bulk import batches, insert_rows
from db.queries import derived_rows
from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from db.restore.kept_field_files import keep_field_file
from db.restore.register_files import opened_copy
from db.tables import MERGED, RECORD_TYPES
from db.tables.appointments import appointments
from db.tables.field import check_ins
from db.tables.fleet import former_registrations, vessels
from db.tables.inspections import photos
from db.tables.record_types import Travel
from db.tables.records import certificates, findings, standing_conflicts, surveys
from db.tables.register import journal, rule_packs
from scheduling.common.dates import show_date
from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from scheduling.values import Conflict
from survey_mgr._shared.files import StrPath, full_path
from survey_mgr._shared.records.unseen_records import open_rows
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import reads_flags
from survey_mgr.field.conflicts import with_standing_conflicts
from survey_mgr.field.field_file_validation import entries_lacking, require_office, require_ours
from survey_mgr.field.merge import draft_merge, owner_merge, registration_merge
from survey_mgr.field.merge.certificate_merge import merge_certificates
from survey_mgr.field.merge.duplicates import flag_duplicates
from survey_mgr.field.merge.inherited_damage import marking_inherited_damage
from survey_mgr.field.merge.laptop_changes import LaptopChanges
from survey_mgr.field.merge.office_wide_merge import merge_for_everyone, merge_packs
from survey_mgr.field.merge.removed_records import bring_back_removed
from survey_mgr.field.merge.standing_merge import StandingMerge
from survey_mgr.field.merge.three_way import Merge
from survey_mgr.history.wording import Wording
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckIn:
    """What one check-in brought to the office."""

    file: Path
    changes: int
    """How many of the laptop's journal entries were new. With none, nothing was written."""
    vessels: int
    """How many vessels the laptop worked on."""
    vessels_added: int
    """How many it added, not counting those that the office turned out to have."""
    surveys: int
    certificates: int
    findings: int
    photos: int
    conflicts: tuple[Conflict, ...]
    """The conflicts that this check-in raised."""
    warnings: tuple[str, ...]


@reads_flags
def check_in(
    register: Register, file: StrPath, *, dry_run: bool = False, progress: Progress | None = None
) -> CheckIn:
    """Merge the work in a field file that the office has not seen yet, all of it or none.

    Args:
        register: The office's register.
        file: The field file. It is not changed, and stays usable. A copy is kept for a restore.
        dry_run: Report what would happen, and write nothing.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        Counts of what came in, the new conflicts, and any warnings.

    Raises:
        Refused: The register is itself a field file.
        FileError: The file is missing, damaged, not a field file or another office's, or has
            vessels under rules that this release lacks.
    """
    path = full_path(file)
    with register.reading() as office:
        require_office(office)
    with _opened(path) as field, register.writing("field.checkin", dry_run=dry_run) as change:
        require_ours(change.connection, field, path)
        with _blamed_on(path):
            work = _read_work(change.connection, field, path)
        merge = Merge(change, work, one_line(path.name))
        waiting = {row.id for row in open_rows(change.connection)}
        if merge.work.entries:
            with marking_inherited_damage(merge):
                _merge_tables(merge)
            id = _take_entries(merge)
            change.settle(progress)
            if not dry_run:
                merge.warnings += keep_field_file(register.database.location, id, path, field)
        return _outcome(merge, path, waiting)


@contextmanager
def _opened(path: Path) -> Iterator[Connection]:
    with ExitStack() as stack:
        with _blamed_on(path):
            copy = stack.enter_context(opened_copy(path))
        yield stack.enter_context(copy.reading())


@contextmanager
def _blamed_on(path: Path) -> Iterator[None]:
    """Report as damage in the file a value that SQLite accepts but survey-mgr never writes."""
    try:
        yield
    except BAD_VALUE as error:
        raise FileError(_("{file} is damaged. Use another copy of it.", file=path)) from error


def _read_work(office: Connection, field: Connection, path: Path) -> LaptopChanges:
    _require_known_rules(field, path)
    work = LaptopChanges(field, entries_lacking(office, field))
    # What the office could not read or count with must fail here, as the file's fault.
    load_settings(field)
    for entry in work.entries:
        datetime.fromisoformat(entry.at)
    for _batch in derived_rows.derive(field, {e.subject_id for e in work.entries if e.subject_id}):
        pass
    return work


def _require_known_rules(field: Connection, path: Path) -> None:
    in_use = set(field.scalars(select(vessels.c.rules).distinct()))
    for id in sorted(in_use - load_packs(field).keys()):
        raise FileError(
            _(
                "{file} has vessels under the rules {pack}, which this survey-mgr lacks. Upgrade "
                "it, then check the file in.",
                file=path,
                pack=id,
            )
        )


def _merge_tables(merge: Merge) -> None:
    bring_back_removed(merge)
    # First decide which of the office's rows each of the laptop's rows corresponds to.
    registration_merge.renumber_vessels(merge)
    displaced = registration_merge.match_vessels(merge)
    owner_merge.match_owners(merge)
    owner_merge.hold_replaced_contacts(merge)
    mergers = owner_merge.set_mergers_aside(merge)
    parted = draft_merge.part_drafts(merge)
    _warn_of_moved_and_cancelled(merge)
    standing = StandingMerge(merge)
    for table in MERGED:
        if table is standing_conflicts:
            standing.note_conflicts()
        if table is former_registrations:
            registration_merge.drop_needless_former_numbers(merge)
        if table is certificates:
            # Packs go here: the vessels are merged, and no dates have been worked out yet.
            merge_packs(merge)
            merge_certificates(merge)
        elif RECORD_TYPES[table].travel is not Travel.WHOLE:
            merge.table(table)
        elif table is not rule_packs:
            merge_for_everyone(merge, table)
    registration_merge.flag_displaced(merge, displaced)
    owner_merge.merge_owners(merge, mergers)
    flag_duplicates(merge, parted)
    draft_merge.warn_of_second_drafts(merge)
    standing.warn_of_unfit_passes()
    merge.finish()


def _warn_of_moved_and_cancelled(merge: Merge) -> None:
    """Warn of a visit that one side moved and the other cancelled.

    The two changes merge, being in different fields, but an owner may be waiting on the new day.
    """
    deltas = merge.work.deltas[appointments]
    for id, ours in merge.office_rows(appointments, deltas).items():
        before, sides = deltas[id].before, (ours, deltas[id].row)
        standing = [side for side in sides if not side["cancelled_on"]]
        if before and len(standing) == 1 and standing[0]["day"] != before["day"]:
            merge.warnings.append(
                _(
                    "{registration}: one side moved a visit to {day}, and the other cancelled it. "
                    "Book it again if the owner expects it.",
                    registration=Wording(merge.office).registration(ours["vessel_id"]),
                    day=show_date(standing[0]["day"]),
                )
            )


def _take_entries(merge: Merge) -> str:
    for batch in batches(map(merge.ids.entry, merge.work.entries)):
        insert_rows(merge.office, journal, batch[0], [tuple(entry.values()) for entry in batch])
    return merge.change.insert(check_ins, file=merge.file, entries=len(merge.work.entries))


def _outcome(merge: Merge, path: Path, waiting: set[str]) -> CheckIn:
    work = merge.work
    rows = [row for row in open_rows(merge.office, merge.vessel_ids) if row.id not in waiting]
    return CheckIn(
        file=path,
        changes=len(work.entries),
        vessels=len(merge.vessel_ids),
        vessels_added=sum(d.id not in merge.ids.aliases[vessels] for d in work.added(vessels)),
        surveys=len(work.added(surveys)),
        certificates=sum(not delta.row["voided_on"] for delta in work.added(certificates)),
        findings=len(work.added(findings)),
        photos=len(work.added(photos)),
        conflicts=tuple(with_standing_conflicts(merge.office, merge.conflict_ids, rows)),
        warnings=tuple(merge.warnings),
    )

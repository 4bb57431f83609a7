"""Import a list of vessels."""

from collections.abc import Iterable, Mapping, Sequence

from db.engine.bulk import collector_paused
from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.dossier import read_pack
from survey_mgr.importing.columns.fields import VESSELS
from survey_mgr.importing.import_job import ImportJob
from survey_mgr.importing.summaries.summary import ImportSummary
from survey_mgr.importing.writing.listed_vessels import ListedVessels
from survey_mgr.importing.writing.vessel_matching import list_vessels
from survey_mgr.register import Register


@entry.reads_flags
def import_vessels(
    register: Register,
    file: StrPath,
    *,
    rules: str | None = None,
    mapping: Mapping[str, str | Sequence[str]] | None = None,
    sheet: str | Iterable[str] | None = None,
    all_sheets: bool = False,
    date_order: str | None = None,
    dry_run: bool = False,
    strict: bool = False,
    overwrite: bool = False,
    warnings_file: StrPath | None = None,
    progress: Progress | None = None,
) -> ImportSummary:
    """Add the vessels of a list that are new and update the others, in one transaction.

    Args:
        register: The open register.
        file: A CSV file or a workbook.
        rules: The id of the rule pack for new vessels whose row names none.
        mapping: A column for a field, by its heading or as "#7". A blank leaves the field out,
            and several headings for a date give the later of their dates.
        sheet: The workbook's sheet to read, or several; by default the first that holds such a
            list.
        all_sheets: Read every visible sheet that holds such a list.
        date_order: dmy or mdy. By default the file's dates decide; if they cannot, there is a
            warning.
        dry_run: Report what would happen, and write nothing.
        strict: Refuse a file that has a bad cell, a row that would be skipped, a struck-out or
            hidden row, or a list on a sheet that is not read.
        overwrite: Take the list's value even where a person has corrected it, and its owner even
            if that is a former one.
        warnings_file: Save every warning to this xlsx or CSV file, as `save_warnings` does.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The counts of vessels added, updated and unchanged, the columns used, each stored value
        that changes, and the warnings.

    Raises:
        FileError: The file is missing, too large, unreadable or garbled, or has no list; or
            `warnings_file` cannot be written.
        InvalidInput: An option cannot be used, no column holds the registration, the dates are in
            both orders, no row can be imported, or `strict` finds a fault.
    """
    with collector_paused():
        job = ImportJob(VESSELS, dry_run, warnings_file, progress)
        job.read(register, file, mapping, sheet, all_sheets, date_order, rules)
        with register.writing("vessel.import", dry_run=dry_run) as change:
            packs = load_packs(change.connection)
            pack = rules and read_pack(rules, packs).id
            listed = ListedVessels([(t, list_vessels(change, t, packs, pack)) for t in job.tallies])
            job.check(strict)
            listed.write(change, packs, overwrite, job.writing)
            # Freed before the dates are worked out, which is when most memory is in use.
            del listed
            summary = job.finish(change)
        job.done()
        return summary

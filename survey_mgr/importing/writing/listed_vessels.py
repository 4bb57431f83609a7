"""Write the vessels of all the sheets of one import."""

from collections.abc import Mapping
from dataclasses import replace

from db.engine.bulk import batches
from db.journal.change import Change
from db.queries.derived_rows import Progress
from scheduling.common.i18n import _
from scheduling.packs import Pack
from survey_mgr.importing.summary import Notice
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.vessel_matching import Listed, _merge
from survey_mgr.importing.vessel_warnings import warn_of_particulars
from survey_mgr.importing.writing.listed_owners import write_owners
from survey_mgr.importing.writing.vessel_writer import VesselWriter


class ListedVessels:
    """Each sheet's vessels. One that is on several sheets is one vessel, of the first."""

    def __init__(self, sheets: list[tuple[Tally, list[Listed]]]) -> None:
        self._sheets = sheets
        self._faults: dict[str, list[Notice]] = {}
        first: dict[str, tuple[Tally, Listed]] = {}
        for tally, listed in sheets:
            for vessel in listed:
                sheet, known = first.get(vessel.key) or (tally, vessel)
                if vessel.lines[-1].faults:
                    self._faults.setdefault(known.id, []).extend(
                        tally.bad_cell(line, f) for line in vessel.lines for f in line.faults
                    )
                if known is not vessel:
                    _join(tally, vessel, sheet, known)
            if len(sheets) > 1:
                listed[:] = [vessel for vessel in listed if vessel.key not in first]
                first |= {vessel.key: (tally, vessel) for vessel in listed}

    def write(
        self, change: Change, packs: Mapping[str, Pack], overwrite: bool, progress: Progress
    ) -> None:
        write_owners(change, ((t, v) for t, listed in self._sheets for v in listed), overwrite)
        done, total = 0, sum(len(listed) for _tally, listed in self._sheets)
        corrected: set[Notice] = set()
        for tally, listed in self._sheets:
            writer = VesselWriter(change, tally, packs, self._faults, overwrite)
            for batch in batches(listed):
                writer.write(batch)
                done += len(batch)
                progress(done, total)
            if corrected := corrected | writer.corrected:
                tally.faults = [notice for notice in tally.faults if notice not in corrected]
            warn_of_particulars(tally, listed, packs)
            tally.added = sum(vessel.row is None for vessel in listed)
            tally.updated = sum(vessel.changed for vessel in listed if vessel.row)
            tally.unchanged = len(listed) - tally.added - tally.updated


def _join(tally: Tally, vessel: Listed, first_sheet: Tally, known: Listed) -> None:
    line = replace(vessel.lines[0], values=vessel.values, faults=())
    text = _("it is also on the sheet “{sheet}”.", sheet=first_sheet.table.layout.sheet.name)
    tally.warn(line, "on-two-sheets", text)
    _merge(tally, known, line)
    known.rules = known.values.get("rules", known.rules)

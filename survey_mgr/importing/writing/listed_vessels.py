"""Write the vessels of all the sheets of one import."""

from collections.abc import Mapping
from dataclasses import replace

from db.engine.bulk import batches
from db.journal.change import Change
from db.queries.derived_rows import Progress
from scheduling.common.i18n import _
from scheduling.common.text import number_key
from scheduling.packs import Pack
from survey_mgr.importing.summaries.summary import Notice
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing.listed_owners import write_owners
from survey_mgr.importing.writing.vessel_matching import Listed, merge_row
from survey_mgr.importing.writing.vessel_warnings import warn_of_particulars
from survey_mgr.importing.writing.vessel_writer import VesselWriter


class ListedVessels:
    """Each sheet's vessels. One that is on several sheets is one vessel, of the first."""

    def __init__(self, sheets: list[tuple[Tally, list[Listed]]]) -> None:
        self._sheets = sheets
        self._faults: dict[str, list[Notice]] = {}
        first: dict[str, tuple[Tally, Listed]] = {}
        for tally, listed in sheets:
            own = []
            for vessel in listed:
                earlier = next(filter(None, map(first.get, _keys(vessel))), None) if first else None
                if earlier:
                    _join(tally, vessel, *earlier)
                else:
                    own.append(vessel)
                if vessel.lines[-1].faults:
                    self._faults.setdefault((earlier[1] if earlier else vessel).id, []).extend(
                        tally.bad_cell(line, f) for line in vessel.lines for f in line.faults
                    )
            listed[:] = own
            if len(sheets) > 1:
                first |= {key: (tally, vessel) for vessel in own for key in _keys(vessel)}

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


def _keys(vessel: Listed) -> list[str]:
    """A new vessel's number may have dots or zeros on one sheet, and none on another."""
    return [vessel.id] if vessel.row else [vessel.key, number_key(vessel.values["registration"])]


def _join(tally: Tally, vessel: Listed, first_sheet: Tally, known: Listed) -> None:
    line = replace(vessel.lines[0], values=vessel.values, faults=())
    text = _("it is also on the sheet “{sheet}”.", sheet=first_sheet.table.layout.sheet.name)
    tally.warn(line, "on-two-sheets", text)
    merge_row(tally, known, line)
    known.rules = known.values.get("rules", known.rules)

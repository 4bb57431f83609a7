"""What a check-in must not let through by its date alone: wrong clocks, and unseen records."""

from datetime import date

from sqlalchemy import Table, select

from db.engine.bulk import AnyRow
from db.journal.entries import Values
from db.queries.meta import COPY_ID, get_meta
from db.tables import RECORD_TYPES
from db.tables.fleet import vessels
from db.tables.record_types import Moves
from db.tables.records import certificates, damages, decisions, standing_conflicts, surveys
from db.tables.register import journal
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext
from scheduling.model.conflict_terms import ConflictKind
from scheduling.model.terms import DecisionKind, Result
from survey_mgr._shared.laptop_clock import checkout_day, day_of
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.unseen_records import (
    Arrival,
    conflict_id,
    find_unseen,
    note_conflict,
    note_pair,
)
from survey_mgr._shared.stored_settings import load_zone
from survey_mgr.field.merge.laptop_changes import read_rows
from survey_mgr.field.merge.three_way import Merge

_OVERRIDING = (surveys, damages, decisions, certificates)
_BARRING = (DecisionKind.SUSPENDED, DecisionKind.WITHDRAWN)


class StandingMerge:
    """Made before the tables are merged, when it can still tell which records are new here."""

    def __init__(self, merge: Merge) -> None:
        self._merge = merge
        self._new: dict[str, tuple[Table, Values, AnyRow]] = {}
        for table, record_type in RECORD_TYPES.items():
            dated = record_type.is_fact or record_type.moves is Moves.DATES
            if not (dated and record_type.day and table in merge.work.deltas):
                continue
            added = merge.work.added(table)
            here = merge.office_rows(table, (delta.id for delta in added))
            for delta in added:
                row = merge.ids.translated(table, delta.row)
                if row["id"] not in here and row[record_type.day] and not row.get("voided_on"):
                    self._new[row["id"]] = table, row, delta.steps[0][0]

    def note_conflicts(self) -> None:
        """After the records are merged, and before the laptop's own standing conflicts."""
        # One that the laptop's own upgrade noted has no entry for its insert, and is new here.
        deltas = self._merge.work.deltas[standing_conflicts]
        for id in deltas.keys() - self._merge.office_rows(standing_conflicts, deltas).keys():
            deltas[id].before = None
        self._note_wrong_clock()
        self._note_unseen()

    def warn_of_unfit_passes(self) -> None:
        """The laptop showed these vessels as fit, and may have given them a certificate."""
        passes = (row for table, row, _entry in self._new.values() if table is surveys)
        ids = {row["vessel_id"] for row in passes if row["result"] != Result.FAILED}
        for vessel in read_rows(self._merge.office, vessels, "id", ids):
            if Dossier.find(self._merge.office, vessel["registration"]).schedule().unfit:
                self._merge.warnings.append(
                    _(
                        "{registration} passed a survey on the laptop, but is unfit. Its page says "
                        "why.",
                        registration=vessel["registration"],
                    )
                )

    def _note_wrong_clock(self) -> None:
        merge = self._merge
        if not (misdated := self._misdated_entries()):
            return
        merge.warnings.append(
            ngettext(
                "The laptop's clock was wrong: {n} change is stamped before the checkout or an "
                "earlier change, or in the future, as {day}. Set that clock.",
                "The laptop's clock was wrong: {n} changes are stamped before the checkout or an "
                "earlier change, or in the future, as {day}. Set that clock.",
                len(misdated),
                day=show_date(next(iter(misdated.values()))),
            )
        )
        for id, (table, row, entry) in self._new.items():
            # A survey's certificate and findings go with it.
            if entry.id in misdated and row.get("survey_id") not in self._new:
                bars = table is damages or row.get("result") == Result.FAILED
                bars = bars or (table is decisions and row["kind"] in _BARRING)
                values = {"kind": ConflictKind.CLOCK, **self._noted(id)}
                day = merge.change.today if bars else None
                note_conflict(merge.change, row["vessel_id"], table, id, counts_from=day, **values)

    def _misdated_entries(self) -> dict[str, date]:
        work, today = self._merge.work, self._merge.change.today
        zone = load_zone(self._merge.office)
        earliest, found = checkout_day(work.connection, zone) or date.min, {}
        # With those that are in already, since a new change may be stamped before one of them.
        own = select(journal.c.id, journal.c.at).where(
            journal.c.origin == get_meta(work.connection, COPY_ID)
        )
        for id, at in work.connection.execute(own.order_by(journal.c.seq)):
            day = day_of(at, zone)
            if earliest <= day <= today:
                earliest = day
            else:
                found[id] = day
        return {entry.id: found[entry.id] for entry in work.entries if entry.id in found}

    def _note_unseen(self) -> None:
        merge = self._merge
        new = {id: each for id, each in self._new.items() if each[0] in _OVERRIDING}
        field_ids = {d.row["vessel_id"] for table in _OVERRIDING for d in merge.work.added(table)}
        held = {
            merge.ids.of(table, row["id"])
            for table in _OVERRIDING
            for row in merge.work.rows(table, "vessel_id", field_ids)
        }
        arrival = Arrival({id: entry.seq for id, (_table, _row, entry) in new.items()}, held)
        coming = {delta.id for delta in merge.work.added(standing_conflicts)}
        vessel_ids = sorted({row["vessel_id"] for _table, row, _entry in new.values()})
        for vessel_id, pair in find_unseen(merge.change, vessel_ids, arrival):
            table, id, later_id = pair
            if conflict_id(id, later_id) in coming:
                continue
            noted = self._noted(id if id in new else later_id)
            if note_pair(merge.change, vessel_id, pair, **noted) and table is decisions:
                self._warn_of_decisions(vessel_id)

    def _noted(self, id: str) -> dict[str, str]:
        entry, file = self._new[id][2], self._merge.file
        return {"noted_by": entry.actor, "noted_at": entry.at, "noted_file": file, "noted_id": id}

    def _warn_of_decisions(self, vessel_id: str) -> None:
        [vessel] = read_rows(self._merge.office, vessels, "id", [vessel_id])
        warning = _(
            "{registration}: one decision was made without knowing of another, and does not "
            "replace it. Look at the vessel's page, and record it again if it is to stand.",
            registration=vessel["registration"],
        )
        if warning not in self._merge.warnings:
            self._merge.warnings.append(warning)

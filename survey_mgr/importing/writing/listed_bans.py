"""Make a vessel unfit because a list says that it is forbidden to operate.

That is kept as a report like one of damage, which needs no survey's day or kind.
"""

from db.journal.change import Change
from db.tables.fleet import vessels
from db.tables.records import damages
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.unseen_records import note_entered
from survey_mgr.importing.columns.fields import FORBIDDEN
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing import existing_records
from survey_mgr.importing.writing.value_changes import note_change
from survey_mgr.importing.writing.vessel_matching import Listed


def write_bans(change: Change, tally: Tally, batch: list[Listed]) -> None:
    """A ban has no date to tell it from an earlier one, so a vessel gets one at most."""
    connection, banned = change.connection, {v.id: v for v in batch if FORBIDDEN in v.values}
    held = existing_records.by_vessel(connection, damages, banned)
    for id, row in existing_records.by_id(connection, vessels, banned).items():
        vessel, text = banned[id], banned[id].values[FORBIDDEN]
        known = next((report for report in held.get(id, ()) if report.listed_in), None)
        if known is None:
            report = change.insert(
                damages,
                vessel_id=id,
                day=change.today,
                reported_by=change.actor,
                description=text,
                listed_in=tally.table.layout.file,
            )
            note_entered(change, id, [report])
            vessel.changed = True
            if vessel.row:
                note_change(tally, vessel, FORBIDDEN, None, text, label=_("Forbidden to operate"))
        if known is None or Dossier.of(connection, row).schedule().unfit:
            message = _("the list says “{text}”, so it is unfit until a survey passes.", text=text)
            tally.warn(vessel.lines[0], "forbidden", message, FORBIDDEN, text)
        else:
            message = _(
                "the list says “{text}”, as one did on {day}, and that was cleared here. If this "
                "is a new ban, record the failed survey or a suspension.",
                text=text,
                day=show_date(known.day),
            )
            tally.warn(vessel.lines[0], "forbidden-cleared", message, FORBIDDEN, text)

"""Tell of a stored value that a list changes, or that stays although the list has another."""

from typing import Any

from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import Hull
from survey_mgr.importing.summaries.summary import ValueChange
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing.vessel_matching import Listed
from survey_mgr.vessel_fields import show_value


def note_change(
    tally: Tally, vessel: Listed, field: str, old: Any, new: Any, label: str | None = None
) -> None:
    if old != new:
        tally.changes.append(
            ValueChange(
                registration=(vessel.row and vessel.row.registration)
                or vessel.values["registration"],
                sheet=tally.table.layout.sheet.name,
                row=vessel.lines[0].number,
                field=field,
                label=label or tally.label(field),
                old=old,
                new=new,
                old_text=_shown(field, old),
                new_text=_shown(field, new),
            )
        )


def warn_kept(tally: Tally, vessel: Listed, field: str, kept: Any, listed: Any) -> None:
    text = _(
        "{field} stays “{kept}”: the list's “{listed}” was corrected here.",
        field=tally.label(field),
        kept=_shown(field, kept) or "—",
        listed=_shown(field, listed),
    )
    advice = Advice.of(text, Remedy.OVERWRITE_CORRECTIONS)
    tally.warn(vessel.lines[0], "correction-kept", advice, field, _shown(field, listed))


def _shown(field: str, value: Any) -> str:
    return show_value(Hull(value) if field == "hull" and value in list(Hull) else value)

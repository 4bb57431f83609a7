"""How check-ins, conflicts and the history read, in a command and on a screen alike."""

from __future__ import annotations

from datetime import datetime

import survey_mgr as api
from survey_mgr import N_, _, ngettext, show_date, show_number
from tui.display import Column, joined


def show_moment(moment: datetime) -> str:
    return f"{show_date(moment.date())} {moment:%H:%M}"


def actor_words(entry: api.history.HistoryEntry) -> str:
    return _("{name} (laptop)", name=entry.actor) if entry.in_field else entry.actor


WHEN = Column(N_("When"), lambda entry: show_moment(entry.at), 16)
WHO = Column(N_("Who"), actor_words, 19)
SUBJECT = Column(N_("Vessel or owner"), lambda entry: entry.registration or entry.owner, 16)
OPERATION = Column(N_("What"), "label")
CONFLICT_COLUMNS = (
    Column(N_("Registration"), "registration", 13),
    Column(N_("What"), "what"),
    Column(N_("The office's"), "office"),
    Column(N_("The laptop's"), "field"),
)


def checked_out_words(done: api.field.CheckOut) -> str:
    return ngettext(
        "{n} vessel is checked out to {file}.",
        "{n} vessels are checked out to {file}.",
        done.vessels,
        file=done.file,
    )


def check_in_lines(done: api.field.CheckIn) -> list[str]:
    if not done.changes:
        return [_("{file} holds nothing new.", file=done.file.name)]
    counts = {
        _("Vessels worked on"): done.vessels,
        _("Vessels added"): done.vessels_added,
        _("Surveys"): done.surveys,
        _("Certificates"): done.certificates,
        _("Findings"): done.findings,
        _("Photos"): done.photos,
        _("Conflicts"): len(done.conflicts),
    }
    heading = ngettext(
        "{file}: {n} new change.", "{file}: {n} new changes.", done.changes, file=done.file.name
    )
    return [heading, *(f"  {label}: {show_number(n)}" for label, n in counts.items() if n)]


def conflict_lines(conflict: api.field.Conflict) -> list[str]:
    """Both values whole, since a person picks by them."""
    sides = api.field.Side
    moved_on = _("changed again since the check-in") if conflict.moved_on else None
    first, second = sides.OFFICE.label, sides.FIELD.label
    if not conflict.file:
        first, second = _("Entered first"), _("Entered later")
    return [
        joined(conflict.registration, conflict.what),
        f"  {first}: {joined(conflict.office, moved_on)}",
        f"  {second}: {conflict.field}",
        "  " + joined(conflict.actor, show_moment(conflict.at), conflict.file),
    ]


def shown_choices(conflict: api.field.Conflict) -> tuple[api.field.Side, ...]:
    """A person says whether the vessel is fit, and not merely whose record they like."""
    is_unseen = conflict.kind is api.field.ConflictKind.UNSEEN
    return conflict.choices[:2] if is_unseen else conflict.choices

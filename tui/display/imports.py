"""How an import and its undoing read, after a command and on the screen alike."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import survey_mgr as api
from survey_mgr import N_, _, ngettext, show_number
from tui.display import Column, cell_text, joined
from tui.display.field import WHEN, show_moment

KINDS = {"vessels": N_("A list of vessels"), "surveys": N_("Survey history")}
IMPORT_COLUMNS = (
    WHEN,
    Column(N_("Who"), "actor", 12),
    Column(N_("File"), lambda past: past.file or _(KINDS[past.kind])),
    Column(N_("Vessels"), lambda past: show_number(past.vessels), 7),
    Column(N_("Undone"), lambda past: past.undone_at and past.undone_at.date(), 11),
)


def count_lines(summary: api.importing.ImportSummary) -> Iterator[str]:
    if len(summary.sheets) > 1:
        yield _("Sheets: {names}", names=", ".join(summary.sheets))
    added, unchanged = show_number(summary.added), show_number(summary.unchanged)
    if summary.kind == "surveys":
        yield _("Surveys: {added} added, {known} already on record.", added=added, known=unchanged)
    else:
        yield _(
            "Vessels: {added} added, {updated} updated, {unchanged} unchanged.",
            added=added,
            updated=show_number(summary.updated),
            unchanged=unchanged,
        )
    if summary.kind == "vessels" and (summary.certificates_added or summary.surveys_added):
        yield _(
            "Certificates added: {certificates}. Surveys added: {surveys}.",
            certificates=show_number(summary.certificates_added),
            surveys=show_number(summary.surveys_added),
        )
    if summary.papers_added:
        yield _("Papers added: {count}.", count=show_number(summary.papers_added))
    if summary.skipped:
        yield ngettext("{n} row is skipped.", "{n} rows are skipped.", summary.skipped)
    if summary.dry_run:
        yield _("Dry run: nothing was changed.")


def change_lines(summary: api.importing.ImportSummary, most: int | None = None) -> Iterator[str]:
    if summary.changes:
        yield _("Values that change: {count}", count=show_number(len(summary.changes)))
    yield from (f"  {change_line(change)}" for change in summary.changes[:most])
    if most and (rest := len(summary.changes[most:])):
        yield "  " + ngettext("… and {n} more like this.", "… and {n} more like these.", rest)


def change_line(change: api.importing.ValueChange) -> str:
    old, new = (cell_text(text) or "—" for text in (change.old_text, change.new_text))
    return f"{change.registration} · {change.label}: {old} → {new}"


def for_reader(
    summary: api.importing.ImportSummary, reword: Callable[[str], str]
) -> api.importing.ImportSummary:
    """The summary with each remedy in a command's or a screen's own words."""
    warnings = (replace(notice, message=reword(notice.message)) for notice in summary.warnings)
    return replace(summary, warnings=tuple(warnings))


def import_words(past: api.importing.PastImport) -> str:
    return joined(
        api.short_id(past.id), _(KINDS[past.kind]), past.file, show_moment(past.at), past.actor
    )


def undo_lines(summary: api.importing.UndoSummary) -> Iterator[str]:
    yield import_words(summary.undone)
    yield _(
        "Removed: vessels {vessels}, owners {owners}, certificates {certificates}, surveys "
        "{surveys}.",
        vessels=show_number(summary.vessels_removed),
        owners=show_number(summary.owners_removed),
        certificates=show_number(summary.certificates_removed),
        surveys=show_number(summary.surveys_removed),
    )
    if summary.papers_removed:
        yield _("Papers removed: {count}.", count=show_number(summary.papers_removed))
    yield _("Records put back as they were: {count}.", count=show_number(summary.records_restored))
    yield _("Dry run: nothing was changed.") if summary.dry_run else _("The import is undone.")


def fitted_heading(heading: str, width: int) -> str:
    """Shorten the upper tier of a long heading, so that the lower one still shows."""
    upper, joint, lower = heading.rpartition(" / ")
    room = max(width - len(joint + lower), width // 3)
    return heading if len(upper) <= room else f"{upper[: room - 1]}…{joint}{lower}"

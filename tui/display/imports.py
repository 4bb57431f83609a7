"""How an import's counts read, after a command and on the screen alike."""

from __future__ import annotations

from collections.abc import Iterator

import survey_mgr as api
from survey_mgr import _, ngettext, show_number


def count_lines(summary: api.importing.ImportSummary) -> Iterator[str]:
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
    if summary.skipped:
        yield ngettext("{n} row is skipped.", "{n} rows are skipped.", summary.skipped)
    if summary.dry_run:
        yield _("Dry run: nothing was changed.")

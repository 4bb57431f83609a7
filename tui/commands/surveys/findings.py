"""The `finding` commands."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands import common
from tui.commands.common import day_option, opened, text_option
from tui.display import ID, joined, surveys as words

finding = common.group("finding", _("Raise, list, postpone and close findings."))

SeverityOption = Annotated[
    str | None,
    typer.Option(
        "--severity",
        metavar="SEVERITY",
        help=", ".join(api.Severity),
        autocompletion=lambda: list(api.Severity),
    ),
]
Clause = Annotated[str | None, text_option("--clause", help=_("The clause that is not met."))]
FixBy = Annotated[str | None, day_option("--fix-by", help=_("The last day to put it right."))]


@finding.command("raise", help=_("Raise a finding outside a checklist."))
def raise_finding(
    context: typer.Context,
    registration: common.Registration,
    description: Annotated[str, typer.Argument(metavar="TEXT", help=_("What is wrong."))],
    fix_by: FixBy = None,
    severity: SeverityOption = None,
    clause: Clause = None,
    on: common.On = None,
    by: common.By = None,
    format: common.Format = "table",
) -> None:
    raised = api.findings.raise_finding(
        opened(context),
        registration,
        description,
        fix_by=fix_by,
        severity=severity,
        clause=clause,
        on=on,
        by=by,
    )
    if raised.fix_by is None:
        output.warn([_("With no date to fix by, this finding never falls due.")])
    _print(raised, format)


@finding.command("list", help=_("List the open findings, earliest date first."))
def list_findings(
    context: typer.Context,
    vessel: common.Vessels = None,
    closed: Annotated[bool, typer.Option("--all", help=_("Add the closed ones."))] = False,
    search: Annotated[
        str | None, text_option("--search", help=_("A part of the number or the finding."))
    ] = None,
    limit: common.Limit = None,
    format: common.Format = "table",
) -> None:
    found = api.findings.list_findings(
        opened(context), vessels=vessel or (), closed=closed, search=search
    )
    columns = [column for column in words.FINDING_COLUMNS if closed or column.source != "closed"]
    output.listing(found[:limit], format, (ID, *columns), keys=output.keys_of(api.Finding))


@finding.command(help=_("Move a finding's date to fix by."))
def postpone(
    context: typer.Context,
    id: common.RecordId,
    until: Annotated[str, day_option("--until", help=_("The last day to put it right."))],
    reason: common.Reason,
    on: common.On = None,
    by: common.By = None,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    moved = api.findings.postpone_finding(register, id, until=until, reason=reason, on=on, by=by)
    _print(moved, format)


@finding.command(help=_("Close a finding whose repair has been seen."))
def close(
    context: typer.Context,
    id: common.RecordId,
    note: Annotated[str, text_option("--note", help=_("What was seen of the repair."))],
    on: common.On = None,
    by: common.By = None,
    format: common.Format = "table",
) -> None:
    _print(api.findings.close_finding(opened(context), id, note=note, on=on, by=by), format)


def _print(found: api.Finding, format: str) -> None:
    if format != "table":
        output.one(found, format)
        return
    output.say(joined(api.short_id(found.id), found.registration, words.finding_words(found)))
    for line in words.finding_life(found):
        output.say(f"  {line}")

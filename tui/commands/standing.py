"""`extend`, `extension`, `decision` and `damage`."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands import common
from tui.commands.common import opened, root, text_option

extension = common.group("extension", _("Void an extension; “extend” grants one."))
decision = common.group("decision", _("Suspend, withdraw, lay up, remove or reinstate."))
damage = common.group("damage", _("Report damage."))

_REFERENCE = text_option("--reference", help=_("The number of the letter or decision."))


@root.command(help=_("Grant an extension."))
def extend(
    context: typer.Context,
    registration: common.Registration,
    kind: Annotated[str, typer.Argument(metavar="KIND", help="docking, special")],
    until: Annotated[str, common.day_option("--until", help=_("The new deadline."))],
    reference: Annotated[str, _REFERENCE],
    reason: Annotated[str | None, text_option("--reason", help=_("Why."))] = None,
    on: common.On = None,
    by: common.By = None,
) -> None:
    receipt = api.extensions.grant_extension(
        opened(context),
        registration,
        kind,
        until=until,
        reference=reference,
        reason=reason,
        on=on,
        by=by,
    )
    _recorded(receipt)


@extension.command("void", help=_("Void an extension."))
def void_extension(context: typer.Context, id: common.RecordId, reason: common.Reason) -> None:
    output.done(api.extensions.void_extension(opened(context), id, reason=reason), _("Voided."))


@decision.command("record", help=_("Record a decision on a vessel's standing."))
def record_decision(
    context: typer.Context,
    registration: common.Registration,
    kind: Annotated[str, typer.Argument(metavar="KIND", help=", ".join(api.DecisionKind))],
    reason: common.Reason,
    on: common.On = None,
    reference: Annotated[str | None, _REFERENCE] = None,
    by: common.By = None,
) -> None:
    receipt = api.decisions.record_decision(
        opened(context), registration, kind, reason=reason, on=on, reference=reference, by=by
    )
    _recorded(receipt)


@decision.command("void", help=_("Void a decision."))
def void_decision(context: typer.Context, id: common.RecordId, reason: common.Reason) -> None:
    output.done(api.decisions.void_decision(opened(context), id, reason=reason), _("Voided."))


@damage.command(help=_("The vessel is unfit until a later survey passes."))
def report(
    context: typer.Context,
    registration: common.Registration,
    description: Annotated[str, typer.Argument(metavar="TEXT", help=_("What happened."))],
    on: common.On = None,
) -> None:
    _recorded(api.decisions.report_damage(opened(context), registration, description, on=on))


@damage.command("void", help=_("Void a damage report."))
def void_damage(context: typer.Context, id: common.RecordId, reason: common.Reason) -> None:
    output.done(api.decisions.void_damage(opened(context), id, reason=reason), _("Voided."))


def _recorded(receipt: api.Receipt) -> None:
    output.done(receipt, _("Recorded, with the id {id}.", id=api.short_id(receipt.id)))

"""The `survey` commands that start, show and finish a survey with the checklist."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands import common
from tui.commands.common import opened, text_option
from tui.commands.surveys import records
from tui.commands.surveys.answers import SurveyId, answer_record, print_answer
from tui.commands.surveys.checklists import PickedItems, warn_of_needs
from tui.commands.surveys.records import survey
from tui.display import ID, joined, surveys as words


@survey.command(help=_("Start a survey with the checklist."))
def start(
    context: typer.Context,
    registration: common.Registration,
    kind: common.SurveyKinds,
    inspector: records.Inspector = None,
    place: records.Place = None,
    item: PickedItems = None,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    draft = api.inspections.start_inspection(
        register, registration, kind, inspector=inspector, place=place, items=item or None
    )
    print_started(register, draft, format)


def print_started(register: api.Register, draft: api.inspections.Inspection, format: str) -> None:
    warn_of_needs(draft.checklist)
    if format != "table":
        output.one(_record(draft), format)
        return
    output.say(_("The survey is started, with the id {id}.", id=api.short_id(draft.id)))
    briefing = api.inspections.get_briefing(register, draft.vessel.registration)
    for line in words.briefing_lines(briefing):
        output.say(line)
    output.say(words.progress_words(draft))


@survey.command(help=_("Show a survey's answers, whether it is a draft or signed."))
def show(context: typer.Context, id: SurveyId, format: common.Format = "table") -> None:
    inspection = api.inspections.get_inspection(opened(context), id)
    if format == "json":
        output.one(_record(inspection), format)
    elif format == "csv":
        output.listing(_items(inspection), format, ())
    else:
        output.details(words.survey_details(inspection))
        output.say(words.progress_words(inspection) + "\n")
        for item in inspection.checklist.items:
            print_answer(item, inspection.answer(item.id))
            for photo in inspection.photos_of(item.id):
                output.say("    " + joined(words.photo_words(photo), api.short_id(photo.id)))


@survey.command(help=_("List the unfinished surveys."))
def drafts(context: typer.Context, format: common.Format = "table") -> None:
    output.listing(
        api.inspections.list_unfinished(opened(context)),
        format,
        (ID, *words.UNFINISHED_COLUMNS),
        keys=output.keys_of(api.inspections.UnfinishedSurvey),
    )


@survey.command(help=_("Sign a survey whose items are all answered, and lock it."))
def finish(
    context: typer.Context,
    id: SurveyId,
    result: Annotated[
        str | None,
        typer.Option(
            "--result",
            metavar="RESULT",
            help=_("{results}; else as the answers say.", results=", ".join(api.Result)),
        ),
    ] = None,
    representative: Annotated[
        str | None, text_option("--representative", help=_("Who attended for the owner."))
    ] = None,
    on: common.On = None,
    inspector: records.Inspector = None,
    place: records.Place = None,
    remarks: records.Remarks = None,
    class_expiry: records.ClassExpiry = None,
    docked: records.Docked = None,
    certificate_expiry: records.CertificateExpiry = None,
    certificate_number: records.CertificateNumber = None,
    provisional: records.Provisional = False,
    certify: records.Certify = None,
    dry_run: common.DryRun = False,
    format: common.Format = "table",
) -> None:
    receipt = api.inspections.finish_inspection(
        opened(context),
        id,
        result=result,
        on=on,
        inspector=inspector,
        representative=representative,
        place=place,
        remarks=remarks,
        class_expiry=class_expiry,
        docked=docked,
        certificate_expiry=certificate_expiry,
        certificate_number=certificate_number,
        provisional=provisional,
        issue_certificate=certify,
        dry_run=dry_run,
    )
    records.print_receipt(receipt, format, dry_run)
    if format == "table":
        output.say(words.labelled(_("Result"), receipt.result.label))
        for finding in receipt.findings:
            output.say(words.labelled(_("Finding"), words.finding_words(finding)))


@survey.command(help=_("Put an unfinished survey on hold."))
def suspend(context: typer.Context, id: SurveyId, reason: common.Reason) -> None:
    _print_state(api.inspections.suspend_inspection(opened(context), id, reason=reason))


@survey.command(help=_("Take up a survey that is on hold."))
def resume(context: typer.Context, id: SurveyId) -> None:
    _print_state(api.inspections.resume_inspection(opened(context), id))


@survey.command(help=_("Give up an unfinished survey."))
def discard(context: typer.Context, id: SurveyId) -> None:
    api.inspections.discard_inspection(opened(context), id)
    output.say(_("The draft is discarded."))


def _print_state(draft: api.inspections.Inspection) -> None:
    output.say(joined(draft.vessel.registration, draft.status, words.progress_words(draft)))


def _record(inspection: api.inspections.Inspection) -> dict[str, object]:
    apart = ("checklist", "answers", "photos")
    fields = {
        key: getattr(inspection, key) for key in output.keys_of(inspection) if key not in apart
    }
    named = {"id": inspection.id, "registration": inspection.vessel.registration}
    return named | {"kinds": inspection.kinds, **fields, "items": _items(inspection)}


def _items(inspection: api.inspections.Inspection) -> list[dict[str, object]]:
    rows = api.checklists.checklist_rows(inspection.checklist)
    return [
        {
            **row,
            "guidance": row["note"],
            **answer_record(inspection.answer(item.id)),
            "photos": inspection.photos_of(item.id),
        }
        for item, row in zip(inspection.checklist.items, rows, strict=True)
    ]

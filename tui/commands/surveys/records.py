"""`survey record`, `survey void` and `certificate`."""

from __future__ import annotations

from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import _
from tui import display, output
from tui.commands import common
from tui.commands.common import day_option, opened, text_option

survey = common.group("survey", _("Record, capture and void surveys."))
certificate = common.group("certificate", _("Issue and void certificates."))

ResultOption = Annotated[
    str, typer.Option("--result", metavar="RESULT", help=", ".join(api.Result))
]
ClassExpiry = Annotated[
    str | None,
    day_option("--class-expiry", help=_("The new class expiry, where the survey states it.")),
]
Docked = Annotated[
    str | None, day_option("--docked", help=_("The docking of an initial or special survey."))
]
Inspector = Annotated[str | None, text_option("--inspector", help=_("Who surveyed."))]
Place = Annotated[str | None, text_option("--place", help=_("Where."))]
Remarks = Annotated[str | None, text_option("--remarks", help=_("Remarks."))]
CertificateExpiry = Annotated[
    str | None, day_option("--certificate-expiry", help=_("Else it is worked out from the rules."))
]
CertificateNumber = Annotated[
    str | None, text_option("--certificate-number", help=_("Else a new one is made."))
]
Provisional = Annotated[
    bool, typer.Option("--provisional", help=_("A certificate for 3 months at most."))
]
Certify = Annotated[
    bool | None,
    typer.Option(
        "--certificate/--no-certificate",
        help=_("Issue a first certificate, or hold the next one back."),
    ),
]


@survey.command(help=_("Record a survey that is already done."))
def record(
    context: typer.Context,
    registration: common.Registration,
    kind: common.SurveyKinds,
    on: Annotated[str, day_option("--on", help=_("The day it was completed."))],
    result: ResultOption = "passed",
    class_expiry: ClassExpiry = None,
    docked: Docked = None,
    inspector: Inspector = None,
    place: Place = None,
    remarks: Remarks = None,
    certificate_expiry: CertificateExpiry = None,
    certificate_number: CertificateNumber = None,
    provisional: Provisional = False,
    certify: Certify = None,
    dry_run: common.DryRun = False,
    format: common.Format = "table",
) -> None:
    receipt = api.surveys.record_survey(
        opened(context),
        registration,
        kind,
        on=on,
        result=result,
        class_expiry=class_expiry,
        docked=docked,
        inspector=inspector,
        place=place,
        remarks=remarks,
        certificate_expiry=certificate_expiry,
        certificate_number=certificate_number,
        provisional=provisional,
        issue_certificate=certify,
        dry_run=dry_run,
    )
    print_receipt(receipt, format, dry_run)


@survey.command("void", help=_("Void a survey and its certificate."))
def void_survey(context: typer.Context, id: common.RecordId, reason: common.Reason) -> None:
    output.done(api.surveys.void_survey(opened(context), id, reason=reason), _("Voided."))


@certificate.command(help=_("Issue a certificate on the last passed survey."))
def issue(
    context: typer.Context,
    registration: common.Registration,
    expires: CertificateExpiry = None,
    number: CertificateNumber = None,
    provisional: Provisional = False,
) -> None:
    issued = api.certificates.issue_certificate(
        opened(context), registration, expires=expires, number=number, provisional=provisional
    )
    output.say(display.certificate_words(issued))


@certificate.command("void", help=_("Void a certificate."))
def void_certificate(context: typer.Context, id: common.RecordId, reason: common.Reason) -> None:
    output.done(api.certificates.void_certificate(opened(context), id, reason=reason), _("Voided."))


def print_receipt(receipt: api.surveys.SurveyReceipt, format: str, dry_run: bool) -> None:
    output.warn(receipt.warnings)
    if format != "table":
        output.one(receipt, format)
        return
    recorded = _("The survey is recorded, with the id {id}.", id=api.short_id(receipt.id))
    output.say(_("Dry run: nothing was changed.") if dry_run else recorded)
    for line in display.survey_outcome(receipt):
        output.say(line)
    if receipt.certificate and not dry_run:
        output.say(display.certificate_words(receipt.certificate))
    if receipt.offers_certificate and not dry_run:
        output.note(
            _(
                "The vessel has no certificate. “survey-mgr certificate issue {registration}” "
                "issues a first one.",
                registration=receipt.registration,
            )
        )

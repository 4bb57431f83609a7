"""`report` for PDF files and the logo on them, and `export` for spreadsheets."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

import survey_mgr as api
from survey_mgr import _
from tui import output
from tui.commands import common
from tui.commands.common import opened

report = common.group("report", _("Write a report as PDF."))
export = common.group("export", _("Write a spreadsheet: .xlsx or .csv."))

Language = Annotated[
    str | None,
    common.choice("--language", among=("vi", "en", "both"), help=_("The file's language.")),
]
Open = Annotated[bool, typer.Option("--open", help=_("Open the file afterwards."))]
Print = Annotated[bool, typer.Option("--print", help=_("Send it to the default printer."))]
Province = Annotated[str | None, common.text_option("--province", help=_("Only this province."))]

_VESSEL_FILTERS = (
    "standings",
    "states",
    "kinds",
    "vessels",
    "owner",
    "port",
    "exact_port",
    "rules",
    "search",
)


@report.command(help=_("The class status of one vessel."))
def status(
    context: typer.Context,
    registration: common.Registration,
    file: common.Output,
    as_of: common.AsOf = None,
    language: Language = None,
    open_it: Open = False,
    print_it: Print = False,
    no_link: Annotated[
        bool, typer.Option("--no-link", help=_("Leave out the owner's link, for a third party."))
    ] = False,
) -> None:
    saved = api.reports.write_status(
        opened(context), registration, file, as_of=as_of, language=language, link=not no_link
    )
    _hand_over(saved, open_it, print_it)


@report.command(help=_("The report of a survey: signed, voided or still a draft."))
def survey(
    context: typer.Context,
    id: common.RecordId,
    file: common.Output,
    as_of: common.AsOf = None,
    language: Language = None,
    open_it: Open = False,
    print_it: Print = False,
) -> None:
    saved = api.reports.write_survey(opened(context), id, file, as_of=as_of, language=language)
    _hand_over(saved, open_it, print_it)


@report.command(help=_("A blank checklist for one vessel, to carry on paper."))
def checklist(
    context: typer.Context,
    registration: common.Registration,
    kinds: common.SurveyKinds,
    file: common.Output,
    as_of: common.AsOf = None,
    language: Language = None,
    open_it: Open = False,
    print_it: Print = False,
) -> None:
    saved = api.reports.write_checklist(
        opened(context), registration, kinds, file, as_of=as_of, language=language
    )
    _hand_over(saved, open_it, print_it)


@report.command(help=_("What is overdue and coming, by port or owner."))
def overdue(
    context: typer.Context,
    file: common.Output,
    by: Annotated[
        str, common.choice("--by", among=("port", "owner", "none"), help=_("How to group it."))
    ] = "port",
    as_of: common.AsOf = None,
    everything: common.All = False,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    sort: common.Sort = "worst",
    limit: common.Limit = None,
    language: Language = None,
    open_it: Open = False,
    print_it: Print = False,
) -> None:
    saved = api.reports.write_overdue(
        opened(context), file, by=by, as_of=as_of, language=language, **_due_filters(context)
    )
    _hand_over(saved, open_it, print_it)


@report.command(help=_("A letter to each owner with something due, in the owner's language."))
def notice(
    context: typer.Context,
    file: common.Output,
    registrations: Annotated[
        list[str] | None, typer.Argument(metavar="[REG]...", help=_("Only these vessels."))
    ] = None,
    as_of: common.AsOf = None,
    everything: common.All = False,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    language: Language = None,
    open_it: Open = False,
    print_it: Print = False,
) -> None:
    filters = _due_filters(context)
    filters["vessels"] = [*(registrations or ()), *(vessels or ())]
    with output.progress_bar(_("Notices to owners")) as progress:
        saved = api.reports.write_notices(
            opened(context), file, as_of=as_of, language=language, progress=progress, **filters
        )
    _hand_over(saved, open_it, print_it)


@report.command(help=_("The record of a certificate, with its annual endorsements."))
def certificate(
    context: typer.Context,
    which: Annotated[
        str,
        typer.Argument(
            metavar="REG|ID", help=_("A vessel, for its latest certificate, or a certificate's id.")
        ),
    ],
    file: common.Output,
    as_of: common.AsOf = None,
    language: Language = None,
    open_it: Open = False,
    print_it: Print = False,
) -> None:
    register = opened(context)
    saved = api.reports.write_certificate(register, which, file, as_of=as_of, language=language)
    _hand_over(saved, open_it, print_it)


@report.command(help=_("Set or clear the logo on the letterhead."))
def logo(
    context: typer.Context,
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help=_("A PNG or JPEG picture."))
    ] = None,
    clear: Annotated[bool, typer.Option("--clear", help=_("Print no logo."))] = False,
) -> None:
    if (file is None) != clear:
        raise typer.BadParameter(_("give either a file or --clear."))
    if file:
        api.reports.set_logo(opened(context, create=True), file)
    else:
        api.reports.clear_logo(opened(context))
    output.say(_("Saved."))


@export.command(help=_("The due list."))
def due(
    context: typer.Context,
    file: common.Output,
    as_of: common.AsOf = None,
    everything: common.All = False,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    sort: common.Sort = "deadline",
    limit: common.Limit = None,
    language: Language = None,
    open_it: Open = False,
) -> None:
    filters = _due_filters(context)
    saved = api.exports.export_due(opened(context), file, as_of=as_of, language=language, **filters)
    _hand_over(saved, open_it)


@export.command("surveys", help=_("The survey history, as “import surveys” reads it."))
@export.command("fleet", help=_("The vessels, as “import vessels” reads them."))
def importable(
    context: typer.Context,
    file: common.Output,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    language: Language = None,
    open_it: Open = False,
) -> None:
    write = api.exports.export_fleet if context.info_name == "fleet" else api.exports.export_surveys
    saved = write(opened(context), file, language=language, **_given(context, *_VESSEL_FILTERS))
    _hand_over(saved, open_it)


@export.command(help=_("An empty sheet to fill in and import."))
def template(
    subject: Annotated[str, typer.Argument(metavar="vessels|surveys")],
    file: common.Output,
    language: Language = None,
    open_it: Open = False,
) -> None:
    _hand_over(api.exports.export_template(subject, file, language=language), open_it)


@export.command(help=_("The survey book for a period."))
def book(
    context: typer.Context,
    file: common.Output,
    first: Annotated[
        str | None, common.day_option("--from", help=_("The first day; else 1 January."))
    ] = None,
    last: Annotated[
        str | None, common.day_option("--to", help=_("The last day; else today."))
    ] = None,
    province: Province = None,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    language: Language = None,
    open_it: Open = False,
) -> None:
    start, end = api.entry.read_date(first, "--from"), api.entry.read_date(last, "--to")
    saved = api.exports.export_book(
        opened(context),
        file,
        first=start,
        last=end,
        province=province,
        language=language,
        **_given(context, *_VESSEL_FILTERS),
    )
    _hand_over(saved, open_it)


@export.command(help=_("A quarter's surveys, counted by province, length, hull and kind."))
def quarterly(
    context: typer.Context,
    file: common.Output,
    quarter: Annotated[
        str | None,
        common.text_option("--quarter", help=_("As 2026-Q3; else the last that has ended.")),
    ] = None,
    province: Province = None,
    standings: common.Standings = None,
    states: common.States = None,
    kinds: common.Kinds = None,
    vessels: common.Vessels = None,
    owner: common.OwnerText = None,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    rules: common.Rules = None,
    search: common.Search = None,
    language: Language = None,
    open_it: Open = False,
) -> None:
    saved = api.exports.export_quarterly(
        opened(context),
        file,
        quarter=quarter,
        province=province,
        language=language,
        **_given(context, *_VESSEL_FILTERS),
    )
    _hand_over(saved, open_it)


def _given(context: typer.Context, *names: str) -> dict[str, Any]:
    return common.given({name: context.params.get(name) for name in names})


def _due_filters(context: typer.Context) -> dict[str, Any]:
    states = common.wanted_states(context.params["states"], context.params["everything"])
    return _given(context, *_VESSEL_FILTERS, "sort", "limit") | {"states": states}


def _hand_over(saved: api.exports.SavedFile, open_it: bool, print_it: bool = False) -> None:
    output.warn(saved.warnings)
    output.say(_("Saved to {file}", file=saved.path))
    try:
        if print_it:
            api.reports.print_file(saved.path)
            output.say(_("Sent to the printer."))
        if open_it:
            api.reports.open_file(saved.path)
    except api.FileError as error:
        output.warn([str(error)])
        raise typer.Exit(common.PARTLY_DONE) from None

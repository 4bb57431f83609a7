"""`plan` and `appointment`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

import typer

import survey_mgr as api
from survey_mgr import N_, _
from tui import display, output
from tui.commands import common
from tui.commands.common import day_option, opened, text_option
from tui.commands.surveys import inspections
from tui.display import Column, plans as plans

plan = common.group("plan", _("Propose visits, and see the workload."))
appointment = common.group("appointment", _("Book, move and cancel appointments."))

Inspector = Annotated[str | None, text_option("--inspector", help=_("The inspector's name."))]
Place = Annotated[str | None, text_option("--place", help=_("Where; else the vessel's port."))]
Note = Annotated[str | None, text_option("--note", help=_("A note for the inspector."))]
First = Annotated[str | None, day_option("--from", help=_("The first day."))]
Last = Annotated[str | None, day_option("--to", help=_("The last day."))]
Book = Annotated[bool, typer.Option("--book", help=_("Book all that is proposed."))]
DaysOff = Annotated[
    list[str] | None, day_option("--day-off", help=_("A further day to avoid; repeatable."))
]
EarlyDocking = Annotated[
    bool,
    typer.Option(
        "--early-docking/--no-early-docking",
        help=_("Whether a docking may come before its window, to save a visit."),
    ),
]

_MONTH_COLUMNS = (
    Column(N_("Month"), lambda load: plans.show_month(load.month)),
    Column(N_("Vessels"), "vessels"),
    Column(N_("Annual"), "annual"),
    Column(N_("Intermediate"), "intermediate"),
    Column(N_("Docking"), "docking"),
    Column(N_("Special"), "special"),
    Column(N_("Certificate"), "certificate"),
    Column(N_("Finding"), "finding"),
    Column(N_("Booked"), "booked"),
    Column(N_("Inspector-days"), "inspector_days"),
)
_INSPECTOR_COLUMNS = (Column(N_("Inspector"), "name"), Column(N_("Visits a day"), "visits_per_day"))


@plan.command(help=_("The fewest visits that one vessel needs in the next 12 months."))
def vessel(
    context: typer.Context,
    registration: common.Registration,
    inspector: Inspector = None,
    place: Place = None,
    days_off: DaysOff = None,
    early_docking: EarlyDocking = True,
    book: Book = False,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    found = api.planning.plan_vessel(
        register,
        registration,
        inspector=inspector,
        place=place,
        days_off=days_off or (),
        early_docking=early_docking,
    )
    if book:
        found = replace(found, visits=_book(register, found.visits))
    output.warn(found.warnings)
    if format != "table":
        _as_data(found, format)
        return
    output.say(plans.period_words(found.registration, found.first, found.last))
    output.listing(found.visits, format, plans.VESSEL_VISIT_COLUMNS)
    for visit in found.visits:
        for line in plans.visit_lines(visit):
            output.say(f"{api.show_date(visit.day)}  {line}")
    for line in plans.indicative_lines(found.visits):
        output.say(line)


@plan.command(help=_("Days at a port that cover many vessels, overdue ones first."))
def port(
    context: typer.Context,
    port: Annotated[str, typer.Argument(metavar="PORT", help=_("A part of the port's name."))],
    inspectors: Annotated[list[str], text_option("--inspector", help=_("Who can go; repeatable."))],
    first: First = None,
    last: Last = None,
    days_off: DaysOff = None,
    early_docking: EarlyDocking = True,
    exact: Annotated[
        bool, typer.Option("--exact", help=_("PORT is a whole name, and its accents count."))
    ] = False,
    book: Book = False,
    format: common.Format = "table",
) -> None:
    register = opened(context)
    found = api.planning.plan_port(
        register,
        port,
        exact=exact,
        inspectors=inspectors,
        first=first,
        last=last,
        days_off=days_off or (),
        early_docking=early_docking,
    )
    if book:
        found = replace(found, visits=_book(register, found.visits))
    output.warn(found.warnings)
    if format == "table":
        _print_port(found)
    else:
        _as_data(found, format)
    if format == "csv":
        output.warn(f"{left.registration}: {left.reason}" for left in found.unplaced)
    if book and any(left.obstacle is not api.planning.Obstacle.UNKNOWN for left in found.unplaced):
        raise typer.Exit(common.PARTLY_DONE)


@plan.command(help=_("How many vessels fall due in each of the next 12 months."))
def workload(
    context: typer.Context,
    port: common.PortText = None,
    exact_port: common.ExactPort = None,
    owner: common.OwnerText = None,
    rules: common.Rules = None,
    format: common.Format = "table",
) -> None:
    found = api.planning.workload(
        opened(context), port=port, exact_port=exact_port, owner=owner, rules=rules
    )
    if format == "json":
        output.one(found, format)
        return
    output.listing(found.months, format, _MONTH_COLUMNS)
    (output.say if format == "table" else output.note)(plans.workload_summary(found))


@plan.command(help=_("List the inspectors, with the visits that each makes in a day."))
def inspectors(context: typer.Context, format: common.Format = "table") -> None:
    found = api.appointments.list_inspectors(opened(context))
    keys = output.keys_of(api.appointments.Inspector)
    output.listing(found, format, _INSPECTOR_COLUMNS, keys=keys)


@plan.command(help=_("Set one inspector's visits a day; with no number, the office's setting."))
def capacity(
    context: typer.Context,
    inspector: Annotated[str, typer.Argument(metavar="NAME", help=_("The inspector's name."))],
    visits: Annotated[str | None, typer.Argument(metavar="[N]", help=_("Visits a day"))] = None,
) -> None:
    saved = api.appointments.set_capacity(opened(context), inspector, visits)
    output.table([saved], _INSPECTOR_COLUMNS)


@appointment.command(help=_("Book a visit. A clash or a day outside the window is a warning."))
def book(
    context: typer.Context,
    registration: common.Registration,
    kind: common.SurveyKinds,
    on: Annotated[str, day_option("--on", help=_("The day of the visit."))],
    inspector: Annotated[str, text_option("--inspector", help=_("The inspector's name."))],
    place: Place = None,
    note: Note = None,
    dry_run: common.DryRun = False,
    format: common.Format = "table",
) -> None:
    receipt = api.appointments.book_appointment(
        opened(context),
        registration,
        kind,
        on=on,
        inspector=inspector,
        place=place,
        note=note,
        dry_run=dry_run,
    )
    booked = _("It is booked, with the id {id}.", id=api.short_id(receipt.id))
    if format == "table":
        output.done(receipt, _("Dry run: nothing was changed.") if dry_run else booked)
    else:
        output.warn(receipt.warnings)
        output.one(receipt, format)


@appointment.command(help=_("Change an appointment's day, inspector, place or surveys."))
def move(
    context: typer.Context,
    id: common.RecordId,
    on: Annotated[str | None, day_option("--on", help=_("The day of the visit."))] = None,
    inspector: Inspector = None,
    place: Annotated[str | None, text_option("--place", help=_("Where."))] = None,
    kind: Annotated[
        str | None, typer.Option("--kind", metavar="KIND", help=", ".join(api.SurveyKind))
    ] = None,
    note: Note = None,
    dry_run: common.DryRun = False,
) -> None:
    given = common.some_given(
        {"on": on, "inspector": inspector, "place": place, "kind": kind, "note": note}
    )
    receipt = api.appointments.move_appointment(opened(context), id, dry_run=dry_run, **given)
    output.done(receipt, _("Dry run: nothing was changed.") if dry_run else _("Saved."))


@appointment.command(help=_("Cancel an appointment. It stays on record."))
def cancel(
    context: typer.Context,
    id: common.RecordId,
    reason: Annotated[str | None, text_option("--reason", help=_("Why."))] = None,
) -> None:
    receipt = api.appointments.cancel_appointment(opened(context), id, reason=reason)
    output.done(receipt, _("The appointment is cancelled."))


@appointment.command("list", help=_("List the appointments that are booked or missed."))
def list_appointments(
    context: typer.Context,
    first: First = None,
    last: Last = None,
    inspector: Inspector = None,
    vessels: common.Vessels = None,
    search: Annotated[
        str | None, text_option("--search", help=_("A part of a number, name or place."))
    ] = None,
    states: Annotated[
        list[str] | None,
        typer.Option("--state", metavar="STATE", help="booked, missed, done, cancelled"),
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help=_("Add those done or cancelled."))
    ] = False,
    format: common.Format = "table",
) -> None:
    found = api.appointments.list_appointments(
        opened(context),
        first=first,
        last=last,
        inspector=inspector,
        vessels=vessels or (),
        search=search,
        states=states or (list(api.appointments.AppointmentState) if everything else ()),
    )
    columns = (display.ID, *plans.APPOINTMENT_COLUMNS, Column(N_("Place"), "place"))
    output.listing(found, format, columns, keys=output.keys_of(api.appointments.Appointment))


@appointment.command(help=_("Start the survey that an appointment is for."))
def start(context: typer.Context, id: common.RecordId, format: common.Format = "table") -> None:
    register = opened(context)
    inspections.print_started(register, api.appointments.start_appointment(register, id), format)


def _book(
    register: api.Register, visits: Sequence[api.planning.ProposedVisit]
) -> tuple[api.planning.ProposedVisit, ...]:
    """Book the visits, and return them with their appointments' ids."""
    booked = api.planning.book_proposal(register, visits)
    output.warn(booked.warnings)
    output.note(plans.booked_words(len(booked.appointments)))
    ids = {(a.vessel_id, a.day): a.id for a in booked.appointments}
    return tuple(
        replace(visit, appointment_id=visit.appointment_id or ids[visit.vessel_id, visit.day])
        for visit in visits
    )


def _as_data(found: api.planning.VesselPlan | api.planning.PortPlan, format: str) -> None:
    if format == "json":
        output.one(found, format)
    else:
        output.listing(found.visits, format, (), keys=output.keys_of(api.planning.ProposedVisit))


def _print_port(found: api.planning.PortPlan) -> None:
    output.say(plans.period_words(found.port, found.first, found.last))
    notes = Column(N_("Notes"), lambda visit: " ".join(visit.notes))
    output.listing(found.visits, "table", (*plans.PORT_VISIT_COLUMNS, plans.DEADLINE, notes))
    for line in plans.indicative_lines(found.visits):
        output.say(line)
    if found.unplaced:
        output.say()
        output.table(found.unplaced, (*plans.UNPLACED_COLUMNS[:-1], Column(N_("Why"), "reason")))
    output.say()
    output.say(plans.port_summary(found))

"""How each date was reached, in sentences: the record, the rule and the clause."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from scheduling.common.dates import add_months, show_date
from scheduling.common.i18n import _, show_number
from scheduling.counting.cycle import NOTICE_MONTHS, CycleStep, Renewal, anniversaries
from scheduling.counting.obligations import Obligation
from scheduling.counting.schedule import Schedule, work_out
from scheduling.counting.standing import Cause
from scheduling.model.facts import Facts, SurveyFact
from scheduling.model.terms import Basis, ObligationKind, Standing, State
from scheduling.packs import Pack


@dataclass(frozen=True, slots=True)
class Explanation:
    subject: str
    """`standing`, `class_expiry` or an obligation's kind."""
    title: str
    steps: tuple[str, ...]
    clause: str | None = None
    basis: Basis | None = None
    opens: date | None = None
    due: date | None = None
    deadline: date | None = None
    state: State | None = None


def explain(pack: Pack, facts: Facts, day: date) -> list[Explanation]:
    schedule = work_out(pack, facts, day)
    title = _("Standing: {standing}", standing=schedule.standing(day).label)
    parts = [Explanation("standing", title, tuple(_standing_steps(pack, schedule, day)))]
    if not schedule.exempt:
        title = _("Class expiry: {day}", day=show_date(schedule.class_expiry))
        steps = tuple(_cycle_steps(pack, facts, schedule))
        parts.append(Explanation("class_expiry", title, steps, pack.cycle.clause, pack.cycle.basis))
        parts += _not_owed(pack, schedule)
    for o in schedule.obligations:
        steps = tuple(_obligation_steps(pack, facts, schedule, o))
        state = o.state(day)
        title = f"{o.kind.label}: {state.label}"
        parts.append(
            Explanation(o.kind, title, steps, o.clause, o.basis, o.opens, o.due, o.deadline, state)
        )
    return parts


def grounds(schedule: Schedule, day: date) -> list[str]:
    """List the grounds to suspend or withdraw class. Only a person takes that decision."""
    found = [_why_unfit(schedule, cause) for cause in schedule.unfit]
    return found + [
        _("{kind}: the deadline, {day}, has passed.", kind=o.kind.label, day=show_date(o.deadline))
        for o in schedule.obligations
        if o.state(day) is State.OVERDUE
    ]


def _why_unfit(schedule: Schedule, cause: Cause) -> str:
    passes = [_named(survey) for survey, unseen in schedule.unseen if unseen is cause]
    if isinstance(cause, SurveyFact):
        if passes:
            return _(
                "{survey} failed. {later} passed without knowing of that.",
                survey=_named(cause),
                later=passes[-1],
            )
        return _("{survey} failed, and no later survey has passed.", survey=_named(cause))
    day = show_date(cause.day)
    if cause.listed_in:
        return _(
            "The list {file}, imported on {day}, forbids it to operate, and no survey has cleared "
            "that since.",
            file=cause.listed_in,
            day=day,
        )
    if passes:
        return _(
            "Damage was reported on {day}. {later} passed without knowing of it.",
            day=day,
            later=passes[-1],
        )
    return _("Damage was reported on {day}, and no later survey has passed.", day=day)


def _standing_steps(pack: Pack, schedule: Schedule, day: date) -> Iterator[str]:
    if schedule.decision:
        yield _(
            "The decision of {day} comes before all dates. Reinstatement needs a passed survey.",
            day=show_date(schedule.decision.day),
        )
    elif schedule.held is Standing.EXEMPT and pack.exemption:
        yield _(
            "It is under {length} m, with no stated expiry and no survey ({clause}; {basis}).",
            length=show_number(pack.exemption.under_length_m),
            clause=pack.exemption.clause,
            basis=pack.exemption.basis.label,
        )
    elif schedule.held is None:
        yield _("That is its worst state on {day}.", day=show_date(day))
    found = grounds(schedule, day)
    yield from found
    if found and pack.withdrawal and not schedule.decision:
        yield _(
            "These are grounds to suspend or withdraw class; a person decides ({clause}).",
            clause=pack.withdrawal.clause,
        )
    if schedule.incomplete:
        yield _("Its records are incomplete, so some dates are unknown.")


def _cycle_steps(pack: Pack, facts: Facts, schedule: Schedule) -> Iterator[str]:
    if facts.class_expiry:
        yield _("The expiry stated for the vessel is {day}.", day=show_date(facts.class_expiry))
    for step in schedule.cycle:
        yield _renewal(pack, step)
    if schedule.class_expiry is None:
        yield _("No expiry is stated, and no initial or special survey has passed.")
    else:
        days = anniversaries(schedule.class_expiry, pack.cycle.months)
        yield _("Anniversaries: {days}.", days=", ".join(map(show_date, days)))


def _renewal(pack: Pack, step: CycleStep) -> str:
    values = {
        "survey": _named(step.survey),
        "months": pack.cycle.months,
        "before": show_date(step.before),
        "expiry": show_date(step.expiry),
    }
    match step.renewal:
        case Renewal.STATED:
            return _("{survey} states the expiry {expiry}.", **values)
        case Renewal.HISTORY:
            return _(
                "{survey} came before that expiry was entered, and leaves it as it is.", **values
            )
        case Renewal.STARTED:
            return _("{survey} starts a cycle: its day + {months} months = {expiry}.", **values)
        case Renewal.CONTINUED:
            return _(
                "{survey} was in its window or late, so the cycle runs on: "
                "{before} + {months} months = {expiry}.",
                **values,
            )


def _not_owed(pack: Pack, schedule: Schedule) -> Iterator[Explanation]:
    reasons = {
        ObligationKind.ANNUAL: _("No anniversary is left: the special survey takes the last year."),
        ObligationKind.INTERMEDIATE: _("A survey has passed since this cycle's window opened."),
    }
    for kind, reason in reasons.items():
        if (rule := pack.rule_for(kind)) and schedule.find(kind) is None:
            title = _("{kind}: none due", kind=kind.label)
            yield Explanation(kind, title, (reason,), rule.clause, rule.basis)


def _obligation_steps(pack: Pack, facts: Facts, schedule: Schedule, o: Obligation) -> Iterator[str]:
    if o.due is None:
        yield _what_is_missing(o.kind)
        return
    if survey := next((s for s in facts.surveys if s.id and s.id == o.record_id), None):
        yield _("Last done: {survey}.", survey=_named(survey))
    yield _counting(pack, facts, schedule, o)
    if o.extension:
        yield _(
            "Extension {reference} ({kind}), granted on {granted}, moves the deadline to {day}.",
            reference=o.extension.reference,
            kind=o.extension.kind.label,
            granted=show_date(o.extension.granted),
            day=show_date(o.deadline),
        )
    yield _(
        "Opens {opens}; due {due}; deadline {deadline}.",
        opens=show_date(o.opens),
        due=show_date(o.due),
        deadline=show_date(o.deadline),
    )


def _what_is_missing(kind: ObligationKind) -> str:
    if kind is ObligationKind.SPECIAL:
        return _("Enter the class expiry, or record the last initial or special survey.")
    if kind is ObligationKind.INTERMEDIATE:
        return _("It needs the class expiry and the last initial, intermediate or special survey.")
    return _("No passed survey is on record to count from. Record the last one.")


def _counting(pack: Pack, facts: Facts, schedule: Schedule, o: Obligation) -> str:
    if o.kind is ObligationKind.ANNUAL and schedule.class_expiry is None:
        return _("The anniversary is not known, so it is due 12 months later, with no grace.")
    if o.kind is ObligationKind.ANNUAL:
        return _(
            "It is due on the first anniversary whose window opens after that survey "
            "(months before: {before}; after: {after}).",
            before=pack.annual.before,
            after=pack.annual.after,
        )
    if o.kind is ObligationKind.INTERMEDIATE and pack.intermediate:
        return _(
            "It is due on the third anniversary (months before the second: {before}; "
            "after the third: {after}).",
            before=pack.intermediate.before,
            after=pack.intermediate.after,
        )
    if o.kind is ObligationKind.DOCKING and o.last_done:
        return _docking_count(o.last_done, pack.docking.for_hull(facts.sheathed), o.due)
    if o.kind is ObligationKind.SPECIAL:
        return _(
            "It is due on the class expiry, and opens {months} months before.", months=NOTICE_MONTHS
        )
    if o.kind is ObligationKind.CERTIFICATE and schedule.certificate:
        return _(
            "The latest certificate on record (number {number}) expires on {day}.",
            number=schedule.certificate.number or "—",
            day=show_date(o.due),
        )
    return _(
        "It was raised on {day}, and is open until an inspector closes it.", day=show_date(o.opens)
    )


def _docking_count(docked: date, months: int, due: date | None) -> str:
    by_interval = add_months(docked, months)
    count = _(
        "Docked on {docked} + {months} months = {day}.",
        docked=show_date(docked),
        months=months,
        day=show_date(by_interval),
    )
    if by_interval == due:
        return count
    return (
        count
        + " "
        + _("One docking goes with the special survey, so it is due on the class expiry.")
    )


def _named(survey: SurveyFact) -> str:
    return _("{kind} survey of {day}", kind=survey.kind.label, day=show_date(survey.completed))

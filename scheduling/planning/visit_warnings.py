"""What a person should know about a visit on a given day."""

from collections.abc import Iterator

from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.model.terms import SURVEY_OBLIGATIONS, ObligationKind, SurveyKind
from scheduling.planning.simulation import SimulatedVisit


def remarks_on(step: SimulatedVisit) -> tuple[str, ...]:
    """Every way in which the visit lies outside a window. Empty when it is inside them all."""
    return tuple(dict.fromkeys([*_too_late(step), *_too_early(step)]))


def _too_late(step: SimulatedVisit) -> Iterator[str]:
    for owed in step.before.owed:
        dates = {"due": show_date(owed.due), "deadline": show_date(owed.deadline)}
        values = {"kind": owed.kind.label, **dates}
        if owed not in step.cleared:
            if step.day > owed.deadline:
                yield _(
                    "{kind}: overdue after {deadline}, and this visit does not clear it.", **values
                )
        elif step.day > owed.deadline:
            yield _("{kind}: this day is after the deadline, {deadline}.", **values)
        elif step.day > owed.due:
            yield _("{kind}: due on {due}; this day is in its grace, to {deadline}.", **values)


def _too_early(step: SimulatedVisit) -> Iterator[str]:
    for kind in step.kinds:
        others = (other for other in step.kinds if other is not kind)
        if kind.value not in SURVEY_OBLIGATIONS or any(o.includes(kind) for o in others):
            continue
        owed = step.before.schedule.find(ObligationKind(kind.value))
        if owed is None:
            yield _("{kind}: none is due, so this survey clears none.", kind=kind.label)
        elif owed.opens is None:
            yield _("{kind}: its window is unknown, for want of a record.", kind=kind.label)
        elif step.day < owed.opens:
            yield _before_the_window(step, kind, show_date(owed.opens))


def _before_the_window(step: SimulatedVisit, kind: SurveyKind, opens: str) -> str:
    cleared = {owed.kind.value for owed in step.cleared}
    values = {"kind": kind.label, "opens": opens}
    if kind.traits.renews_class:
        return _(
            "{kind}: before its window opens on {opens}. It would start a new cycle and move the "
            "anniversary.",
            **values,
        )
    if kind.value in cleared and (following := step.after.find(ObligationKind(kind.value))):
        return _(
            "{kind}: before its window opens on {opens}. It counts, but brings the next one "
            "forward, to {due}.",
            due=show_date(following.due),
            **values,
        )
    if ObligationKind.CERTIFICATE in cleared:
        return _(
            "{kind}: before its window opens on {opens}. It renews the certificate, but the "
            "survey is still due.",
            **values,
        )
    return _("{kind}: before its window opens on {opens}, so it is still due afterwards.", **values)

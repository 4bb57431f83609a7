"""Extensions: how far one may go, and what it moves."""

from datetime import date, timedelta

from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _
from scheduling.counting.cycle import anniversaries
from scheduling.counting.obligations import Obligation
from scheduling.model.facts import Facts
from scheduling.model.terms import ObligationKind
from scheduling.packs import Pack
from scheduling.packs.model import ExtensionLimit

_FOLLOW_THE_SPECIAL = (ObligationKind.DOCKING, ObligationKind.CERTIFICATE)


def apply_extensions(
    pack: Pack, facts: Facts, owed: list[Obligation], expiry: date | None
) -> list[Obligation]:
    return [_extended(pack, facts, obligation, expiry) for obligation in owed]


def check_extension(
    pack: Pack,
    kind: ObligationKind,
    obligation: Obligation | None,
    expiry: date | None,
    *,
    until: date,
    granted: date,
) -> date:
    """Refuse an extension that the rules do not allow; otherwise give the due date it is for."""
    if kind is ObligationKind.PAPER:
        raise Refused(_("A paper is renewed by its own authority. Add the new one."))
    limit = pack.extension_for(kind)
    if limit is None:
        rule = pack.rule_for(kind) or pack.cycle
        why = _(
            "{kind}: {pack} allows no extension ({clause}).",
            kind=kind.label,
            pack=pack.id,
            clause=rule.clause,
        )
        if obligation and obligation.deadline:
            why += " " + _("The last date allowed is {last}.", last=show_date(obligation.deadline))
        raise Refused(why)
    if obligation is None or obligation.due is None or obligation.deadline is None:
        raise Refused(
            _(
                "{kind}: there is no known due date to extend. Record the last survey first.",
                kind=kind.label,
            )
        )
    last = _last_date_allowed(pack, limit, obligation.due, expiry)
    values = {
        "kind": kind.label,
        "clause": limit.clause,
        "deadline": show_date(obligation.deadline),
        "last": show_date(last),
    }
    if granted > obligation.deadline:
        raise Refused(
            _(
                "{kind}: an extension had to be granted by the deadline, {deadline}, and could run "
                "to {last} ({clause}). The vessel needs the survey.",
                **values,
            )
        )
    if until > last:
        raise Refused(_("{kind}: the last date allowed is {last} ({clause}).", **values))
    if until <= obligation.deadline:
        raise Refused(
            _(
                "{kind}: the deadline is already {deadline}. Give a later date, up to {last} "
                "({clause}).",
                **values,
            )
        )
    return obligation.due


def _last_date_allowed(pack: Pack, limit: ExtensionLimit, due: date, expiry: date | None) -> date:
    last = add_months(due, limit.months) + timedelta(days=limit.days)
    if limit.to_anniversary and expiry:
        later = [day for day in anniversaries(expiry, pack.cycle.months) if day > due]
        last = min(last, expiry, *later)
    return max(last, due)


def _extended(pack: Pack, facts: Facts, obligation: Obligation, expiry: date | None) -> Obligation:
    for extension in sorted(facts.extensions):
        if obligation.deadline is None or extension.due != obligation.due:
            continue
        until = extension.until
        if extension.kind is not obligation.kind:
            carried = extension.kind is ObligationKind.SPECIAL and extension.due == expiry
            if not (carried and obligation.kind in _FOLLOW_THE_SPECIAL):
                continue
            if obligation.kind is ObligationKind.DOCKING and obligation.last_done:
                interval = pack.docking.for_hull(facts.sheathed)
                until = min(until, add_months(obligation.last_done, interval))
        if until > obligation.deadline:
            obligation = obligation._replace(deadline=until, extension=extension)
    return obligation

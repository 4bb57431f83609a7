"""A vessel's whole schedule, from its pack and its facts."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from scheduling.counting import obligations
from scheduling.counting.certificates import latest_certificate
from scheduling.counting.cycle import CycleStep, cycle_steps, passed_in_order
from scheduling.counting.extensions import apply_extensions
from scheduling.counting.obligations import Obligation
from scheduling.counting.standing import (
    Cause,
    decision_in_force,
    is_exempt,
    later_passes,
    unfit_causes,
)
from scheduling.model.facts import CertificateFact, DecisionFact, Facts, SurveyFact
from scheduling.model.terms import OUT_OF_SERVICE, ObligationKind, Standing, State
from scheduling.packs import Pack

_WORST_FIRST = list(State)


class Schedule(NamedTuple):
    obligations: list[Obligation]
    class_expiry: date | None
    cycle: list[CycleStep]
    certificate: CertificateFact | None
    decision: DecisionFact | None
    unfit: list[Cause]
    exempt: bool
    unseen: Sequence[tuple[SurveyFact, Cause]] = ()
    """Each pass that would clear one of `unfit`, had it been entered knowing of it."""

    @property
    def held(self) -> Standing | None:
        """The standing, where it does not depend on the day."""
        if self.decision:
            return Standing(self.decision.kind.value)
        if self.unfit:
            return Standing.UNFIT
        return Standing.EXEMPT if self.exempt else None

    @property
    def in_service(self) -> bool:
        return self.held not in OUT_OF_SERVICE

    @property
    def incomplete(self) -> bool:
        return any(obligation.due is None for obligation in self.obligations)

    def standing(self, day: date) -> Standing:
        states = (obligation.state(day) for obligation in self.obligations)
        return self.held or Standing(min(states, key=_WORST_FIRST.index).value)

    def find(self, kind: ObligationKind) -> Obligation | None:
        return next((o for o in self.obligations if o.kind is kind), None)


def work_out(pack: Pack, facts: Facts, day: date | None = None) -> Schedule:
    """The schedule as it stood on `day`, or after every fact when no day is given."""
    if day is not None:
        facts = facts.until(day)
    passed = passed_in_order(facts.surveys)
    cycle = cycle_steps(pack, facts, passed)
    expiry = cycle[-1].expiry if cycle else facts.class_expiry
    certificate = latest_certificate(pack, facts.certificates, facts.unseen)
    exempt = is_exempt(pack, facts)
    owed = [] if exempt else _surveys_owed(pack, facts, passed, expiry)
    if certificate:
        kind = ObligationKind.CERTIFICATE
        owed.append(
            obligations.falling_on(
                certificate.expires, kind, pack.certificate, certificate.issued, certificate.id
            )
        )
    if facts.extensions:
        owed = apply_extensions(pack, facts, owed, expiry)
    if facts.findings and not exempt:
        owed += obligations.findings(facts)
    decision = decision_in_force(facts, passed) if facts.decisions else None
    troubled = facts.damages or len(passed) < len(facts.surveys)
    unfit = unfit_causes(facts, passed) if troubled else []
    unseen = [(s, c) for c in unfit for s in later_passes(facts, passed, c)] if unfit else ()
    return Schedule(owed, expiry, cycle, certificate, decision, unfit, exempt, unseen)


def _surveys_owed(
    pack: Pack, facts: Facts, passed: list[SurveyFact], expiry: date | None
) -> list[Obligation]:
    candidates = (
        obligations.annual(pack, passed, expiry),
        obligations.intermediate(pack, passed, expiry),
        obligations.docking(pack, passed, expiry, facts.sheathed),
        obligations.special(pack, passed, expiry),
    )
    return [obligation for obligation in candidates if obligation]

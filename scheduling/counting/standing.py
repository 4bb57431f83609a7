"""What sets a vessel's standing whatever its dates: exemption, a decision, failure or damage."""

from collections.abc import Iterator
from datetime import date

from scheduling.model.facts import DamageFact, DecisionFact, Facts, SurveyFact
from scheduling.model.terms import DecisionKind, Result
from scheduling.packs import Pack

# What makes a vessel unfit: a failed survey, or damage.
Cause = SurveyFact | DamageFact


def is_exempt(pack: Pack, facts: Facts) -> bool:
    return (
        pack.exemption is not None
        and facts.length_m is not None
        and facts.length_m < pack.exemption.under_length_m
        and not (facts.class_expiry or facts.certificates or facts.surveys)
    )


def decision_in_force(facts: Facts, passed: list[SurveyFact]) -> DecisionFact | None:
    """The latest that stands, with the day from which it counts."""
    unlifted: list[DecisionFact] = []
    dated = (decision._replace(day=facts.day_of(decision)) for decision in facts.decisions)
    for decision in sorted(dated, key=lambda d: (d.day, d.id)):
        unseen = [each for each in unlifted if (decision.id, each.id) in facts.unseen]
        seen = [each for each in unlifted if each not in unseen]
        if decision.kind is not DecisionKind.REINSTATED:
            unlifted = [*seen, decision, *unseen]
        # Checked here too, so that voiding the survey undoes the reinstatement that rested on it.
        elif seen and may_reinstate(seen[-1], decision.day, passed):
            unlifted = unseen
    return unlifted[-1] if unlifted else None


def may_reinstate(decision: DecisionFact, day: date, passed: list[SurveyFact]) -> bool:
    return any(
        decision.day <= s.completed <= day and s.kind.traits.restores_fitness for s in passed
    )


def all_causes(facts: Facts) -> list[Cause]:
    return [*(s for s in facts.surveys if s.result is Result.FAILED), *facts.damages]


def unfit_causes(facts: Facts, passed: list[SurveyFact]) -> list[Cause]:
    """Failed surveys and damage that no pass has cleared, oldest first.

    A pass clears only what its surveyor could have known of.
    """
    remaining = (
        cause
        for cause in all_causes(facts)
        if all((s.id, cause.id) in facts.unseen for s in later_passes(facts, passed, cause))
    )
    return sorted(remaining, key=lambda cause: (cause[0], cause.id))


def later_passes(facts: Facts, passed: list[SurveyFact], cause: Cause) -> Iterator[SurveyFact]:
    """Those that would clear it, by their day and kind alone."""
    return (survey for survey in passed if is_later(survey, cause, facts.day_of(cause)))


def is_later(survey: SurveyFact, cause: Cause, day: date) -> bool:
    traits = survey.kind.traits
    repeat = isinstance(cause, SurveyFact) and survey.kind is cause.kind
    # A list was written before its import, so a survey on the day of that is later.
    if isinstance(cause, DamageFact) and cause.listed_in:
        return survey.completed >= day and traits.restores_fitness
    # Records have no hours, so on the same day only these kinds are taken to be the later.
    if survey.completed == day:
        return repeat or traits.restores_same_day
    return survey.completed > day and (repeat or traits.restores_fitness)

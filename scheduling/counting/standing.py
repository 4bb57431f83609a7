"""What sets a vessel's standing whatever its dates: exemption, a decision, failure or damage."""

from datetime import date

from scheduling.model.facts import DamageFact, DecisionFact, Facts, SurveyFact
from scheduling.model.terms import DecisionKind, Result
from scheduling.packs import Pack


def is_exempt(pack: Pack, facts: Facts) -> bool:
    return (
        pack.exemption is not None
        and facts.length_m is not None
        and facts.length_m < pack.exemption.under_length_m
        and not (facts.class_expiry or facts.certificates or facts.surveys)
    )


def decision_in_force(facts: Facts, passed: list[SurveyFact]) -> DecisionFact | None:
    in_force = None
    for decision in sorted(facts.decisions, key=lambda d: (d.day, d.id)):
        if decision.kind is not DecisionKind.REINSTATED:
            in_force = decision
        # Checked here too, so that voiding the survey undoes the reinstatement that rested on it.
        elif in_force and may_reinstate(in_force, decision.day, passed):
            in_force = None
    return in_force


def may_reinstate(decision: DecisionFact, day: date, passed: list[SurveyFact]) -> bool:
    return any(
        decision.day <= s.completed <= day and s.kind.traits.restores_fitness for s in passed
    )


def unfit_causes(facts: Facts, passed: list[SurveyFact]) -> list[SurveyFact | DamageFact]:
    """Failed surveys and damage that no later survey has cleared, oldest first."""
    causes: list[SurveyFact | DamageFact] = [s for s in facts.surveys if s.result is Result.FAILED]
    causes += facts.damages
    remaining = (cause for cause in causes if not any(_clears(s, cause) for s in passed))
    return sorted(remaining, key=lambda cause: (cause[0], cause.id))


def _clears(survey: SurveyFact, cause: SurveyFact | DamageFact) -> bool:
    traits = survey.kind.traits
    repeat = isinstance(cause, SurveyFact) and survey.kind is cause.kind
    if survey.completed != cause[0]:
        return survey.completed > cause[0] and (repeat or traits.restores_fitness)
    # Records have no hours, so on the same day only these kinds are taken to be the later.
    if isinstance(cause, SurveyFact):
        return repeat or traits.restores_same_day
    # Ids sort by time: a survey entered before the damage does not clear it.
    return traits.restores_same_day and survey.id > cause.id

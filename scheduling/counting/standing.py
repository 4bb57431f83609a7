"""What holds a vessel's standing whatever its dates: a decision, a failure or damage."""

from datetime import date

from scheduling.model.facts import DamageFact, DecisionFact, Facts, SurveyFact
from scheduling.model.terms import DecisionKind, Result, SurveyKind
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
    return any(decision.day <= survey.completed <= day for survey in passed)


def unfit_causes(facts: Facts, passed: list[SurveyFact]) -> list[SurveyFact | DamageFact]:
    """Failed surveys and damage that no later survey has answered, oldest first."""
    causes: list[SurveyFact | DamageFact] = [s for s in facts.surveys if s.result is Result.FAILED]
    causes += facts.damages
    unanswered = (cause for cause in causes if not any(_answers(s, cause) for s in passed))
    return sorted(unanswered, key=lambda cause: (cause[0], cause.id))


def _answers(survey: SurveyFact, cause: SurveyFact | DamageFact) -> bool:
    if survey.completed != cause[0]:
        return survey.completed > cause[0]
    # Days have no hours: on the same day, only a repeat or an occasional survey can be the later.
    if isinstance(cause, SurveyFact):
        return survey.kind in (cause.kind, SurveyKind.OCCASIONAL)
    # Ids sort by time, and the morning's survey says nothing of the afternoon's collision.
    return survey.kind is SurveyKind.OCCASIONAL and survey.id > cause.id

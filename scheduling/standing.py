"""What holds a vessel's standing whatever its dates: a decision, a failure or damage."""

from datetime import date

from scheduling.facts import DamageFact, DecisionFact, Facts, SurveyFact
from scheduling.packs import Pack
from scheduling.terms import DecisionKind, Result, SurveyKind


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
    causes: list[SurveyFact | DamageFact] = [
        survey
        for survey in facts.surveys
        if survey.result is Result.FAILED and not _answered(survey.completed, survey.kind, passed)
    ]
    causes += [damage for damage in facts.damages if not _answered(damage.day, None, passed)]
    return sorted(causes, key=lambda cause: (cause[0], cause.id))


def _answered(day: date, kind: SurveyKind | None, passed: list[SurveyFact]) -> bool:
    # Days have no hours: on the same day, only a repeat or an occasional survey can be the later.
    return any(
        s.completed > day or (s.completed == day and s.kind in (kind, SurveyKind.OCCASIONAL))
        for s in passed
    )

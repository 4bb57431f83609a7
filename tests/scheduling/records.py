"""Short ways to write a vessel's facts."""

from scheduling.counting.schedule import work_out
from scheduling.model.facts import Facts, SurveyFact
from scheduling.model.terms import ObligationKind, Result, SurveyKind
from scheduling.packs import builtin_packs
from tests.support import day

PACKS = builtin_packs()


def survey(kind, completed, result="passed", **stated):
    dates = {name: day(text) for name, text in stated.items()}
    return SurveyFact(day(completed), SurveyKind(kind), Result(result), **dates)


def schedule(*surveys, rules="tcvn-7111", on=None, **facts):
    return work_out(PACKS[rules], Facts(surveys=list(surveys), **facts), on and day(on))


def dates(found, kind):
    """'opens due deadline', 'unknown', or None where there is no such obligation."""
    obligation = found.find(ObligationKind(kind))
    if obligation is None:
        return None
    return " ".join(map(str, obligation[1:4])) if obligation.due else "unknown"

"""Which surveys are worth making in a visit on a given day."""

from collections.abc import Iterator
from datetime import date

from scheduling.model.terms import ObligationKind, SurveyKind
from scheduling.planning.simulation import Forecast, Kinds, in_order


def kinds_on(forecast: Forecast, day: date, horizon: date, early_docking: bool) -> list[Kinds]:
    """What is due by `horizon` may be brought forward where the rules let it count."""
    docking = forecast.find(ObligationKind.DOCKING)
    may_dock = bool(docking and docking.due <= horizon and (early_docking or docking.opens <= day))
    choices = []
    for main in _main_surveys(forecast, day, horizon):
        wanted = {*main, *forecast.at_once}
        alone = [kind for kind in wanted if not _done_by_another(kind, wanted)]
        choices.append(in_order(alone or [SurveyKind.OCCASIONAL]))
        # A special survey takes a docking of the last six months as its own, and the next one
        # then counts from that day. Docking again beside it can save a visit.
        if may_dock or SurveyKind.SPECIAL in main:
            choices.append(in_order([*alone, SurveyKind.DOCKING]))
    return list(dict.fromkeys(choices))


def _main_surveys(forecast: Forecast, day: date, horizon: date) -> Iterator[Kinds]:
    opened = {owed.kind for owed in forecast.owed if owed.opens <= day}
    due = {owed.kind for owed in forecast.owed if owed.due <= horizon}
    # A special survey before its window would restart the cycle. Inside it, it is always chosen.
    if ObligationKind.SPECIAL in opened:
        yield (SurveyKind.SPECIAL,)
        return
    if ObligationKind.INTERMEDIATE in opened & due:
        yield (SurveyKind.INTERMEDIATE,)
    # Without a class expiry, the next annual counts from this one whenever it is done.
    counts_early = ObligationKind.ANNUAL in due and forecast.schedule.class_expiry is None
    if ObligationKind.ANNUAL in opened or ObligationKind.CERTIFICATE in due or counts_early:
        yield (SurveyKind.ANNUAL,)
    if ObligationKind.ANNUAL not in opened:
        yield ()


def _done_by_another(kind: SurveyKind, kinds: set[SurveyKind]) -> bool:
    # An occasional survey is only here for damage or a suspension, which has items of its own.
    return not kind.traits.picks_items and any(o.includes(kind) for o in kinds - {kind})

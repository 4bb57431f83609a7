"""Judge an item's readings by the figures that the item carries, and draft the finding."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from forms.checklists.checklist import Item
from forms.checklists.figures import WHOLE_UNITS, Figure
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import N_, _, show_number
from scheduling.model.terms import Term


class Verdict(Term):
    SATISFACTORY = "satisfactory", N_("Satisfactory")
    DEFICIENT = "deficient", N_("Deficient")
    NOT_JUDGED = "not-judged", N_("Not judged")


@dataclass(frozen=True, slots=True)
class Thickness:
    """One thickness measurement. It is judged only if the inspector gives an allowance."""

    place: str
    as_built_mm: float
    measured_mm: float
    allowance_percent: float | None = None

    def __post_init__(self) -> None:
        if not self.place.strip():
            raise InvalidInput(_("Say where the thickness was measured."), "place")
        _check_number(self.as_built_mm, _("As-built thickness"), "as_built_mm", zero=False)
        _check_number(self.measured_mm, _("Measured thickness"), "measured_mm")
        if self.allowance_percent is not None and not 0 <= self.allowance_percent <= 100:
            raise InvalidInput(_("Give an allowance from 0 to 100 %."), "allowance_percent")

    @property
    def loss_percent(self) -> float:
        """Negative where the plate is thicker than built. It is judged as shown, to 0.01."""
        return round(100 * (self.as_built_mm - self.measured_mm) / self.as_built_mm, 2)

    @property
    def within_allowance(self) -> bool | None:
        if self.allowance_percent is None:
            return None
        return self.loss_percent <= self.allowance_percent


@dataclass(frozen=True, slots=True)
class Judgement:
    """A verdict. If deficient, it has a draft `finding` and the `clause` that was not met."""

    verdict: Verdict
    finding: str | None = None
    clause: str | None = None


def judge(
    item: Item, readings: Mapping[str, float], thicknesses: Iterable[Thickness] = ()
) -> Judgement:
    """Judge what was typed; figures with no reading do not count against the item.

    The keys of `readings` are ids from `item.figures` and `item.inputs`.
    """
    _check_readings(item, readings)
    gaugings = tuple(thicknesses)
    faults = [
        (_shortfall(figure, readings), figure.clause)
        for figure in item.figures
        if figure.is_met(readings) is False
    ]
    faults += [(_wastage(each), item.clause) for each in gaugings if each.within_allowance is False]
    if faults:
        clauses = dict.fromkeys(clause for _text, clause in faults if clause)
        finding = " ".join(text for text, _clause in faults)
        return Judgement(Verdict.DEFICIENT, finding, "; ".join(clauses) or None)
    met = any(f.is_met(readings) for f in item.figures) or any(g.within_allowance for g in gaugings)
    # A reading whose limit is not known yet may still fail, so the item cannot pass until then.
    waiting = any(
        f.id in readings and not f.reference_only and f.is_met(readings) is None
        for f in item.figures
    )
    return Judgement(Verdict.SATISFACTORY if met and not waiting else Verdict.NOT_JUDGED)


def _check_readings(item: Item, readings: Mapping[str, float]) -> None:
    figures = {figure.id: figure for figure in item.figures}
    inputs = {each.id: each for each in item.inputs}
    for key, value in readings.items():
        if key in inputs:
            _check_number(value, str(inputs[key].label), key, zero=False)
        elif figure := figures.get(key):
            _check_number(value, str(figure.label), key, zero=figure.unit != "group")
            if figure.unit in WHOLE_UNITS and value != int(value):
                raise InvalidInput(_("{label}: give a whole number.", label=figure.label), key)
        else:
            message = _(
                "Item {item} has no reading “{name}”. Its readings are: {names}.",
                item=item.id,
                name=key,
                names=", ".join([*inputs, *figures]) or "—",
            )
            raise InvalidInput(message, key)


def _check_number(value: float, label: str, field: str, *, zero: bool = True) -> None:
    if zero and not 0 <= value < math.inf:
        raise InvalidInput(_("{label}: give a number, 0 or more.", label=label), field)
    if not zero and not 0 < value < math.inf:
        raise InvalidInput(_("{label}: give a number above 0.", label=label), field)


def _shortfall(figure: Figure, readings: Mapping[str, float]) -> str:
    return _(
        "{label}: found {reading}, required {requirement}.",
        label=figure.label,
        reading=figure.show(readings[figure.id]),
        requirement=figure.requirement(readings),
    )


def _wastage(gauging: Thickness) -> str:
    return _(
        "{place}: {measured} mm left of {built} mm, a loss of {loss} % ({allowed} % allowed).",
        place=gauging.place,
        measured=show_number(gauging.measured_mm),
        built=show_number(gauging.as_built_mm),
        loss=show_number(gauging.loss_percent),
        allowed=show_number(gauging.allowance_percent or 0),
    )

"""A requirement that is a number, as worked out for one vessel."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from scheduling.common.i18n import Words, _, pgettext, show_number
from scheduling.model.terms import Basis

WHOLE_UNITS = frozenset({"pcs", "persons", "group"})


class Limits(NamedTuple):
    minimum: float | None
    maximum: float | None


@dataclass(frozen=True, slots=True)
class Input:
    """A fact that the register does not hold. The inspector types it with the readings."""

    id: str
    label: Words
    unit: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Scaling:
    """Limits that follow an input: factor × input + offset, and never under the floor."""

    input: Input
    minimum_factor: float
    maximum_factor: float | None = None
    offset: float = 0
    floor: float = 0
    places: int = 2

    def limits(self, value: float) -> Limits:
        def at(factor: float) -> float:
            return round(max(self.floor, factor * value + self.offset), self.places)

        maximum = None if self.maximum_factor is None else at(self.maximum_factor)
        return Limits(at(self.minimum_factor), maximum)


@dataclass(frozen=True, slots=True, kw_only=True)
class Figure:
    """A numeric requirement. If it has no limit and no scaling, `needs` or `note` says why."""

    id: str
    label: Words
    unit: str
    clause: str
    basis: Basis
    minimum: float | None = None
    maximum: float | None = None
    exclusive: bool = False
    """A reading equal to the minimum is not enough."""
    scaling: Scaling | None = None
    reference_only: bool = False
    """A building minimum in a survey that is not the initial one: shown, and never judged."""
    needs: tuple[str, ...] = ()
    """The fields of `Particulars` to ask for."""
    note: Words | None = None

    @property
    def unit_label(self) -> str:
        """The unit in the reader's language."""
        counted = {
            "pcs": pgettext("unit", "pcs"),
            "persons": pgettext("unit", "persons"),
            "group": pgettext("unit", "group"),
        }
        return counted.get(self.unit, self.unit)

    def limits(self, readings: Mapping[str, float] | None = None) -> Limits:
        """The limits, given what has been typed for the item so far."""
        if self.scaling and readings and self.scaling.input.id in readings:
            return self.scaling.limits(readings[self.scaling.input.id])
        return Limits(self.minimum, self.maximum)

    def is_met(self, readings: Mapping[str, float]) -> bool | None:
        """Say whether the reading is within the limits, or None if it cannot be judged."""
        value = readings.get(self.id)
        minimum, maximum = limits = self.limits(readings)
        if value is None or self.reference_only or limits == (None, None):
            return None
        if minimum is not None and (value <= minimum if self.exclusive else value < minimum):
            return False
        return maximum is None or value <= maximum

    def show(self, value: float) -> str:
        """A value with its unit, in the reader's language."""
        number = show_number(value, 4)
        if self.unit == "group":
            return f"{self.unit_label} {number}"
        return number if self.unit in ("pcs", "") else f"{number} {self.unit_label}"

    def requirement(self, readings: Mapping[str, float] | None = None) -> str:
        """Put the limits in words, such as “at least 14”, in the reader's language."""
        limits = self.limits(readings)
        if limits != (None, None):
            text = self._in_words(*(None if x is None else self.show(x) for x in limits))
        elif self.scaling:
            factors = self.scaling.minimum_factor, self.scaling.maximum_factor
            shares = (None if x is None else f"{show_number(x * 100, 1)} %" for x in factors)
            name = str(self.scaling.input.label).lower()
            text = _("{share} of the {input}", share=self._in_words(*shares), input=name)
        else:
            return _("needs more particulars") if self.needs else _("no figure in our texts")
        if self.reference_only:
            return _("{limit} when built (for reference)", limit=text)
        return text if self.basis is Basis.TEXT else _("{limit} (indicative)", limit=text)

    def _in_words(self, minimum: str | None, maximum: str | None) -> str:
        if minimum and maximum:
            return _("from {minimum} to {maximum}", minimum=minimum, maximum=maximum)
        if maximum:
            return _("at most {limit}", limit=maximum)
        if self.exclusive:
            return _("more than {limit}", limit=minimum)
        return _("at least {limit}", limit=minimum)

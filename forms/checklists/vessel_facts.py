"""What the data files can ask about a vessel. Every answer is yes, no or not known."""

import math
import operator
from collections.abc import Iterable, Mapping
from typing import Any

from scheduling.model.particulars import Particulars
from scheduling.notation import parse_notation

# Each fact's name, with the values that it may have or with bounds such as {from = 15}.
Condition = Mapping[str, Any]

_BOUNDS = {"from": operator.ge, "above": operator.gt, "below": operator.lt, "up_to": operator.le}
_BOTH_LENGTHS = ("length_m", "waterline_m")
_FIELDS = {
    "area": ("notation",),
    "power_hp": ("power_kw",),
    "mean_length_m": _BOTH_LENGTHS,
    "mean_length_rounded_up": _BOTH_LENGTHS,
    "mean_length_is_whole": _BOTH_LENGTHS,
}


class Facts:
    def __init__(self, particulars: Particulars, family: str) -> None:
        self.particulars = particulars
        self.family = family
        overall, waterline = particulars.length_m, particulars.waterline_m
        mean = round((overall + waterline) / 2, 6) if overall and waterline else None
        self._values: dict[str, Any] = {
            "area": parse_notation(particulars.notation, family).area,
            "hull": particulars.hull,
            "sheathed": particulars.sheathed,
            "engine": None if particulars.power_kw is None else particulars.power_kw > 0,
            "power_hp": particulars.power_hp,
            "crew": particulars.crew,
            "length_m": overall,
            "waterline_m": waterline,
            "mean_length_m": mean,
            "mean_length_rounded_up": mean and math.ceil(mean),
            "mean_length_is_whole": mean and mean == math.ceil(mean),
        }
        # One length bounds the other, which often settles a threshold without asking.
        self._spans = {
            "waterline_m": (0, overall or math.inf),
            "length_m": (waterline or 0, math.inf),
        }

    def number(self, name: str) -> float | None:
        value: float | None = self._values[name]
        return value

    def holds(self, condition: Condition) -> bool | None:
        return _all(self._test(name, test) for name, test in condition.items())

    def undecided(self, condition: Condition) -> list[str]:
        """The facts for lack of which the condition is not known."""
        return [name for name, test in condition.items() if self._test(name, test) is None]

    def fields_to_ask(self, names: Iterable[str]) -> tuple[str, ...]:
        """Return the particulars to ask for. A notation is asked again, as it may name no area."""
        fields = dict.fromkeys(field for name in names for field in _FIELDS.get(name, (name,)))
        return tuple(f for f in fields if f == "notation" or not getattr(self.particulars, f))

    def _test(self, name: str, test: Any) -> bool | None:
        value = self._values[name]
        if not isinstance(test, Mapping):
            return None if value is None else value in (test if isinstance(test, list) else [test])
        ends = self._spans.get(name, (0, math.inf)) if value is None else (value,)
        answers = ({_BOUNDS[word](end, bound) for end in ends} for word, bound in test.items())
        return _all(answer.pop() if len(answer) == 1 else None for answer in answers)


def _all(answers: Iterable[bool | None]) -> bool | None:
    found = set(answers)
    return False if False in found else None if None in found else True

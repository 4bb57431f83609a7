"""Count the vessels that a list would leave overdue, before it is imported."""

from collections import Counter
from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from scheduling.counting.cycle import latest_believable_expiry
from scheduling.counting.schedule import work_out
from scheduling.model.facts import CertificateFact, Facts, SurveyFact
from scheduling.model.terms import State
from scheduling.packs import Pack
from survey_mgr.importing.columns.fields import EXPIRIES, LAST_SURVEYS
from survey_mgr.vessel_fields import default_pack

_FACTS = ("length_m", "sheathed", *EXPIRIES, *LAST_SURVEYS)


class Counting(NamedTuple):
    packs: Mapping[str, Pack]
    rules: str | None
    """The pack of a vessel whose row names none."""
    day: date

    def overdue(self, columns: Mapping[str, list[Any]]) -> int | None:
        """Count from each field's values alone. None if no vessel's rules are known."""
        fields = [field for field in _FACTS if field in columns]
        numbers = columns["registration"]
        named = columns.get("rules") or [None] * len(numbers)
        vessels: dict[str, tuple[Any, ...]] = {
            number: (pack or self.rules or default_pack(number), *values)
            for number, pack, *values in zip(
                numbers, named, *(columns[f] for f in fields), strict=True
            )
            if number
        }
        alike = Counter(vessel for vessel in vessels.values() if vessel[0] in self.packs)
        count = sum(
            count
            for (pack, *values), count in alike.items()
            if self._is_overdue(self.packs[pack], dict(zip(fields, values, strict=True)))
        )
        return count if alike else None

    def _is_overdue(self, pack: Pack, values: dict[str, Any]) -> bool:
        latest = latest_believable_expiry(pack, self.day)
        given = {f: v for f, v in values.items() if v and not (f in EXPIRIES and v > latest)}
        facts = Facts(length_m=values.get("length_m"), sheathed=values.get("sheathed"))
        if "class_expiry" in given:
            facts.class_expiry, facts.class_expiry_entered = given["class_expiry"], self.day
        if "certificate_expiry" in given:
            facts.certificates.append(CertificateFact(given["certificate_expiry"], None, self.day))
        facts.surveys += [SurveyFact(given[f], k) for f, k in LAST_SURVEYS.items() if f in given]
        owed = work_out(pack, facts, self.day).obligations
        return any(obligation.state(self.day) is State.OVERDUE for obligation in owed)

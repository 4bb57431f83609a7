"""Work out an item's answer from what the inspector entered.

Only what was given is stored. The judgement follows from it each time, so it stays right when
the figures are worked out again or two laptops' entries for one item are merged.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta

from forms.checklists.checklist import Checklist, Item
from forms.checklists.judging import Judgement, Thickness, Verdict, judge
from forms.inspections.inspection import Answer, DraftedFinding
from scheduling.common.i18n import _
from scheduling.model.inspection_terms import Mark
from scheduling.model.terms import Severity

# What a drafted finding proposes until the inspector says otherwise. No regulation sets these.
DAYS_TO_FIX = 30
USUAL_SEVERITY = Severity.MAJOR


@dataclass(frozen=True, slots=True, kw_only=True)
class Given:
    mark: Mark | None = None
    readings: Mapping[str, float] = field(default_factory=dict)
    thicknesses: tuple[Thickness, ...] = ()
    overruling: str | None = None
    note: str | None = None
    finding: str | None = None
    severity: Severity | None = None
    clause: str | None = None
    fix_by: date | None = None


def work_out_answers(
    checklist: Checklist, given: Mapping[str, Given], day: date
) -> dict[str, Answer]:
    touched = (item for item in checklist.items if item.id in given)
    return {item.id: work_out_answer(item, given[item.id], day) for item in touched}


def work_out_answer(item: Item, given: Given, day: date) -> Answer:
    """Judge what was entered for an item. A finding's time to fix counts from `day`."""
    readings = {id: value for id, value in given.readings.items() if id in item.reading_ids}
    judgement = judge(item, readings, given.thicknesses)
    by_readings = None if judgement.verdict is Verdict.NOT_JUDGED else Mark(judgement.verdict.value)
    stands = by_readings is Mark.DEFICIENT and not given.overruling
    mark = by_readings if stands else given.mark or by_readings
    return Answer(
        item_id=item.id,
        mark=mark,
        readings=readings,
        thicknesses=given.thicknesses,
        judged=judgement.verdict,
        overruling=given.overruling if by_readings and mark is not by_readings else None,
        note=given.note,
        finding=_finding(item, given, judgement, day) if mark is Mark.DEFICIENT else None,
    )


def _finding(item: Item, given: Given, judgement: Judgement, day: date) -> DraftedFinding:
    if judgement.finding:
        # A figure's label alone, such as “Height”, may not say what was measured.
        named = judgement.finding.startswith(str(item.title))
        measured = judgement.finding if named else f"{item.title}. {judgement.finding}"
        drafted = " ".join(filter(None, (measured, given.note)))
    else:
        drafted = f"{item.title}: " + (given.note or _("not satisfactory."))
    return DraftedFinding(
        description=given.finding or drafted,
        severity=given.severity or USUAL_SEVERITY,
        clause=given.clause or judgement.clause or item.clause or None,
        fix_by=given.fix_by or day + timedelta(days=DAYS_TO_FIX),
    )

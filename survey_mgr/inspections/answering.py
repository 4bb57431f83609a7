"""Answer a draft's items. Each call is saved at once, and touches none of the vessel's dates."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date

from forms.checklists.checklist import Item
from forms.checklists.figures import WHOLE_UNITS
from forms.checklists.judging import Judgement, Thickness, Verdict, judge
from forms.inspections.answers import Given, work_out_answer
from forms.inspections.inspection import Answer
from scheduling.common.errors import InvalidInput, Refused
from scheduling.common.i18n import _
from scheduling.common.text import fold, one_line
from scheduling.model.inspection_terms import Mark
from scheduling.model.terms import Severity
from survey_mgr import entry
from survey_mgr.entry import Day
from survey_mgr.findings import read_fix_by
from survey_mgr.inspections.drafts import editing
from survey_mgr.register import Register

Number = float | str

MAX_THICKNESSES = 200
_THICKEST_MM = 999
_SHORT_MARKS = {
    **dict.fromkeys(("1", "ok", "dat"), Mark.SATISFACTORY),
    **dict.fromkeys(("2", "khong dat"), Mark.DEFICIENT),
    **dict.fromkeys(("3", "na", "n/a"), Mark.NOT_APPLICABLE),
}


def answer_item(
    register: Register,
    survey: str,
    item: str,
    mark: str | None = None,
    *,
    readings: Mapping[str, Number | None] | None = None,
    thicknesses: Iterable[Thickness] | None = None,
    reason: str | None = None,
    note: str | None = None,
    finding: str | None = None,
    severity: str | None = None,
    clause: str | None = None,
    fix_by: Day | None = None,
) -> Answer:
    """Change what is named and keep the rest; a blank takes back what was given before.

    `readings` join those already there, and `thicknesses` replace the item's table. They mark the
    item by themselves, and a milder `mark` than theirs needs a `reason`. The last four arguments
    change the finding that a deficient item drafts.
    """
    with editing(register, "inspection.answer", survey) as (change, draft):
        asked, today = draft.item(item), change.today
        given = _measured(asked, draft.given_for(asked), readings, thicknesses)
        if note is not None:
            given = replace(given, note=entry.read_note(note, "note"))
        if mark is not None or reason:
            given = _marked(asked, given, mark, entry.read_note(reason, "reason"), today)
        if (finding, severity, clause, fix_by) != (None,) * 4:
            given = _reworded(asked, given, finding, severity, clause, fix_by, today)
        return draft.save(change, asked, given)


def add_thickness(register: Register, survey: str, item: str, thickness: Thickness) -> Answer:
    """Add one line to the item's table."""
    with editing(register, "inspection.answer", survey) as (change, draft):
        asked = draft.item(item)
        given = draft.given_for(asked)
        table = (*given.thicknesses, thickness)
        return draft.save(change, asked, _measured(asked, given, None, table))


def mark_rest(
    register: Register, survey: str, mark: str = Mark.SATISFACTORY, *, section_of: str | None = None
) -> list[Answer]:
    """Mark the unanswered items: all, or those in the same section as one. Gives their answers."""
    chosen = entry.required(_read_mark(mark), "mark")
    with editing(register, "inspection.answer", survey) as (change, draft):
        section = None if section_of is None else draft.item(section_of).section
        return [
            draft.save(change, item, replace(draft.given_for(item), mark=chosen))
            for item in draft.checklist.items
            if section in (None, item.section) and draft.answer(item, change.today).mark is None
        ]


def read_thickness(
    place: str, as_built: Number, measured: Number, allowance: Number | None = None
) -> Thickness:
    """One gauging as it is typed, in millimetres and per cent."""

    def millimetres(value: Number, field: str, least: float) -> float:
        return entry.required(entry.read_number(value, field, least, _THICKEST_MM), field)

    return Thickness(
        entry.required(entry.read_text(place, "place"), "place"),
        millimetres(as_built, "as_built", 0.1),
        millimetres(measured, "measured", 0),
        entry.read_number(allowance, "allowance", 0, 100),
    )


def read_readings(item: Item, typed: Mapping[str, Number | None]) -> dict[str, float]:
    """Readings as they are typed, with a decimal comma or point. Blanks are left out."""
    counted = {figure.id for figure in item.figures if figure.unit in WHOLE_UNITS}
    labels = {each.id: each.label for each in item.inputs} | {f.id: f.label for f in item.figures}
    readings: dict[str, float] = {}
    for id, value in typed.items():
        try:
            number = entry.read_whole(value, id) if id in counted else entry.read_number(value, id)
        except InvalidInput as error:
            raise entry.relabelled(error, str(labels.get(id, id))) from None
        if number is not None:
            readings[id] = number
    return readings


def judge_readings(item: Item, typed: Mapping[str, Number | None]) -> Judgement:
    """What these readings would say, with nothing saved."""
    return judge(item, read_readings(item, typed))


def needs_reason(answer: Answer, mark: str | None) -> bool:
    """Tell whether a new mark would overrule deficient readings, and so needs a reason.

    Args:
        answer: The item's answer so far.
        mark: The mark to be given, or None to take it back.

    Returns:
        True if `answer_item` refuses that mark without a reason.

    Raises:
        InvalidInput: The mark is unknown.
    """
    milder = _read_mark(mark) not in (None, Mark.DEFICIENT, answer.mark)
    return milder and answer.judged is Verdict.DEFICIENT


def _measured(
    item: Item,
    given: Given,
    typed: Mapping[str, Number | None] | None,
    thicknesses: Iterable[Thickness] | None,
) -> Given:
    known = item.reading_ids
    kept = {id: value for id, value in given.readings.items() if id in known}
    readings = read_readings(item, {**kept, **(typed or {})})
    table = given.thicknesses if thicknesses is None else tuple(thicknesses)
    if (readings, table) == (kept, given.thicknesses):
        return given
    if len(table) > MAX_THICKNESSES:
        raise InvalidInput(
            _("An item holds {most} thickness readings at most.", most=MAX_THICKNESSES), "place"
        )
    judge(item, readings, table)
    # An overruling was of the old readings. A deficiency that was seen, not measured, stands.
    withdrawn = given.mark is Mark.NOT_APPLICABLE or (
        given.overruling and given.mark is not Mark.DEFICIENT
    )
    mark = None if withdrawn else given.mark
    return replace(given, readings=readings, thicknesses=table, mark=mark, overruling=None)


def _marked(item: Item, given: Given, typed: str | None, reason: str | None, day: date) -> Given:
    mark = _read_mark(typed)
    by_readings = work_out_answer(item, replace(given, mark=None, overruling=None), day)
    if reason and (mark is None or by_readings.mark in (None, mark)):
        message = _("A reason goes with a mark that overrules the readings. Use a note instead.")
        raise InvalidInput(message, "reason")
    if by_readings.judged is not Verdict.DEFICIENT:
        return replace(given, mark=mark, overruling=reason)
    if mark in (None, Mark.DEFICIENT):
        # Left to the readings, so that correcting them corrects the mark.
        own = mark if given.mark is Mark.DEFICIENT else None
        return replace(given, mark=own, overruling=None)
    if overruling := reason or (given.overruling if mark is given.mark else None):
        return replace(given, mark=mark, overruling=overruling)
    message = _("{item} is deficient by its readings. Give a reason to overrule.", item=item.title)
    raise InvalidInput(message, "reason")


def _reworded(
    item: Item,
    given: Given,
    finding: str | None,
    severity: str | None,
    clause: str | None,
    fix_by: Day | None,
    today: date,
) -> Given:
    if work_out_answer(item, given, today).finding is None:
        raise Refused(_("Only a deficient item has a finding. Mark it deficient first."))
    return replace(
        given,
        finding=given.finding if finding is None else entry.read_note(finding, "finding"),
        severity=given.severity
        if severity is None
        else entry.read_term(Severity, severity, "severity"),
        clause=given.clause if clause is None else entry.read_text(clause, "clause"),
        fix_by=given.fix_by if fix_by is None else read_fix_by(fix_by, today),
    )


def _read_mark(typed: str | None) -> Mark | None:
    return _SHORT_MARKS.get(fold(one_line(typed or ""))) or entry.read_term(Mark, typed, "mark")

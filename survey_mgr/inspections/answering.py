"""Answer a draft's items. Each call is saved at once, and touches none of the vessel's dates."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date

from forms.checklists.checklist import Item
from forms.checklists.figures import WHOLE_UNITS
from forms.checklists.judging import Judgement, Thickness, Verdict, judge
from forms.inspections.answers import Given, work_out_answer
from forms.inspections.inspection import Answer, Inspection
from scheduling.common.errors import InvalidInput, Refused
from scheduling.common.i18n import _
from scheduling.common.text import fold, one_line
from scheduling.model.inspection_terms import Mark
from scheduling.model.terms import Severity
from survey_mgr import entry
from survey_mgr.entry import Day
from survey_mgr.findings import read_fix_by
from survey_mgr.inspections.drafts import editing
from survey_mgr.inspections.edit_conflicts import check_items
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
    expected: Inspection | None = None,
) -> Answer:
    """Save an item's answer. None keeps an earlier value, and a blank removes it.

    Readings and thicknesses mark the item by themselves.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        item: The item's id.
        mark: Satisfactory, deficient or not applicable; or 1, 2 or 3.
        readings: Readings to add to the earlier ones, by the ids of figures and inputs.
        thicknesses: Thickness readings, which replace the earlier ones.
        reason: Why the mark overrules the readings; needed if they are deficient.
        note: A note on the item.
        finding: The words of a deficient item's finding, instead of the drafted ones.
        severity: That finding's severity.
        clause: The clause that is not met.
        fix_by: The last day to put it right.
        expected: The draft as it was shown, so that no unseen answer is overwritten.

    Returns:
        The item's answer as it now stands.

    Raises:
        InvalidInput: A value cannot be read, or a reason is missing or has nothing to overrule.
        NotFound: There is no such draft or item.
        EditConflict: The item's answer is no longer that of `expected`.
        Refused: The survey is signed or suspended, or a finding is given for an item that is not
            deficient.
    """
    with editing(register, "inspection.answer", survey) as (change, draft):
        asked, today = draft.item(item), change.today
        details = readings, thicknesses, reason, note, finding, severity, clause, fix_by
        # Giving the mark that the item already has overwrites nothing.
        if any(each is not None for each in details) or (
            _read_mark(mark) is not draft.answer(asked, today).mark
        ):
            check_items(draft, expected, [asked], today)
        given = _measured(asked, draft.given_for(asked), readings, thicknesses)
        if note is not None:
            given = replace(given, note=entry.read_note(note, "note"))
        if mark is not None or reason:
            given = _marked(asked, given, mark, entry.read_note(reason, "reason"), today)
        if (finding, severity, clause, fix_by) != (None,) * 4:
            given = _reworded(asked, given, finding, severity, clause, fix_by, today)
        return draft.save(change, asked, given)


def add_thickness(register: Register, survey: str, item: str, thickness: Thickness) -> Answer:
    """Add one thickness reading to an item.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        item: The item's id.
        thickness: The reading, as `read_thickness` gives it.

    Returns:
        The item's answer as it now stands.

    Raises:
        InvalidInput: The item already has 200 of them.
        NotFound: There is no such draft or item.
        Refused: The survey is signed or suspended.
    """
    with editing(register, "inspection.answer", survey) as (change, draft):
        asked = draft.item(item)
        given = draft.given_for(asked)
        table = (*given.thicknesses, thickness)
        return draft.save(change, asked, _measured(asked, given, None, table))


def mark_rest(
    register: Register,
    survey: str,
    mark: str = Mark.SATISFACTORY,
    *,
    section_of: str | None = None,
    expected: Inspection | None = None,
) -> list[Answer]:
    """Mark the unanswered items of the whole list, or of one section.

    Args:
        register: The open register.
        survey: The draft's id, or its vessel's registration.
        mark: The mark to give them.
        section_of: An item's id, to mark only its section.
        expected: The draft as it was shown, so that no unseen item is marked.

    Returns:
        The answers of the items that were marked.

    Raises:
        InvalidInput: The mark is empty or unknown.
        NotFound: There is no such draft or item.
        EditConflict: An item in that part of the list is no longer as in `expected`.
        Refused: The survey is signed or suspended.
    """
    chosen = entry.required(_read_mark(mark), "mark")
    with editing(register, "inspection.answer", survey) as (change, draft):
        section = None if section_of is None else draft.item(section_of).section
        items = [item for item in draft.checklist.items if section in (None, item.section)]
        check_items(draft, expected, items, change.today)
        return [
            draft.save(change, item, replace(draft.given_for(item), mark=chosen))
            for item in items
            if draft.answer(item, change.today).mark is None
        ]


def read_thickness(
    place: str, as_built: Number, measured: Number, allowance: Number | None = None
) -> Thickness:
    """Read one thickness reading as it is typed.

    Args:
        place: Where it was measured.
        as_built: The thickness as built, in millimetres.
        measured: The thickness found, in millimetres.
        allowance: The loss allowed, in per cent. Without it, the reading is not judged.

    Returns:
        The reading, for `add_thickness` or `answer_item`.

    Raises:
        InvalidInput: A value is missing, is no number or is out of range.
    """

    def millimetres(value: Number, field: str, least: float) -> float:
        return entry.required(entry.read_number(value, field, least, _THICKEST_MM), field)

    return Thickness(
        entry.required(entry.read_text(place, "place"), "place"),
        millimetres(as_built, "as_built", 0.1),
        millimetres(measured, "measured", 0),
        entry.read_number(allowance, "allowance", 0, 100),
    )


def read_readings(item: Item, typed: Mapping[str, Number | None]) -> dict[str, float]:
    """Read an item's readings as they are typed, with a decimal comma or point.

    Args:
        item: The checklist's item.
        typed: The readings, by the ids of the item's figures and inputs.

    Returns:
        The numbers by id, without the blanks.

    Raises:
        InvalidInput: One is no number, or not whole where it counts things. `field` is its id.
    """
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
    """Judge readings against an item's figures, and save nothing.

    Args:
        item: The checklist's item.
        typed: The readings, by the ids of the item's figures and inputs.

    Returns:
        The verdict, with a drafted finding if it is deficient.

    Raises:
        InvalidInput: A reading cannot be used, or the item has no such id.
    """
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
    # New readings cancel an overruling, but not a deficient mark that the inspector gave.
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
        # Store no new mark, so that correcting the readings also corrects the result.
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

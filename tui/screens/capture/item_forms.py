"""The small forms of one item: a note, a photo, its finding, thicknesses and overruling."""

from collections.abc import Sequence

from survey_mgr import Severity, _, inspections, show_date, show_number
from survey_mgr.checklists import Item
from survey_mgr.inspections import Answer, Mark, Thickness, Verdict
from tui.background import in_background
from tui.display import surveys as words
from tui.key_order import show
from tui.screens.base.dialogs import Action, Menu
from tui.screens.base.form import (
    Entry,
    Form,
    Values,
    changed_values,
    number_text,
    term_options,
    typed_path,
)
from tui.screens.capture.autosave_page import AutosavePage

_THICKNESSES_SHOWN = 9


async def write_note(page: AutosavePage, item: Item) -> None:
    note = page.inspection.answer(item.id).note or ""
    await _change_answer(page, item, [Entry("note", _("Note"), note, note=True)])


async def word_finding(page: AutosavePage, item: Item) -> None:
    finding = page.inspection.answer(item.id).finding
    if finding is None:
        page.notify(_("Only a deficient item has a finding. Mark it deficient first."))
        return
    entries = [
        Entry("finding", _("Finding"), finding.description, note=True),
        Entry("severity", _("Severity"), finding.severity, options=term_options(Severity)),
        Entry("clause", _("Clause"), finding.clause or ""),
        Entry("fix_by", _("Fix by"), show_date(finding.fix_by), _("dd/mm/yyyy")),
    ]
    await _change_answer(page, item, entries)


async def overrule(page: AutosavePage, item: Item, mark: str = "") -> None:
    register, survey = page.register, page.inspection
    answer = survey.answer(item.id)
    if answer.judged is Verdict.NOT_JUDGED:
        page.notify(_("No reading has judged this item, so there is nothing to overrule."))
        return
    others = term_options(each for each in Mark if each.value != answer.judged.value)
    entries = [
        Entry("reason", _("Reason to overrule"), answer.overruling or ""),
        *(
            []
            if mark
            else [Entry("mark", _("Result"), answer.mark or "", options=others, must_choose=True)]
        ),
    ]

    def submit(values: Values) -> Answer:
        return inspections.answer_item(
            register,
            survey.id,
            item.id,
            values.get("mark", mark),
            reason=values["reason"],
            expected=survey,
        )

    def saved(answer: Answer) -> None:
        page.take_answers([answer])
        page.move_on()

    intro = "\n".join(words.answer_lines(item, answer))
    await show(page, Form(str(item.title), entries, submit, saved, intro=intro))


async def add_photo(page: AutosavePage, item: Item) -> None:
    register, survey = page.register, page.inspection
    entries = [
        Entry("file", _("File"), hint=_("type its name, or drop it here")),
        Entry("caption", _("Caption")),
    ]

    def submit(values: Values) -> None:
        file = typed_path(values["file"])
        inspections.add_photo(register, survey.id, item.id, file, caption=values["caption"])

    kept = map(words.photo_words, survey.photos_of(item.id))
    intro = "\n".join([_("A JPEG, HEIC, PNG or WebP picture."), *kept])
    await show(page, Form(str(item.title), entries, submit, intro=intro))


async def gauge_thickness(page: AutosavePage, item: Item) -> None:
    """Opens again after each line, with the last as-built thickness and allowance filled in."""
    register, survey = page.register, page.inspection
    table = survey.answer(item.id).thicknesses
    last = table[-1] if table else None
    entries = [
        Entry(
            "allowance",
            _("Loss allowed (%)"),
            number_text(last.allowance_percent if last else None),
            _("without it, the reading is only recorded"),
        ),
        Entry("place", _("Where measured")),
        Entry("as_built", _("As built (mm)"), number_text(last.as_built_mm if last else None)),
        Entry("measured", _("Measured (mm)")),
    ]

    def submit(values: Values) -> Answer:
        gauging = inspections.read_thickness(**values)
        return inspections.add_thickness(register, survey.id, item.id, gauging)

    async def saved(answer: Answer) -> None:
        page.take_answers([answer])
        await gauge_thickness(page, item)

    intro = _thickness_table(table) or _("Each line is saved as it is added. Esc ends.")
    form = Form(str(item.title), entries, submit, saved, intro=intro, accept=_("Add"))
    await show(page, form)
    if last:
        form.focus_next()


async def remove_something(page: AutosavePage, item: Item) -> None:
    register, survey = page.register, page.inspection
    table = survey.answer(item.id).thicknesses

    def without(index: int) -> Action:
        left = table[:index] + table[index + 1 :]
        return lambda: inspections.answer_item(
            register, survey.id, item.id, thicknesses=left, expected=survey
        )

    def dropping(id: str) -> Action:
        return lambda: inspections.remove_photo(register, survey.id, id)

    def removing(work: Action) -> Action:
        return lambda: in_background(page, work, lambda _done: page.reload())

    options = [
        *((words.photo_words(p), removing(dropping(p.id))) for p in survey.photos_of(item.id)),
        *((words.thickness_words(each), removing(without(n))) for n, each in enumerate(table)),
    ]
    if options:
        await show(page, Menu(_("Remove a photo or a thickness"), options))
    else:
        page.notify(_("This item has no photo and no thickness."))


async def _change_answer(page: AutosavePage, item: Item, entries: Sequence[Entry]) -> None:
    register, survey = page.register, page.inspection

    def submit(values: Values) -> Answer:
        # Only changed fields are saved, so the others still follow the readings.
        changed = changed_values(entries, values)
        return inspections.answer_item(register, survey.id, item.id, **changed, expected=survey)

    def saved(answer: Answer) -> None:
        page.take_answers([answer])

    await show(page, Form(str(item.title), entries, submit, saved))


def _thickness_table(table: Sequence[Thickness]) -> str:
    def line(place: str, *cells: str) -> str:
        cut = place if len(place) <= 26 else place[:25] + "…"
        return f"{cut:26}" + "".join(f"{cell:>15}" for cell in cells)

    if not table:
        return ""
    lines = [line(_("Where measured"), _("As built (mm)"), _("Measured (mm)"), _("Loss (%)"))]
    lines += ["…"] * (len(table) > _THICKNESSES_SHOWN)
    for each in table[-_THICKNESSES_SHOWN:]:
        numbers = map(show_number, (each.as_built_mm, each.measured_mm, each.loss_percent))
        sign = {True: " √", False: " ×", None: ""}[each.within_allowance]
        lines.append(line(each.place, *numbers) + sign)
    return "\n".join(lines)

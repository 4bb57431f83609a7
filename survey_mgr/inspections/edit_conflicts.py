"""Refuse to write to a draft that has changed since it was shown, and say how it now stands."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date

from sqlalchemy import Connection, select

from db.tables.inspections import photos
from forms.checklists.checklist import Item
from forms.inspections.inspection import Answer, Inspection
from scheduling.common.dates import show_date
from scheduling.common.errors import EditConflict
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from survey_mgr.inspections.drafts import Draft

_ITEMS_NAMED = 3


def check_items(draft: Draft, shown: Inspection | None, items: Iterable[Item], today: date) -> None:
    if shown:
        _refuse(draft, [item for item in items if _differs(draft, shown, item, today)], today)


def check_whole(
    connection: Connection, draft: Draft, shown: Inspection | None, today: date
) -> None:
    if shown is None:
        return
    check_items(draft, shown, draft.checklist.items, today)
    taken = select(photos.c.id, photos.c.item_id).where(photos.c.inspection_id == draft.row.id)
    now = {(row.id, row.item_id) for row in connection.execute(taken)}
    if changed := now ^ {(photo.id, photo.item_id) for photo in shown.photos}:
        item = draft.item(min(changed)[1])
        message = _(
            "The photos of {item} have changed since they were shown. Look at them, and try again.",
            item=item.title,
        )
        raise EditConflict(message, item.id)


def _differs(draft: Draft, shown: Inspection, item: Item, today: date) -> bool:
    seen, now = shown.answer(item.id), draft.answer(item, today)
    if seen.finding and now.finding and draft.given_for(item).fix_by is None:
        # A drafted date moves at midnight, which is nobody's change.
        now = replace(now, finding=replace(now.finding, fix_by=seen.finding.fix_by))
    return seen != now or all(each.id != item.id for each in shown.checklist.items)


def _refuse(draft: Draft, changed: list[Item], today: date) -> None:
    if not changed:
        return
    changed.sort(key=lambda item: draft.answer(item, today).finding is None)
    lines = [
        f"{item.title}: " + " · ".join(map(one_line, _words(item, draft.answer(item, today))))
        for item in changed[:_ITEMS_NAMED]
    ]
    lines += ["…"] * (len(changed) > _ITEMS_NAMED)
    problem = _("Nothing was saved: the checklist has been changed elsewhere. It now says:")
    remedy = _("Go back to the list and look at it, then try again.")
    raise EditConflict("\n".join([problem, *lines, remedy]), changed[0].id)


def _words(item: Item, answer: Answer) -> Iterator[str]:
    yield answer.mark.label if answer.mark else _("no answer")
    if finding := answer.finding:
        yield finding.description.removeprefix(f"{item.title}: ")
        yield f"{finding.severity.label}, {show_date(finding.fix_by)}"
    else:
        read = (figure for figure in item.figures if figure.id in answer.readings)
        yield from (f"{figure.label} {figure.show(answer.readings[figure.id])}" for figure in read)
    if answer.overruling:
        yield answer.overruling
    if answer.note and not (finding and answer.note in finding.description):
        yield answer.note

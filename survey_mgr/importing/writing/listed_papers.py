"""Write the papers that a list gives its vessels."""

from collections.abc import Iterator
from datetime import date

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.tables.records import papers
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.model.terms import show_sort
from survey_mgr._shared.records.paper_fields import OTHER_PAPERS, PAPER_FIELDS, PAPER_LABELS
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing import existing_records
from survey_mgr.importing.writing.value_changes import note_change
from survey_mgr.importing.writing.vessel_matching import Listed
from survey_mgr.papers import later_paper_warning


def write_papers(change: Change, tally: Tally, batch: list[Listed]) -> None:
    """Add those that are not on record. A paper is known by its sort and its expiry."""
    listing = [vessel for vessel in batch if not PAPER_LABELS.keys().isdisjoint(vessel.values)]
    held = existing_records.by_vessel(change.connection, papers, [v.id for v in listing if v.row])
    new = []
    for vessel in listing:
        for sort, number, expires in _papers_of(tally, vessel):
            alike = [r for r in held.get(vessel.id, ()) if r.sort.casefold() == sort.casefold()]
            if same := [row for row in alike if row.expires == expires]:
                _restate(change, tally, vessel, same, number)
                continue
            vessel.changed = True
            new.append({"vessel_id": vessel.id, "sort": sort, "number": number, "expires": expires})
            standing = (row for row in alike if not row.voided_on)
            former = max(standing, key=lambda row: row.expires, default=None)
            if former and former.expires > expires:
                tally.warn(vessel.lines[0], "paper-kept", later_paper_warning(sort, former.expires))
            elif vessel.row:
                _note(tally, vessel, sort, 0, former and former.expires, expires)
                _note(tally, vessel, sort, 1, former and former.number, number)
    tally.papers_added += len(change.insert_many(papers, new))


def _papers_of(tally: Tally, vessel: Listed) -> Iterator[tuple[str, str | None, date]]:
    for sort, fields in PAPER_FIELDS.items():
        expires, number = map(vessel.values.get, fields)
        if expires:
            yield sort, number, expires
        elif number and not any(f.field in fields for line in vessel.lines for f in line.faults):
            text = _(
                "{sort} {number} has no expiry, and is left out.",
                sort=show_sort(sort),
                number=number,
            )
            tally.warn(vessel.lines[0], "paper-without-expiry", text)
    yield from dict.fromkeys(vessel.values.get(OTHER_PAPERS, ()))


def _restate(
    change: Change, tally: Tally, vessel: Listed, same: list[AnyRow], number: str | None
) -> None:
    """The list's paper is on record. It may lack its number, have another, or be voided."""
    row = next((row for row in same if not row.voided_on), None)
    if row and number in (None, row.number):
        return
    if row and not row.number:
        vessel.changed |= change.update(papers, row, number=number)
        _note(tally, vessel, row.sort, 1, None, number)
        return
    words = {"sort": show_sort(same[0].sort), "day": show_date(same[0].expires)}
    if row:
        text = _(
            "{sort} to {day} keeps the number {kept}, not the list's {listed}.",
            kept=row.number,
            listed=number,
            **words,
        )
    else:
        text = _("{sort} to {day} was voided, and stays so.", **words)
    tally.warn(vessel.lines[0], "paper-kept", text)


def _note(tally: Tally, vessel: Listed, sort: str, part: int, old: object, new: object) -> None:
    """`part` is 0 for the expiry and 1 for the number."""
    if sort in PAPER_FIELDS:
        note_change(tally, vessel, PAPER_FIELDS[sort][part], old, new)
    else:
        note_change(tally, vessel, OTHER_PAPERS, old, new, label=sort)

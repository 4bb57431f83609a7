"""A draft as it is stored, kept in step with the vessel's particulars."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import astuple, dataclass, replace
from datetime import date
from functools import lru_cache
from hashlib import sha256
from typing import Any, Self

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow
from db.engine.ids import derived_id
from db.journal.change import Change
from db.queries.lookup import record_or_none, vessel_or_none
from db.queries.values import from_row
from db.tables.fleet import vessels
from db.tables.inspections import answers, checklist_copies, inspections, seals
from db.tables.records import surveys
from forms.checklists.building import by_section
from forms.checklists.checklist import Checklist, Item
from forms.checklists.judging import Thickness
from forms.inspections.answers import Given, work_out_answer
from forms.inspections.inspection import Answer
from scheduling.common.errors import NotFound, Refused
from scheduling.common.i18n import _
from scheduling.common.text import one_line
from scheduling.model.advice import Advice, Remedy
from scheduling.model.inspection_terms import DISCARDED, InspectionStatus
from scheduling.model.particulars import Particulars
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.checklists import checklist_for
from survey_mgr.register import Register

# A survey with a seal is signed, whatever status a merged field file has given it.
UNFINISHED = (
    inspections.c.status.in_([InspectionStatus.DRAFT, InspectionStatus.SUSPENDED]),
    ~select(seals.c.id).where(seals.c.id == inspections.c.id).exists(),
)

parse_checklist = lru_cache(maxsize=32)(Checklist.from_json)


@dataclass(slots=True)
class Draft:
    row: AnyRow
    vessel: AnyRow
    checklist: Checklist
    given: dict[str, Given]
    """By item id."""

    @classmethod
    def read(cls, connection: Connection, row: AnyRow) -> Self:
        vessel = connection.execute(select(vessels).where(vessels.c.id == row.vessel_id)).one()
        stored = connection.execute(select(answers).where(answers.c.inspection_id == row.id))
        given = {each.item_id: given_from_row(each) for each in stored}
        draft = cls(row, vessel, load_checklist(connection, row.checklist_id), given)
        if row.fitted_to != particulars_digest(vessel):
            draft.checklist = draft._refitted(connection)
        return draft

    def item(self, typed: str) -> Item:
        return self.checklist.item(one_line(typed).lower())

    def given_for(self, item: Item) -> Given:
        return self.given.get(item.id, Given())

    def answer(self, item: Item, day: date) -> Answer:
        return work_out_answer(item, self.given_for(item), day)

    def save(self, change: Change, item: Item, given: Given) -> Answer:
        self.given[item.id] = given
        change.put(
            answers,
            derived_id(self.row.id, item.id),
            vessel_id=self.row.vessel_id,
            inspection_id=self.row.id,
            item_id=item.id,
            **_columns(given),
        )
        return self.answer(item, change.today)

    def _refitted(self, connection: Connection) -> Checklist:
        """Rebuild the checklist for the current particulars, keeping items that have answers."""
        dossier, old = Dossier.of(connection, self.vessel), self.checklist
        picked = None
        if self.row.picked:
            picking = tuple(kind for kind in old.kinds if kind.traits.picks_items)
            fitting = checklist_for(connection, dossier, picking).items
            picked = {item.id for item in fitting} & set(self.row.picked.split())
            if not picked and old.kinds == picking:
                return old
        new = checklist_for(connection, dossier, old.kinds, picked)
        listed = {item.id for item in new.items}
        kept = [item for item in old.items if item.id in self.given and item.id not in listed]
        return replace(new, items=by_section([*new.items, *kept]))


@contextmanager
def editing(
    register: Register, operation: str, survey: str, *, dry_run: bool = False
) -> Iterator[tuple[Change, Draft]]:
    """One transaction on a draft that is neither signed nor suspended."""
    with register.writing(operation, dry_run=dry_run) as change:
        row = find_unfinished(change.connection, survey)
        if row.status == InspectionStatus.SUSPENDED:
            raise Refused(
                Advice.of(
                    _(
                        "This survey is on hold: {reason}.",
                        reason=one_line(row.suspension_reason or "").rstrip("."),
                    ),
                    Remedy.RESUME_SURVEY,
                )
            )
        draft = Draft.read(change.connection, row)
        if row.fitted_to != (digest := particulars_digest(draft.vessel)):
            kept = keep_checklist(change, row.vessel_id, draft.checklist)
            change.update(inspections, row, checklist_id=kept, fitted_to=digest)
            draft.row = find_row(change.connection, row.id)
        yield change, draft


def row_or_none(connection: Connection, id: str) -> AnyRow | None:
    """By its id, or by that of any survey which was signed with it."""
    row = record_or_none(connection, inspections, id)
    if row is None and (survey := record_or_none(connection, surveys, id)) and survey.visit_id:
        row = record_or_none(connection, inspections, survey.visit_id)
    if row and row.status == DISCARDED and seal_of(connection, row.id) is None:
        return None
    return row


def find_row(connection: Connection, survey: str) -> AnyRow:
    """By an id, or by the registration of a vessel that has one unfinished survey."""
    if vessel := vessel_or_none(connection, survey):
        rows = unfinished_rows(connection, vessel.id)
        if len(rows) == 1:
            return rows[0]
        number = vessel.registration
        if rows:
            raise NotFound(
                _(
                    "{registration} has several unfinished surveys. Name one by its id.",
                    registration=number,
                )
            )
        raise NotFound(
            Advice.of(
                _("{registration} has no unfinished survey.", registration=number),
                Remedy.START_SURVEY,
            )
        )
    if row := row_or_none(connection, survey):
        return row
    raise NotFound(
        Advice.of(
            _("No survey with a checklist has the id “{id}”.", id=one_line(survey)),
            Remedy.LIST_DRAFTS,
        )
    )


def find_unfinished(connection: Connection, survey: str) -> AnyRow:
    row = find_row(connection, survey)
    if seal_of(connection, row.id):
        raise Refused(_("This survey is signed and locked. To correct it, void it and do it anew."))
    return row


def unfinished_rows(connection: Connection, vessel_id: str) -> list[AnyRow]:
    query = select(inspections).where(inspections.c.vessel_id == vessel_id, *UNFINISHED)
    return list(connection.execute(query.order_by(inspections.c.id)))


def seal_of(connection: Connection, id: str) -> AnyRow | None:
    return connection.execute(select(seals).where(seals.c.id == id)).first()


def load_checklist(connection: Connection, id: str) -> Checklist:
    query = select(checklist_copies.c.snapshot).where(checklist_copies.c.id == id)
    return parse_checklist(connection.execute(query).scalar_one())


def keep_checklist(change: Change, vessel_id: str, checklist: Checklist) -> str:
    snapshot = checklist.to_json()
    id = derived_id(vessel_id, snapshot)
    change.put(checklist_copies, id, vessel_id=vessel_id, snapshot=snapshot)
    return id


def particulars_digest(vessel: AnyRow) -> str:
    return sha256(json.dumps(astuple(from_row(Particulars, vessel))).encode()).hexdigest()[:16]


def given_from_row(row: AnyRow) -> Given:
    return from_row(
        Given,
        row,
        readings=json.loads(row.readings or "{}"),
        thicknesses=tuple(Thickness(*each) for each in json.loads(row.thicknesses or "[]")),
    )


def _columns(given: Given) -> dict[str, Any]:
    def as_json(value: object) -> str | None:
        return json.dumps(value, ensure_ascii=False, sort_keys=True) if value else None

    return {name: getattr(given, name) for name in Given.__dataclass_fields__} | {
        "readings": as_json(given.readings),
        "thicknesses": as_json([astuple(each) for each in given.thicknesses]),
    }

"""Which reminders are owed on a day, and the record of those that were given."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

from sqlalchemy import (
    ColumnElement,
    Connection,
    FromClause,
    and_,
    case,
    exists,
    false,
    or_,
    select,
    true,
    update,
)

from db.engine.bulk import AnyRow, insert_rows
from db.engine.ids import new_id
from db.journal.change import Change
from db.queries.fleet_lists import FleetOnDay, Selection
from db.tables.derived import summaries
from db.tables.fleet import owners, vessels
from db.tables.records import findings
from db.tables.reminders import outbox, reminders
from scheduling.common.ordering import registration_order
from scheduling.model.terms import Basis, Channel, ObligationKind, Standing
from scheduling.reminder_steps import Reminder, Steps

_KINDS = {kind.value: kind for kind in ObligationKind}
_PAPER = ObligationKind.PAPER.value

WITH_EMAIL = owners.c.email.is_not(None)
# Owners with no e-mail address, or with one that the mail server refused.
TO_PHONE = or_(
    owners.c.email.is_(None),
    exists().where(
        outbox.c.owner_id == owners.c.id,
        outbox.c.address == owners.c.email,
        outbox.c.refusal.is_not(None),
    ),
)


class Owed(NamedTuple):
    """An owner, and what they have yet to be told, earliest deadline first."""

    id: str
    name: str
    email: str | None
    phone: str | None
    address: str | None
    language: str | None
    reminders: list[Reminder]

    @property
    def urgency(self) -> int:
        """The days to or from the nearest deadline: one that lapsed years ago can wait."""
        return min(abs(reminder.days_left) for reminder in self.reminders)


@dataclass(frozen=True, slots=True)
class ReminderDay:
    """The reminders owed on `day`. They rest on today's facts, so finished work is never owed."""

    steps: Steps
    day: date
    today: date
    with_papers: bool = False

    @property
    def ahead(self) -> bool:
        return self.day > self.today

    def owed(self, connection: Connection, *conditions: ColumnElement[bool]) -> list[Owed]:
        """`conditions` are on the owner and the vessel. Those who opted out are left out."""
        o = self._obligations(connection)
        query = (
            select(
                *owners.c["id", "name", "email", "phone", "address", "language"],
                *vessels.c["registration", "name"],
                *o.c["kind", "opens", "due", "deadline", "basis"],
                summaries.c.held,
                findings.c.description,
                *o.c["record_id", "vessel_id", "clause"],
            )
            .select_from(o.join(vessels, vessels.c.id == o.c.vessel_id).join(owners))
            .outerjoin(summaries, summaries.c.vessel_id == o.c.vessel_id)
            .outerjoin(findings, findings.c.id == o.c.record_id)
            .where(self._reached(o), ~owners.c.opted_out, *conditions, ~self._told(o))
        )
        found: dict[str, Owed] = {}
        for row in connection.execute(query):
            if row[0] not in found:
                found[row[0]] = Owed._make((*row[:6], []))
            found[row[0]].reminders.append(self._reminder(row))
        for owed in found.values():
            owed.reminders.sort(
                key=lambda r: (r.deadline, registration_order(r.registration), r.kind, r.finding_id)
            )
        return [found[id] for id in sorted(found)]

    def ownerless(self, connection: Connection) -> int:
        """Count the vessels that need a reminder and have no owner."""
        o = self._obligations(connection)
        query = select(vessels.c.id).where(
            vessels.c.owner_id.is_(None),
            exists().where(o.c.vessel_id == vessels.c.id, self._reached(o)),
        )
        return len(connection.scalars(query).all())

    def record(
        self,
        change: Change,
        owed: Owed,
        channel: Channel,
        message_id: str,
        note: str | None = None,
    ) -> None:
        if not self.ahead:
            _supersede(change.connection, owed.reminders, message_id, self.today)
        shared = {
            "owner_id": owed.id,
            "day": self.day,
            "ahead": self.ahead,
            "channel": channel.value,
            "address": owed.email if channel is Channel.MAIL else owed.phone,
            "message_id": message_id,
            "sent_at": change.at,
            "sent_by": change.actor,
            "note": note,
        }
        own = ("id", "vessel_id", "kind", "finding_id", "deadline", "step", "days_left")
        rows = [
            (
                *shared.values(),
                *(new_id(), r.vessel_id, r.kind.value, r.finding_id or ""),
                *(r.deadline, r.step, r.days_left),
            )
            for r in owed.reminders
        ]
        insert_rows(change.connection, reminders, (*shared, *own), rows)

    def _obligations(self, connection: Connection) -> FromClause:
        return FleetOnDay(connection, max(self.day, self.today), Selection()).obligation

    def _reached(self, o: FromClause) -> ColumnElement[bool]:
        """Whether an obligation has reached a reminder step: `Steps.latest` in SQL."""
        near = [o.c.deadline <= self.day + timedelta(days) for days in self.steps.days_before]
        # A case, so that the table is read straight through and not by its index on deadline.
        reached = case(
            (o.c.deadline < self.day, self.steps.on_overdue), else_=or_(self._opened(o), *near)
        )
        return reached if self.with_papers else and_(o.c.kind != _PAPER, reached)

    def _opened(self, o: FromClause) -> ColumnElement[bool]:
        return o.c.opens <= self.day if self.steps.on_opening else false()

    def _told(self, o: FromClause) -> ColumnElement[bool]:
        """Whether this owner heard of this deadline on or after the day of its latest step.

        Days are compared, not the steps' names, so changing the steps repeats nothing.
        """
        r, heard = reminders.c, owners.alias("heard")
        since_step = case(
            (o.c.deadline < self.day, r.days_left < 0),
            *(
                (o.c.deadline <= self.day + timedelta(days), r.days_left <= days)
                for days in sorted(self.steps.days_before)
            ),
            else_=True,
        )
        return exists().where(
            r.vessel_id == o.c.vessel_id,
            r.kind == o.c.kind,
            r.deadline == o.c.deadline,
            or_(
                r.finding_id == "",
                r.finding_id == case((o.c.kind == _PAPER, o.c.clause), else_=o.c.record_id),
            ),
            heard.c.id == r.owner_id,
            or_(heard.c.id == owners.c.id, heard.c.merged_into == owners.c.id),
            r.superseded_by.is_(None),
            true() if self.ahead else ~r.ahead,
            or_(r.ahead, r.day <= self.today, self._no_later_step(o)),
            and_(since_step, or_(~self._opened(o), r.day >= o.c.opens)),
        )

    def _no_later_step(self, o: FromClause) -> ColumnElement[bool]:
        """Whether a reminder dated in the future, by a fast clock, gave a step now reached.

        Any other must silence nothing. Nor must an overdue one, which may have been untrue.
        """
        left = reminders.c.days_left
        reached = (
            or_(left > days, o.c.deadline <= self.day + timedelta(days))
            for days in self.steps.days_before
        )
        return and_(left >= 0, *reached)

    def _reminder(self, row: AnyRow) -> Reminder:
        number, name, kind, opens, due, deadline, basis, held, finding = row[6:-3]
        record, vessel, sort = row[-3:]
        return Reminder(
            registration=number,
            name=name,
            kind=_KINDS[kind],
            opens=opens,
            due=due,
            deadline=deadline,
            days_left=(deadline - self.day).days,
            step=self.steps.latest(opens, deadline, self.day) or "",
            indicative=basis != Basis.TEXT,
            held=Standing(held) if held else None,
            finding=finding,
            finding_id=record
            if kind == ObligationKind.FINDING
            else sort
            if kind == _PAPER
            else None,
            vessel_id=vessel,
        )


def _supersede(
    connection: Connection, told: Sequence[Reminder], message_id: str, today: date
) -> None:
    """Retire reminders of other deadlines, so that one which returns is announced again.

    Those of a fast clock go too, or they would count once their day came.
    """
    r = reminders.c
    for each in told:
        earlier = update(reminders).where(
            r.vessel_id == each.vessel_id,
            r.kind == each.kind.value,
            r.finding_id == (each.finding_id or ""),
            or_(r.deadline != each.deadline, and_(r.day > today, ~r.ahead)),
            r.superseded_by.is_(None),
        )
        connection.execute(earlier.values(superseded_by=message_id))

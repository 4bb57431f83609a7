"""Appointments that lapse because their vessel has gone out of service since they were booked.

Nothing is written, so it holds however the decision arrives, until that is voided or lifted.
"""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow, rows_where_in
from db.queries.meta import CHECKED_OUT, COPY_ID, get_meta
from db.tables.derived import summaries
from db.tables.records import decisions
from db.tables.register import journal
from scheduling.model.terms import OUT_OF_SERVICE


def lapsed_by(connection: Connection, booked: Sequence[AnyRow], today: date) -> dict[str, AnyRow]:
    """The decision that ends each of these appointments, by the ids of those that it ends.

    One booked in the knowledge of the decision stands: a survey is the way back into service.
    """
    d = decisions.c
    holding = (
        select(decisions)
        .join(summaries, summaries.c.vessel_id == d.vessel_id)
        .where(summaries.c.held.in_(OUT_OF_SERVICE), d.kind == summaries.c.held)
        .where(d.voided_on.is_(None), d.day <= today)
        .order_by(d.day, d.id)
    )
    found = rows_where_in(connection, holding, d.vessel_id, {row.vessel_id for row in booked})
    in_force = {decision.vessel_id: decision for decision in found}
    if not in_force:
        return {}
    history = defaultdict(list)
    in_order = select(*journal.c["subject_id", "seq", "origin", "changes"]).order_by(journal.c.seq)
    for entry in rows_where_in(connection, in_order, journal.c.subject_id, in_force):
        history[entry.subject_id].append(entry)
    office = None if get_meta(connection, CHECKED_OUT) else get_meta(connection, COPY_ID)
    return {
        row.id: decision
        for row in booked
        if (decision := in_force.get(row.vessel_id))
        and not _knew_of(row.id, decision.id, history[row.vessel_id], office)
    }


def _knew_of(booking: str, decision: str, history: list[AnyRow], office: str | None) -> bool:
    """Goes by the order of arrival, since a decision may be backdated or come from a laptop."""
    booked, decided = (
        next((entry for entry in history if id in entry.changes), None)
        for id in (booking, decision)
    )
    if booked is None or decided is None:
        # A booking that is not in the journal yet is being made now.
        return booked is None
    # A laptop may not have heard of a decision that was made elsewhere.
    return booked.seq > decided.seq and (
        office is None or booked.origin in (office, decided.origin)
    )

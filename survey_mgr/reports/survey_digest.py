"""The short digest that is printed on a survey's report."""

import re
from hashlib import sha256
from textwrap import wrap

from sqlalchemy import Connection, or_, select

from db.journal.altered_records import alterations_in
from db.journal.digests import digests_of_columns
from db.tables import RECORD_TYPES
from db.tables.inspections import checklist_copies, photos, seals
from db.tables.record_types import VOIDING
from db.tables.records import surveys

_UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def survey_digest(connection: Connection, survey_id: str) -> tuple[str, bool]:
    """Give the digest of a visit's records as they are now, and whether any of them is altered.

    Ids and voiding are left out, so that a paper printed on the quay still matches after a
    check-in that gives new ids, and after the survey is voided.
    """
    c = surveys.c
    named = connection.execute(select(c.vessel_id, c.visit_id).where(c.id == survey_id)).first()
    if named is None:
        return "—", True
    first = named.visit_id or survey_id
    checklist = select(seals.c.checklist_id).where(seals.c.id == first)
    parts = {
        surveys: or_(c.id == first, c.visit_id == first),
        seals: seals.c.id == first,
        checklist_copies: checklist_copies.c.id.in_(checklist),
        photos: photos.c.inspection_id == first,
    }
    snapshot = str(connection.scalar(select(seals.c.snapshot).where(seals.c.id == first)))
    # The seal names the photos, even one that is missing.
    ids, digests = {first, *_UUID.findall(snapshot)} - {named.vessel_id}, []
    for table, condition in parts.items():
        left_out = {"id", *VOIDING, *RECORD_TYPES[table].references}
        query = select(table).where(table.c.vessel_id == named.vessel_id, condition)
        for row in connection.execute(query).mappings():
            ids.add(row["id"])
            values = {name: [value] for name, value in row.items() if name not in left_out}
            if table is seals:
                values["snapshot"] = [_UUID.sub("", snapshot)]
            digests += digests_of_columns(table, values)
    found = (
        each for table in parts for each in alterations_in(connection, table, [named.vessel_id])
    )
    whole = sha256("".join(sorted(digests)).encode()).hexdigest()
    return " ".join(wrap(whole[:16].upper(), 4)), any(each.id in ids for each in found)

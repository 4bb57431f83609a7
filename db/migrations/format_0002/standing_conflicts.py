"""Add the standing conflicts, with those between a pass and a failure or damage of one day."""

import json
from collections.abc import Iterator
from typing import Any
from uuid import NAMESPACE_OID, uuid5

import sqlalchemy as sa
from alembic import op

# Each pass that by its day and kind would clear a failure or damage of the same day.
_SAME_DAY = """
SELECT c.vessel_id, 'survey' AS record_table, c.id, p.id AS pass_id, p.kind = c.kind AS is_repeat
FROM survey c JOIN survey p ON p.vessel_id = c.vessel_id AND p.completed = c.completed
WHERE c.result = 'failed' AND p.result <> 'failed' AND p.kind IN (c.kind, 'occasional')
    AND c.voided_on IS NULL AND p.voided_on IS NULL
UNION ALL
SELECT c.vessel_id, 'damage', c.id, p.id, false
FROM damage c JOIN survey p ON p.vessel_id = c.vessel_id AND p.completed = c.day
WHERE p.result <> 'failed' AND p.kind = 'occasional' AND c.voided_on IS NULL AND p.voided_on IS NULL
"""
_FIELD_FILE = """SELECT value FROM meta
WHERE key = 'copy_id' AND EXISTS (SELECT 1 FROM meta WHERE key = 'checked_out')"""
_ENTRIES = sa.text("SELECT * FROM journal WHERE subject_id = :id ORDER BY seq")


def upgrade() -> None:
    table = op.create_table(
        "standing_conflict",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("record_table", sa.String, nullable=False),
        sa.Column("record_id", sa.String, nullable=False),
        sa.Column("later_id", sa.String),
        sa.Column("counts_from", sa.Date),
        sa.Column("kept", sa.String),
        sa.Column("noted_by", sa.String, nullable=False),
        sa.Column("noted_at", sa.String, nullable=False),
        sa.Column("noted_file", sa.String),
        sa.Column("noted_id", sa.String),
        sa.PrimaryKeyConstraint("id", name="pk_standing_conflict"),
        sa.ForeignKeyConstraint(
            ["vessel_id"], ["vessel.id"], name="fk_standing_conflict_vessel_id"
        ),
    )
    op.create_index("ix_standing_conflict_vessel_id", "standing_conflict", ["vessel_id"])
    op.bulk_insert(table, list(_unseen(op.get_bind())))


def _unseen(connection: sa.Connection) -> Iterator[dict[str, Any]]:
    this_copy = connection.scalar(sa.text(_FIELD_FILE))
    for pair in connection.execute(sa.text(_SAME_DAY)).all():
        added = {
            edit[1]: (entry, index)
            for entry in connection.execute(_ENTRIES, {"id": pair.vessel_id}).all()
            for index, edit in enumerate(json.loads(entry.changes))
            if edit[2] == "insert"
        }
        entry, index = added.get(pair.id, (None, 0))
        later, later_index = added.get(pair.pass_id, (None, 0))
        # Whether another copy of the register held the record is not known, so it is asked.
        known = entry and later and later.origin in (entry.origin, this_copy)
        if entry and later and known:
            in_one_import = entry.seq == later.seq and pair.is_repeat
            known = in_one_import or (entry.seq, index) < (later.seq, later_index)
        # Format 0001 went by the ids for damage, and an upgrade makes no unfit vessel fit.
        if not known or (pair.record_table == "damage" and pair.pass_id < pair.id):
            yield {
                "id": str(uuid5(NAMESPACE_OID, f"{pair.id}/{pair.pass_id}")),
                "vessel_id": pair.vessel_id,
                "kind": "unseen",
                "record_table": pair.record_table,
                "record_id": pair.id,
                "later_id": pair.pass_id,
                "noted_by": entry.actor if entry else "?",
                "noted_at": entry.at if entry else "2000-01-01T00:00:00+00:00",
            }

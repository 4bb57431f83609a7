"""Add the table of imports, and fill it with those that the office's journal shows."""

from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa
from alembic import op

_ENTRIES = sa.text(
    """
    SELECT j.seq, j.id, j.at, j.actor, j.operation, j.subject_id, v.id AS vessel_id
    FROM journal j LEFT JOIN vessel v ON v.id = j.subject_id
    WHERE j.operation IN ('vessel.import', 'survey.import')
      AND j.origin = (SELECT value FROM meta WHERE key = 'register_id')
      AND NOT EXISTS (SELECT 1 FROM meta WHERE key = 'checked_out')
    ORDER BY j.seq
    """
)


def upgrade() -> None:
    table = op.create_table(
        "import_run",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("file", sa.String),
        sa.Column("at", sa.String, nullable=False),
        sa.Column("actor", sa.String, nullable=False),
        sa.Column("first_seq", sa.Integer, nullable=False),
        sa.Column("last_seq", sa.Integer, nullable=False),
        sa.Column("vessels", sa.Integer, nullable=False),
        sa.Column("undone_at", sa.String),
        sa.PrimaryKeyConstraint("id", name="pk_import_run"),
    )
    op.bulk_insert(table, list(_imports()))


def _imports() -> Iterator[dict[str, Any]]:
    """An import is an unbroken run of entries of one moment and person, each subject once."""
    run: dict[str, Any] = {}
    subjects: set[str] = set()
    for entry in op.get_bind().execute(_ENTRIES):
        kind = "vessels" if entry.operation == "vessel.import" else "surveys"
        same = {"kind": kind, "at": entry.at, "actor": entry.actor, "last_seq": entry.seq - 1}
        if entry.subject_id in subjects or not same.items() <= run.items():
            if run:
                yield run
            run, subjects = {**same, "id": entry.id, "first_seq": entry.seq, "vessels": 0}, set()
        subjects.add(entry.subject_id)
        run["last_seq"] = entry.seq
        run["vessels"] += entry.vessel_id is not None
    if run:
        yield run

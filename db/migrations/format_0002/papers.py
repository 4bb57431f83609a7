"""Add the papers, and the mark on a report that came from a list's “forbidden to operate”."""

import sqlalchemy as sa
from alembic import op


def upgrade() -> None:
    op.create_table(
        "paper",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("voided_on", sa.Date),
        sa.Column("voided_by", sa.String),
        sa.Column("void_reason", sa.String),
        sa.Column("sort", sa.String, nullable=False),
        sa.Column("number", sa.String),
        sa.Column("expires", sa.Date, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_paper"),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_paper_vessel_id"),
    )
    op.create_index("ix_paper_vessel_id", "paper", ["vessel_id"])
    op.add_column("damage", sa.Column("listed_in", sa.String))

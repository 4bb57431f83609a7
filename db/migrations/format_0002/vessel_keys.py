"""Add what finding and sorting vessels needs."""

import sqlalchemy as sa
from alembic import op


def upgrade() -> None:
    # These are filled when the derived rows are rebuilt.
    for name in "owner_order", "port_order", "name_order":
        op.add_column("summary", sa.Column(name, sa.String))

"""The second format. Its steps are in `format_0002`, and are never edited once it is released."""

from db.migrations.format_0002 import (
    import_history,
    papers,
    record_digests,
    standing_conflicts,
    vessel_keys,
)

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    for step in standing_conflicts, vessel_keys, import_history, papers, record_digests:
        step.upgrade()

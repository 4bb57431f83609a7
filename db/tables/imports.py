"""The imports that were made, so that each can be found in the journal and undone."""

from sqlmodel import Field

from db.tables.base import Model
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_


class ImportRun(Model, table=True):
    """One import that changed something. It only points into the journal, and is not journalled."""

    __tablename__ = "import_run"

    id: str = Field(primary_key=True)
    kind: str
    file: str | None = None
    """The file's name. Null for an import under format 0001, which did not keep it."""
    at: str
    actor: str
    first_seq: int
    last_seq: int
    """Its journal entries are those from `first_seq` to `last_seq`."""
    vessels: int
    """How many vessels it added or changed."""
    undone_at: str | None = None


import_runs = declare(
    ImportRun, travel=Travel.NEVER, operations={"import.undo": N_("Import undone")}
)

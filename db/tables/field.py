"""Field work: what came back from laptops."""

from sqlmodel import Field

from db.tables.base import Model, Record
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_
from scheduling.model.conflict_terms import OVERTAKEN, ConflictKind, Side


class CheckIn(Record, table=True):
    """One check-in that brought something new."""

    __tablename__ = "check_in"

    file: str
    entries: int


check_ins = declare(
    CheckIn,
    label=N_("Field file"),
    travel=Travel.NEVER,
    named_by=["file"],
    operations={"field.checkin": N_("Field file checked in")},
)


class Conflict(Record, table=True):
    """What a laptop did that could not be merged. It is open until `kept` is set."""

    kind: str
    vessel_id: str | None = Field(default=None, foreign_key="vessel.id", index=True)
    table_name: str
    row_id: str = Field(index=True)
    part: str
    """The first column of the group in conflict; empty when it is the whole row."""
    office_values: str
    """The office's values at the check-in, as JSON. Null stands for no row."""
    field_values: str
    entry_id: str
    """The laptop's journal entry: who did it, and when by that laptop's clock."""
    file: str
    kept: str | None = None


conflicts = declare(
    Conflict,
    label=N_("Conflict"),
    travel=Travel.NEVER,
    vessel="vessel_id",
    codes={"kind": ConflictKind, "kept": (*Side, OVERTAKEN)},
    json=["office_values", "field_values"],
    operations={"field.resolve": N_("Conflict settled")},
)


class RowAlias(Model, table=True):
    """A laptop's row that has another id here, such as a vessel that both sides added."""

    __tablename__ = "row_alias"

    entry_id: str = Field(primary_key=True)
    """The laptop's journal entry behind the alias. It tells which field files the alias is for."""
    table_name: str = Field(primary_key=True)
    field_id: str = Field(primary_key=True)
    row_id: str


row_aliases = declare(RowAlias, travel=Travel.NEVER)

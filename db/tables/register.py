"""The register's own identity, settings, rule packs and journal."""

from sqlmodel import Field

from db.tables.base import Model, Record, table_of


class Meta(Model, table=True):
    """What describes this copy of the register. It is not journalled."""

    key: str = Field(primary_key=True)
    value: str


class Setting(Record, table=True):
    """The id is the setting's name, and the value is JSON."""

    value: str


class RulePack(Record, table=True):
    """An office's own pack, as it was written. The id is the pack's."""

    __tablename__ = "rule_pack"

    source: str


class Journal(Model, table=True):
    """What one operation did to one subject: a vessel, an owner, or (null) the register."""

    seq: int | None = Field(default=None, primary_key=True)
    id: str = Field(unique=True)
    at: str
    actor: str
    origin: str
    """The copy of the register that it was done in."""
    operation: str
    subject_id: str | None = Field(default=None, index=True)
    changes: str
    """JSON: a list of [table, id, action, {field: [old, new]}]. An insert lists no fields."""


meta = table_of(Meta)
settings = table_of(Setting)
rule_packs = table_of(RulePack)
journal = table_of(Journal)

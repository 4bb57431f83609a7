"""The register's own identity, settings, rule packs and journal."""

from sqlmodel import Field

from db.tables.base import Model, Record
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_


class Meta(Model, table=True):
    """What describes this copy of the register. It is not journalled."""

    key: str = Field(primary_key=True)
    value: str


meta = declare(Meta, travel=Travel.NEVER)


class Setting(Record, table=True):
    """The id is the setting's name, and the value is JSON."""

    value: str


settings = declare(
    Setting,
    label=N_("Setting"),
    travel=Travel.WHOLE,
    json=["value"],
    operations={"settings.logo": N_("Logo changed"), "settings.update": N_("Settings changed")},
)


class RulePack(Record, table=True):
    """An office's own pack, as it was written. The id is the pack's."""

    __tablename__ = "rule_pack"

    source: str


rule_packs = declare(
    RulePack,
    label=N_("Rule pack"),
    travel=Travel.WHOLE,
    digested=True,
    named_by=["id"],
    operations={"rules.add": N_("Rule pack added"), "rules.remove": N_("Rule pack removed")},
)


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


journal = declare(
    Journal,
    travel=Travel.NEVER,
    json=["changes"],
    operations={"demo": N_("Demo built"), "register.restore": N_("Backup restored")},
)

"""The digests that show whether a record is as survey-mgr wrote it."""

from sqlmodel import Field

from db.tables.base import Model, Record
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_


class RecordDigest(Model, table=True):
    """One record's digest. It is kept apart from the record, so that it outlasts a deletion."""

    __tablename__ = "record_digest"
    __table_args__ = ({"sqlite_with_rowid": False},)

    table_name: str = Field(primary_key=True)
    subject_id: str = Field(primary_key=True)
    """The record's vessel or owner. Empty for a record of the whole office."""
    row_id: str = Field(primary_key=True)
    digest: str


# A checkout copies its records' digests, and a check-in makes the office's anew.
record_digests = declare(RecordDigest, travel=Travel.NEVER)


class Acceptance(Record, table=True):
    """A person let an altered record stand as it is. The journal says who, and when."""

    vessel_id: str | None = Field(default=None, foreign_key="vessel.id", index=True)
    row_id: str
    description: str
    reason: str


acceptances = declare(
    Acceptance,
    label=N_("Altered record"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    digested=True,
    named_by=["description"],
    details=["reason"],
    operations={"record.accept": N_("Altered record accepted")},
)

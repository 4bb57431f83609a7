"""What the tables share.

SQLModel declares them and SQLAlchemy Core reads and writes them, since the ORM is twenty times
slower in bulk. Ids are UUID text, moments are ISO text in UTC, and terms are their codes.
"""

from datetime import date

from sqlalchemy import MetaData
from sqlmodel import Field, SQLModel

# Our own MetaData, so that a program that uses SQLModel beside this one keeps its tables apart.
metadata = MetaData(
    naming_convention={
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)


class Model(SQLModel):
    # Nothing is validated here, and building the validators would slow every command's start.
    model_config = {"defer_build": True}
    metadata = metadata


class Record(Model):
    """A row whose changes are journalled."""

    id: str = Field(primary_key=True)


class VesselRecord(Record):
    """A row that belongs to one vessel, and travels with it in a field file."""

    vessel_id: str = Field(foreign_key="vessel.id", index=True)


class Voidable(VesselRecord):
    """A fact. It is never edited or deleted: a mistake is voided, with the reason."""

    voided_on: date | None = None
    voided_by: str | None = None
    void_reason: str | None = None

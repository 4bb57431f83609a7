"""Vessels and their owners."""

from datetime import date

from sqlmodel import Field

from db.tables.base import Record, VesselRecord, table_of


class Owner(Record, table=True):
    name: str
    name_key: str = Field(index=True)
    email: str | None = None
    phone: str | None = None
    address: str | None = None
    language: str | None = None
    opted_out: bool = False
    merged_into: str | None = None
    """A merged owner is kept, so that a list which still names them finds the survivor."""


class Vessel(Record, table=True):
    registration: str
    registration_key: str = Field(unique=True)
    rules: str
    owner_id: str | None = Field(default=None, foreign_key="owner.id", index=True)
    name: str | None = None
    notation: str | None = None
    imo: str | None = None
    call_sign: str | None = None
    port: str | None = None
    province: str | None = None
    purpose: str | None = None
    gear: str | None = None
    hull: str | None = None
    sheathed: bool | None = None
    built: int | None = None
    length_m: float | None = None
    waterline_m: float | None = None
    breadth_m: float | None = None
    depth_m: float | None = None
    draught_m: float | None = None
    tonnage: float | None = None
    power_kw: float | None = None
    crew: int | None = None
    passengers: int | None = None
    class_expiry: date | None = None
    """As stated. The one in force also depends on the surveys, and is in the summary."""
    class_expiry_entered: date | None = None


class FormerRegistration(VesselRecord, table=True):
    __tablename__ = "former_registration"

    registration: str
    registration_key: str = Field(index=True)
    until: date


class BadCell(VesselRecord, table=True):
    """An imported value that could not be read, as typed, until someone corrects the field."""

    __tablename__ = "bad_cell"

    field: str
    text: str
    source: str
    """The file's name."""


owners = table_of(Owner)
vessels = table_of(Vessel)
former_registrations = table_of(FormerRegistration)
bad_cells = table_of(BadCell)

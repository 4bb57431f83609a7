"""Vessels and their owners."""

from datetime import date

from sqlmodel import Field

from db.tables.base import Record, VesselRecord
from db.tables.record_types import Moves, Travel, declare
from scheduling.common.i18n import N_
from scheduling.model.terms import Hull


class Owner(Record, table=True):
    name: str
    name_key: str = Field(index=True)
    email: str | None = None
    phone: str | None = None
    address: str | None = None
    language: str | None = None
    opted_out: bool = False
    merged_into: str | None = None
    """The owner who was kept in a merger. This row stays, so that an old list still finds them."""


owners = declare(
    Owner,
    label=N_("Owner"),
    travel=Travel.WITH_VESSEL,
    owner="id",
    moves=Moves.SUMMARY,
    named_by=["name"],
    merged_together=[("name", "name_key")],
    bookkeeping=["name_key"],
    self_references=["merged_into"],
    operations={"owner.edit": N_("Owner edited"), "owner.merge": N_("Owners merged")},
)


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
    """As entered. The expiry in force also depends on the surveys, and is in the summary."""
    class_expiry_entered: date | None = None


vessels = declare(
    Vessel,
    label=N_("Vessel"),
    travel=Travel.WITH_VESSEL,
    vessel="id",
    moves=Moves.DATES,
    codes={"hull": Hull},
    merged_together=[
        ("registration", "registration_key"),
        ("class_expiry", "class_expiry_entered"),
    ],
    bookkeeping=["registration_key", "class_expiry_entered"],
    operations={
        "vessel.add": N_("Vessel added"),
        "vessel.edit": N_("Vessel edited"),
        "vessel.import": N_("Vessel imported"),
    },
)


class FormerRegistration(VesselRecord, table=True):
    __tablename__ = "former_registration"

    registration: str
    registration_key: str = Field(index=True)
    until: date


former_registrations = declare(
    FormerRegistration,
    label=N_("Former registration"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="until",
    moves=Moves.SUMMARY,
    named_by=["registration"],
    merged_together=[("registration", "registration_key")],
    bookkeeping=["registration_key"],
)


class BadCell(VesselRecord, table=True):
    """An imported value that could not be read, as typed, until someone corrects the field."""

    __tablename__ = "bad_cell"

    field: str
    text: str
    source: str
    """The file's name."""


bad_cells = declare(
    BadCell,
    label=N_("Unread cell"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    named_by=["field", "text"],
)

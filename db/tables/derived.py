"""What is worked out from the facts, kept so that a fleet question is one query."""

from datetime import date

from sqlalchemy import Index, text
from sqlmodel import Field

from db.tables.base import Model
from db.tables.record_types import Travel, declare
from scheduling.model.terms import Basis, ObligationKind, Standing


class Summary(Model, table=True):
    """One narrow row for each vessel, with everything that lists filter and sort on."""

    __table_args__ = (
        Index("ix_summary_dates", "deadline", "due", "opens"),
        # A partial index, or SQLite would use it for "held IS NULL", which matches nearly all rows.
        Index("ix_summary_held", "held", sqlite_where=text("held IS NOT NULL")),
    )

    vessel_id: str = Field(primary_key=True)
    sort_key: str
    search: str
    owner_search: str
    port_search: str
    rules: str
    held: str | None = None
    """The standing, where it does not depend on the day."""
    # The earliest of each date over the vessel's obligations: enough to tell its worst state.
    opens: date | None = None
    due: date | None = None
    deadline: date | None = None
    incomplete: bool
    class_expiry: date | None = None
    certificate_number: str | None = None
    certificate_expiry: date | None = None
    latest_fact: date | None = Field(default=None, index=True)
    """The day of the vessel's latest fact. Earlier days are worked out from the facts instead."""
    # Keys from `name_order`. They keep accents, so they also tell a search's exact matches.
    owner_order: str | None = None
    port_order: str | None = None
    name_order: str | None = None


summaries = declare(Summary, travel=Travel.NEVER, vessel="vessel_id", codes={"held": Standing})


class Obligation(Model, table=True):
    """One thing that a vessel owes, with its dates. Vessels that are out of service have none."""

    __table_args__ = ({"sqlite_with_rowid": False},)

    vessel_id: str = Field(primary_key=True)
    place: int = Field(primary_key=True)
    """Its index among the vessel's obligations."""
    kind: str
    opens: date | None = None
    due: date | None = None
    deadline: date | None = Field(default=None, index=True)
    basis: str
    clause: str
    last_done: date | None = None
    record_id: str | None = None


obligations = declare(
    Obligation,
    travel=Travel.NEVER,
    vessel="vessel_id",
    codes={"kind": ObligationKind, "basis": Basis},
)

"""Surveys captured with a checklist, and an office's own checklist items.

Laptops make these rows offline, so nothing but an id is unique, and what a signed survey shows is
in rows that are only ever inserted.
"""

from datetime import date

from sqlmodel import Field

from db.tables.base import Record, VesselRecord
from db.tables.record_types import Travel, declare
from scheduling.common.i18n import N_
from scheduling.model.inspection_terms import DISCARDED, InspectionStatus, Mark
from scheduling.model.terms import (
    Severity,
)


class ChecklistCopy(VesselRecord, table=True):
    """A frozen checklist. The id is derived from the content, so equal checklists share one row."""

    __tablename__ = "checklist_copy"

    snapshot: str


checklist_copies = declare(
    ChecklistCopy,
    label=N_("Checklist"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    json=["snapshot"],
    digested=True,
)


class Inspection(VesselRecord, table=True):
    """A survey being captured. Once it is signed, its survey and its seal take the same id."""

    status: str = Field(index=True)
    """draft, suspended, signed or discarded."""
    checklist_id: str = Field(foreign_key="checklist_copy.id")
    fitted_to: str
    """A digest of the particulars that the checklist was worked out from."""
    picked: str | None = None
    """For an occasional survey: the ids of its items, with spaces between."""
    started: date
    started_by: str
    inspector: str
    place: str | None = None
    suspended_on: date | None = None
    suspension_reason: str | None = None


inspections = declare(
    Inspection,
    label=N_("Captured survey"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="started",
    codes={"status": (*InspectionStatus, DISCARDED)},
    digested=True,
    named_by=["started"],
    details=["inspector"],
    merged_together=[
        ("status", "suspended_on", "suspension_reason"),
        ("checklist_id", "fitted_to"),
    ],
    operations={
        "inspection.discard": N_("Survey discarded"),
        "inspection.resume": N_("Survey resumed"),
        "inspection.start": N_("Survey started"),
        "inspection.suspend": N_("Survey put on hold"),
    },
)


class InspectionAnswer(VesselRecord, table=True):
    """What the inspector gave for one item. The id is derived from the draft's and the item's."""

    __tablename__ = "inspection_answer"

    inspection_id: str = Field(foreign_key="inspection.id", index=True)
    item_id: str
    mark: str | None = None
    """Null where the readings alone decide."""
    readings: str | None = None
    """JSON: {id: number}."""
    thicknesses: str | None = None
    """JSON: a list of [place, as built, measured, allowance]."""
    overruling: str | None = None
    note: str | None = None
    # The item's finding, where the inspector changed what the program drafted.
    finding: str | None = None
    severity: str | None = None
    clause: str | None = None
    fix_by: date | None = None


answers = declare(
    InspectionAnswer,
    label=N_("Answer"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    codes={"mark": Mark, "severity": Severity},
    json=["readings", "thicknesses"],
    digested=True,
    merged_together=[("mark", "readings", "thicknesses", "overruling")],
    operations={"inspection.answer": N_("Item answered")},
)


class InspectionPhoto(VesselRecord, table=True):
    __tablename__ = "inspection_photo"

    inspection_id: str = Field(foreign_key="inspection.id", index=True)
    item_id: str
    name: str
    caption: str | None = None
    media_type: str
    size: int
    content: bytes


photos = declare(
    InspectionPhoto,
    label=N_("Photo"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    named_by=["name"],
    details=["caption"],
    operations={"inspection.photo": N_("Photos changed")},
)


class InspectionSeal(VesselRecord, table=True):
    """The whole survey as it was signed. Nothing that changes later can alter its report."""

    __tablename__ = "inspection_seal"

    checklist_id: str = Field(foreign_key="checklist_copy.id")
    snapshot: str


seals = declare(
    InspectionSeal,
    label=N_("Signed report"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    json=["snapshot"],
    digested=True,
    operations={"inspection.finish": N_("Survey signed")},
)


class ItemFile(Record, table=True):
    """An office's own checklist items, as they were written. The id is the file's name."""

    __tablename__ = "item_file"

    source: str
    packs: str
    """The ids of the rule packs that it could name when it was added, with spaces between."""


item_files = declare(
    ItemFile,
    label=N_("Item file"),
    travel=Travel.WHOLE,
    named_by=["id"],
    merged_together=[("source", "packs")],
    bookkeeping=["packs"],
    operations={"items.add": N_("Item file added"), "items.remove": N_("Item file removed")},
)

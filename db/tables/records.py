"""The facts that dates are counted from."""

from datetime import date

from sqlmodel import Field

from db.tables.base import VesselRecord, Voidable
from db.tables.record_types import Moves, Travel, declare
from scheduling.common.i18n import N_
from scheduling.model.conflict_terms import BY_RULE, ConflictKind, Side
from scheduling.model.terms import DecisionKind, ObligationKind, Result, Severity, SurveyKind


class Survey(Voidable, table=True):
    """A finished survey of one kind."""

    kind: str
    completed: date
    result: str
    visit_id: str | None = None
    """For surveys signed together: the id of the first of them, which has none itself."""
    class_expiry: date | None = None
    docked: date | None = None
    inspector: str | None = None
    place: str | None = None
    remarks: str | None = None


surveys = declare(
    Survey,
    label=N_("Survey"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="completed",
    moves=Moves.DATES,
    codes={"kind": SurveyKind, "result": Result},
    named_by=["kind", "completed"],
    details=["result", "inspector"],
    self_references=["visit_id"],
    operations={
        "survey.import": N_("Surveys imported"),
        "survey.record": N_("Survey recorded"),
        "survey.void": N_("Survey voided"),
    },
)


class Certificate(Voidable, table=True):
    number: str | None = None
    expires: date
    issued: date | None = None
    """The day of issue. Null for a certificate that was copied from a list."""
    entered: date
    issued_by: str | None = None
    provisional: bool = False
    survey_id: str | None = Field(default=None, foreign_key="survey.id")


certificates = declare(
    Certificate,
    label=N_("Certificate"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="issued",
    moves=Moves.DATES,
    named_by=["number", "expires"],
    # A later list may give the number of a certificate that an earlier one gave without.
    amendable=["number"],
    operations={
        "certificate.issue": N_("Certificate issued"),
        "certificate.void": N_("Certificate voided"),
    },
)


class Paper(Voidable, table=True):
    """A paper from another authority."""

    sort: str
    """The code of a `PaperSort`, or the office's own name for it."""
    number: str | None = None
    expires: date


papers = declare(
    Paper,
    label=N_("Paper"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    moves=Moves.DATES,
    named_by=["sort", "expires"],
    details=["number"],
    amendable=["number"],
    operations={"paper.add": N_("Paper added"), "paper.void": N_("Paper voided")},
)


class Extension(Voidable, table=True):
    kind: str
    due: date
    until: date
    granted: date
    granted_by: str
    reference: str
    reason: str | None = None


extensions = declare(
    Extension,
    label=N_("Extension"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="granted",
    moves=Moves.DATES,
    codes={"kind": ObligationKind},
    named_by=["kind", "until"],
    details=["reference"],
    operations={
        "extension.grant": N_("Extension granted"),
        "extension.void": N_("Extension voided"),
    },
)


class Finding(VesselRecord, table=True):
    description: str
    severity: str
    clause: str | None = None
    raised: date
    raised_by: str
    fix_by: date | None = None
    """The date to fix by as it was first set. Postponements give the later ones."""
    survey_id: str | None = Field(default=None, foreign_key="survey.id")
    item_id: str | None = None
    closed: date | None = None
    closed_by: str | None = None
    closing_note: str | None = None


findings = declare(
    Finding,
    label=N_("Finding"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="raised",
    moves=Moves.DATES,
    codes={"severity": Severity},
    named_by=["description"],
    details=["severity", "fix_by"],
    merged_together=[("closed", "closed_by", "closing_note")],
    operations={"finding.close": N_("Finding closed"), "finding.raise": N_("Finding raised")},
)


class Postponement(VesselRecord, table=True):
    finding_id: str = Field(foreign_key="finding.id")
    day: date
    fix_by: date
    postponed_by: str
    reason: str


postponements = declare(
    Postponement,
    label=N_("Postponement"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="day",
    moves=Moves.DATES,
    named_by=["fix_by"],
    details=["reason"],
    operations={"finding.postpone": N_("Finding postponed")},
)


class Damage(Voidable, table=True):
    day: date
    reported_by: str
    description: str
    listed_in: str | None = None
    """The list that said “forbidden to operate”, where that is the report. `day` is its import."""


damages = declare(
    Damage,
    label=N_("Damage"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="day",
    moves=Moves.SUMMARY,
    named_by=["day"],
    details=["description"],
    operations={"damage.report": N_("Damage reported"), "damage.void": N_("Damage report voided")},
)


class Decision(Voidable, table=True):
    kind: str
    day: date
    decided_by: str
    reason: str
    reference: str | None = None


decisions = declare(
    Decision,
    label=N_("Decision"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    day="day",
    moves=Moves.SUMMARY,
    codes={"kind": DecisionKind},
    named_by=["kind", "day"],
    details=["reason"],
    operations={"decision.record": N_("Decision recorded"), "decision.void": N_("Decision voided")},
)


class StandingConflict(VesselRecord, table=True):
    """A record that must not simply count by its date. It is open until `kept` is set.

    Unlike a check-in's other conflicts it bears on the standing, so it travels with the vessel.
    The id follows from the records' own, so every copy of the register gives it the same one.
    """

    __tablename__ = "standing_conflict"

    kind: str
    record_table: str
    record_id: str
    """The record that was not known of, or the one that a wrong clock dated."""
    later_id: str | None = None
    """The pass, decision or certificate that was entered without knowing of it."""
    counts_from: date | None = None
    """For a failure, damage or suspension that a wrong clock dated: the day of its check-in."""
    kept: str | None = None
    noted_by: str
    noted_at: str
    noted_file: str | None = None
    noted_id: str | None = None
    """Which of the records came in that field file."""


standing_conflicts = declare(
    StandingConflict,
    label=N_("Conflict"),
    travel=Travel.WITH_VESSEL,
    vessel="vessel_id",
    moves=Moves.DATES,
    codes={"kind": ConflictKind, "kept": (*Side, BY_RULE)},
    named_by=["kind"],
    bookkeeping=["counts_from", "noted_by", "noted_at", "noted_file", "noted_id"],
)

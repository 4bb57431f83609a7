"""The facts that dates are counted from."""

from datetime import date

from sqlmodel import Field

from db.tables.base import VesselRecord, Voidable, table_of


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


class Certificate(Voidable, table=True):
    number: str | None = None
    expires: date
    issued: date | None = None
    """Null for one copied from a list."""
    entered: date
    issued_by: str | None = None
    provisional: bool = False
    survey_id: str | None = Field(default=None, foreign_key="survey.id")


class Extension(Voidable, table=True):
    kind: str
    due: date
    until: date
    granted: date
    granted_by: str
    reference: str
    reason: str | None = None


class Finding(VesselRecord, table=True):
    description: str
    severity: str
    clause: str | None = None
    raised: date
    raised_by: str
    fix_by: date | None = None
    """As first set; postponements move it."""
    survey_id: str | None = Field(default=None, foreign_key="survey.id")
    item_id: str | None = None
    closed: date | None = None
    closed_by: str | None = None
    closing_note: str | None = None


class Postponement(VesselRecord, table=True):
    finding_id: str = Field(foreign_key="finding.id")
    day: date
    fix_by: date
    postponed_by: str
    reason: str


class Damage(Voidable, table=True):
    day: date
    reported_by: str
    description: str


class Decision(Voidable, table=True):
    kind: str
    day: date
    decided_by: str
    reason: str
    reference: str | None = None


surveys = table_of(Survey)
certificates = table_of(Certificate)
extensions = table_of(Extension)
findings = table_of(Finding)
postponements = table_of(Postponement)
damages = table_of(Damage)
decisions = table_of(Decision)

"""The register's records as plain values: what the API returns and what forms print."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any, NamedTuple

from scheduling.model.conflict_terms import ConflictKind, Side
from scheduling.model.particulars import Particulars
from scheduling.model.terms import (
    Basis,
    DecisionKind,
    ObligationKind,
    Result,
    Severity,
    Standing,
    State,
    SurveyKind,
    show_sort,
)
from scheduling.notation import Notation
from scheduling.packs import Pack
from scheduling.timeline import Timeline


@dataclass(frozen=True, slots=True, kw_only=True)
class Vessel(Particulars):
    id: str
    owner_id: str | None
    owner: str | None
    owner_email: str | None
    owner_phone: str | None
    owner_address: str | None
    class_expiry: date | None
    """The one in force: as stated, or as the surveys have moved it."""
    certificate_number: str | None
    certificate_expiry: date | None
    standing: Standing
    incomplete: bool
    """Some obligation is unknown."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Owner:
    id: str
    name: str
    email: str | None
    phone: str | None
    address: str | None
    language: str | None
    opted_out: bool
    vessels: int


class DueLine(NamedTuple):
    """One obligation of one vessel, on one day."""

    registration: str
    name: str | None
    owner: str | None
    kind: ObligationKind
    opens: date | None
    due: date | None
    deadline: date | None
    state: State
    standing: Standing
    basis: Basis
    clause: str
    """For a paper, its sort."""
    last_done: date | None
    incomplete: bool
    port: str | None
    rules: str
    owner_phone: str | None
    vessel_id: str
    owner_id: str | None
    record_id: str | None
    """The survey counted from, or the certificate, finding or paper itself."""

    @property
    def indicative(self) -> bool:
        """Whether its dates rest on a figure that was not read in the regulation."""
        return self.due is not None and self.basis is not Basis.TEXT

    @property
    def sort(self) -> str | None:
        """For a paper, its sort."""
        return self.clause if self.kind is ObligationKind.PAPER else None

    @property
    def label(self) -> str:
        """Its kind in the reader's language; for a paper, its sort."""
        return show_sort(self.sort) if self.sort else self.kind.label


@dataclass(frozen=True, slots=True, kw_only=True)
class VoidableRecord:
    id: str
    voided_on: date | None
    voided_by: str | None
    void_reason: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Survey(VoidableRecord):
    kind: SurveyKind
    completed: date
    result: Result
    visit_id: str | None
    """For surveys signed together: the id of the first of them, which has none itself."""
    class_expiry: date | None
    docked: date | None
    inspector: str | None
    place: str | None
    remarks: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Certificate(VoidableRecord):
    number: str | None
    expires: date
    issued: date | None
    """None for one copied from a list."""
    issued_by: str | None
    provisional: bool
    survey_id: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Extension(VoidableRecord):
    kind: ObligationKind
    due: date
    until: date
    granted: date
    granted_by: str
    reference: str
    reason: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Damage(VoidableRecord):
    day: date
    reported_by: str
    description: str
    listed_in: str | None = None
    """The list that said “forbidden to operate”, where that is the report. `day` is its import."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Paper(VoidableRecord):
    registration: str
    sort: str
    """licence, food-safety, or the office's own name for it."""
    number: str | None
    expires: date
    state: State | None
    """None if it is voided, or another of its sort expires later."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Decision(VoidableRecord):
    kind: DecisionKind
    day: date
    decided_by: str
    reason: str
    reference: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Postponement:
    day: date
    fix_by: date
    postponed_by: str
    reason: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    id: str
    registration: str
    description: str
    severity: Severity
    clause: str | None
    raised: date
    raised_by: str
    fix_by: date | None
    """As last postponed."""
    postponements: tuple[Postponement, ...]
    survey_id: str | None
    item_id: str | None
    closed: date | None
    closed_by: str | None
    closing_note: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class BadCell:
    """An imported value that could not be read, as it was typed."""

    field: str
    text: str
    source: str


@dataclass(frozen=True, slots=True, kw_only=True)
class VesselStatus:
    """One vessel: its dates and standing as of the day, and all its records, newest first."""

    as_of: date
    vessel: Vessel
    pack: Pack
    notation: Notation
    obligations: tuple[DueLine, ...]
    timeline: Timeline | None
    grounds: tuple[str, ...]
    warnings: tuple[str, ...]
    surveys: tuple[Survey, ...]
    certificates: tuple[Certificate, ...]
    extensions: tuple[Extension, ...]
    findings: tuple[Finding, ...]
    damages: tuple[Damage, ...]
    decisions: tuple[Decision, ...]
    former_registrations: tuple[str, ...]
    bad_cells: tuple[BadCell, ...]
    papers: tuple[Paper, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Conflict:
    id: str
    kind: ConflictKind
    registration: str | None
    """None for an owner, a setting or a rule pack."""
    what: str
    """Which record and field it is about. In the current language, as `office` and `field` are."""
    office: str
    field: str
    choices: tuple[Side, ...]
    moved_on: bool
    """The office's value has changed again since the check-in."""
    actor: str
    at: datetime
    """Who did it on the laptop, and when by that laptop's clock."""
    file: str
    """Empty where no laptop had a part. `office` is then the record that was entered first."""
    table: str
    record_id: str
    office_values: Mapping[str, Any] | None
    """The office's present values, by column. None stands for a record that was removed."""
    field_values: Mapping[str, Any] | None


@dataclass(frozen=True, slots=True)
class Receipt:
    """What an operation wrote, and what the person should know."""

    id: str
    warnings: tuple[str, ...] = ()

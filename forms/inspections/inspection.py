"""A survey captured with a checklist, as a plain value: all that its report prints."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from forms.checklists.checklist import Checklist, Item
from forms.checklists.judging import Thickness, Verdict
from scheduling.common.i18n import Words
from scheduling.model.inspection_terms import InspectionStatus, Mark
from scheduling.model.terms import Result, Severity, SurveyKind
from scheduling.values import Certificate, DueLine, Vessel

# One limit, so that every photo that a survey takes can also be printed.
MAX_PIXELS = 65_000_000


@dataclass(frozen=True, slots=True, kw_only=True)
class DraftedFinding:
    """The finding that a deficient item raises when the survey is signed."""

    description: str
    severity: Severity
    clause: str | None
    fix_by: date


@dataclass(frozen=True, slots=True, kw_only=True)
class Answer:
    item_id: str
    mark: Mark | None = None
    """None until the item is answered."""
    readings: Mapping[str, float] = field(default_factory=dict)
    """The numbers typed, by the ids of the item's figures and inputs."""
    thicknesses: tuple[Thickness, ...] = ()
    judged: Verdict = Verdict.NOT_JUDGED
    """The verdict from the readings and thicknesses, before any overruling."""
    overruling: str | None = None
    """The inspector's reason for a mark other than `judged`."""
    note: str | None = None
    finding: DraftedFinding | None = None
    """Present exactly when the mark is deficient."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Photo:
    id: str
    item_id: str
    name: str
    caption: str | None
    media_type: str
    size: int
    """In bytes."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Inspection:
    """A draft or a signed survey. After signing, only voiding changes any field."""

    id: str
    """The draft's id, which the signed survey keeps."""
    status: InspectionStatus
    checklist: Checklist
    answers: Mapping[str, Answer]
    """By item id, in the checklist's order. Items with nothing entered are left out."""
    photos: tuple[Photo, ...]
    vessel: Vessel
    """The vessel's particulars and its owner's details."""
    pack_title: Words
    next_due: tuple[DueLine, ...]
    """The vessel's obligations just after signing; for a draft, as they stand now."""
    started: date
    inspector: str
    place: str | None = None
    suspended_on: date | None = None
    suspension_reason: str | None = None
    """Why the survey was last suspended. It is kept when the survey is resumed."""
    completed: date | None = None
    result: Result | None = None
    representative: str | None = None
    """Who attended for the owner."""
    remarks: str | None = None
    docked: date | None = None
    certificate: Certificate | None = None
    voided_on: date | None = None
    voided_by: str | None = None
    void_reason: str | None = None

    @property
    def kinds(self) -> tuple[SurveyKind, ...]:
        return self.checklist.kinds

    @property
    def locked(self) -> bool:
        return self.status in (InspectionStatus.SIGNED, InspectionStatus.VOIDED)

    @property
    def unanswered(self) -> tuple[Item, ...]:
        return tuple(item for item in self.checklist.items if self.answer(item.id).mark is None)

    @property
    def findings(self) -> dict[str, DraftedFinding]:
        """The findings that signing raises, by item id."""
        return {id: answer.finding for id, answer in self.answers.items() if answer.finding}

    def answer(self, item_id: str) -> Answer:
        """Return an item's answer, or an empty one if nothing is entered yet."""
        return self.answers.get(item_id) or Answer(item_id=item_id)

    def photos_of(self, item_id: str) -> tuple[Photo, ...]:
        return tuple(photo for photo in self.photos if photo.item_id == item_id)

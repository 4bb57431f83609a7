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
    """What a deficient item raises when the survey is signed."""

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
    """By the ids of the item's figures and inputs."""
    thicknesses: tuple[Thickness, ...] = ()
    judged: Verdict = Verdict.NOT_JUDGED
    """What the readings and thicknesses alone say."""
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
    """Once signed, every field stays as it was at signing, but for those of voiding."""

    id: str
    """Of the draft, and of the survey that it becomes."""
    status: InspectionStatus
    checklist: Checklist
    answers: Mapping[str, Answer]
    """By item id, in the checklist's order, for the items that have anything."""
    photos: tuple[Photo, ...]
    vessel: Vessel
    """With its owner."""
    pack_title: Words
    next_due: tuple[DueLine, ...]
    """As the survey left them; for a draft, as they stand now."""
    started: date
    inspector: str
    place: str | None = None
    suspended_on: date | None = None
    suspension_reason: str | None = None
    """Of the latest suspension. It is kept when the survey is resumed."""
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
        """By item id."""
        return {id: answer.finding for id, answer in self.answers.items() if answer.finding}

    def answer(self, item_id: str) -> Answer:
        """An empty one for an item that has nothing yet."""
        return self.answers.get(item_id) or Answer(item_id=item_id)

    def photos_of(self, item_id: str) -> tuple[Photo, ...]:
        return tuple(photo for photo in self.photos if photo.item_id == item_id)

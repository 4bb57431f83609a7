"""What a look at a file tells of its columns."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True, slots=True, kw_only=True)
class ListColumn:
    number: int
    """The column's number, from 1. A mapping can name the column by it, as "#7"."""
    heading: str
    field: str | None
    """None for a column that is ignored."""
    identity: bool
    """It holds identity-card numbers, and cannot be imported."""
    samples: tuple[str, ...] = ()
    """In a preview, its first few different values."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Choice:
    """One answer to a question."""

    label: str
    """The answer in words, with its examples, dates and count."""
    mapping: dict[str, str]
    """Add this to the import's mapping to pick it."""
    earliest: date | None = None
    latest: date | None = None
    overdue: int | None = None
    """How many of the list's vessels would be overdue. None if they were not counted."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Question:
    """Something that the file does not settle."""

    code: str
    """registration, result, two-columns or thousands."""
    field: str
    text: str
    choices: tuple[Choice, ...]
    default: int | None = None
    """The index of the choice that an import takes unasked. None if it takes none."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Preview:
    kind: str
    """vessels or surveys."""
    sheet: str | None
    sheets: tuple[str, ...]
    columns: tuple[ListColumn, ...]
    missing: tuple[str, ...]
    """The required fields that no column has."""
    questions: tuple[Question, ...] = ()
    """What the user should settle. A question is gone once the mapping answers it."""

"""What a look at a file tells of its columns."""

from dataclasses import dataclass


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
class Preview:
    kind: str
    """vessels or surveys."""
    sheet: str | None
    sheets: tuple[str, ...]
    columns: tuple[ListColumn, ...]
    missing: tuple[str, ...]
    """The required fields that no column has."""

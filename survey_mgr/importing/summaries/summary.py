"""The values that an import or a preview returns."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from scheduling.common.i18n import ngettext
from survey_mgr.importing.summaries.column_summary import ListColumn

_EXAMPLES = 3


@dataclass(frozen=True, slots=True)
class Notice:
    """One warning. `code` is its kind, the same in both languages."""

    code: str
    message: str
    row: int | None = None
    """The row's number, as a spreadsheet shows it."""
    registration: str | None = None
    column: str | None = None
    field: str | None = None
    value: str | None = None
    sheet: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class ValueChange:
    """One stored value that an import replaces, or a blank that it fills."""

    registration: str
    sheet: str | None
    row: int
    field: str
    label: str
    """The field's name in the current language, as `old_text` and `new_text` are its values."""
    old: Any
    new: Any
    old_text: str
    new_text: str


@dataclass(frozen=True, slots=True, kw_only=True)
class ImportSummary:
    """What an import did. `added`, `updated` and `unchanged` count records of its `kind`."""

    kind: str
    file: str
    sheet: str | None
    dry_run: bool
    date_order: str
    rows: int
    added: int
    updated: int
    unchanged: int
    skipped: int
    """How many rows were skipped."""
    surveys_added: int
    certificates_added: int
    columns: tuple[ListColumn, ...]
    """Of several sheets, `sheet`, `date_order` and `columns` are the first one's."""
    warnings: tuple[Notice, ...]
    id: str | None = None
    """What the import is undone by. None if nothing was written."""
    sheets: tuple[str, ...] = ()
    """All the sheets that were read."""
    changes: tuple[ValueChange, ...] = ()
    papers_added: int = 0

    def grouped_warnings(self, most: int = 20) -> list[str]:
        """List up to `most` warnings of each kind and column, and a count of the rest."""
        return grouped(self.warnings, most)


def grouped(notices: Iterable[Notice], most: int) -> list[str]:
    groups = defaultdict(list)
    for notice in notices:
        groups[notice.code, notice.field].append(notice.message)
    lines = []
    for (_code, field), messages in groups.items():
        # Each warning about a field is a different thing to correct; the others only repeat.
        shown = most if field else min(most, _EXAMPLES)
        lines += messages[:shown]
        if rest := len(messages[shown:]):
            lines.append(ngettext("… and {n} more like this.", "… and {n} more like these.", rest))
    return lines

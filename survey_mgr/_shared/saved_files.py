"""What every report and export gives back, and the saving of a spreadsheet."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from forms.spreadsheets import Sheet, sheet_suffix, write_sheet
from scheduling.common.i18n import LANGUAGES, current_language
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, replacing


@dataclass(frozen=True, slots=True)
class SavedFile:
    """Where a file went, and what the person should know about it."""

    path: Path
    warnings: tuple[str, ...] = ()


def read_languages(language: str | None, default: str | None = None) -> tuple[str, ...]:
    """Read vi, en or both as language codes. A blank means `default`, or else the current one."""
    choice = entry.read_choice(language, "language", (*LANGUAGES, "both"))
    return ("vi", "en") if choice == "both" else (choice or default or current_language(),)


def save_sheet(file: StrPath, sheet: Sheet, warnings: Iterable[str] = ()) -> SavedFile:
    """Save a sheet as xlsx or CSV, by the file's suffix. It is written whole or not at all."""
    path = full_path(file)
    suffix = sheet_suffix(path)
    with replacing(path) as draft:
        own = write_sheet(draft, suffix, sheet)
    return SavedFile(path, (*warnings, *own))

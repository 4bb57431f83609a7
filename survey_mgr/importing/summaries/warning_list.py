"""Save an import's warnings as a sheet to work through beside the list."""

from forms.spreadsheets import Sheet
from scheduling.common.errors import FileError
from scheduling.common.i18n import _
from survey_mgr._shared.files import StrPath, full_path
from survey_mgr._shared.saved_files import SavedFile, save_sheet
from survey_mgr.importing.summaries.summary import ImportSummary


def save_warnings(summary: ImportSummary, file: StrPath) -> SavedFile:
    """Save every warning of an import or a dry run, in the order of the list's sheets and rows.

    Args:
        summary: What the import returned.
        file: The xlsx or CSV file to write.

    Returns:
        Where it went.

    Raises:
        InvalidInput: The name ends in neither .xlsx nor .csv.
        FileError: The file cannot be written, or has the imported list's own name.
    """
    path = full_path(file)
    if path.name.casefold() == summary.file.casefold():
        raise FileError(_("{file} is the list's own name. Choose another.", file=path.name))
    order = {name: index for index, name in enumerate((None, *summary.sheets))}
    warnings = sorted(summary.warnings, key=lambda n: (order.get(n.sheet, 0), n.row or 0))
    headings = [_("Sheet"), _("Row"), _("Registration"), _("Heading"), _("Value"), _("Warning")]
    rows = ((n.sheet, n.row, n.registration, n.column, n.value, n.message) for n in warnings)
    return save_sheet(path, Sheet(_("Warnings"), headings, rows, text_columns=(2, 4)))

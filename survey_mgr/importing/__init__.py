"""Import vessels and survey history from CSV files and workbooks, as offices save them."""

from survey_mgr.importing.columns.fields import field_labels
from survey_mgr.importing.files.workbooks import LIST_SUFFIXES
from survey_mgr.importing.preview import preview_file
from survey_mgr.importing.summaries.column_summary import Choice, ListColumn, Preview, Question
from survey_mgr.importing.summaries.summary import ImportSummary, Notice, ValueChange
from survey_mgr.importing.summaries.warning_list import save_warnings
from survey_mgr.importing.surveys import import_surveys
from survey_mgr.importing.undoing.import_log import PastImport, list_imports
from survey_mgr.importing.undoing.undo import UndoSummary, undo_import
from survey_mgr.importing.vessels import import_vessels

__all__ = [
    "LIST_SUFFIXES",
    "Choice",
    "ImportSummary",
    "ListColumn",
    "Notice",
    "PastImport",
    "Preview",
    "Question",
    "UndoSummary",
    "ValueChange",
    "field_labels",
    "import_surveys",
    "import_vessels",
    "list_imports",
    "preview_file",
    "save_warnings",
    "undo_import",
]

"""Import vessels and survey history from CSV files and workbooks, as offices save them."""

from survey_mgr.importing.column_summary import ListColumn, Preview
from survey_mgr.importing.columns.fields import field_labels
from survey_mgr.importing.preview import preview_file
from survey_mgr.importing.summary import ImportSummary, Notice
from survey_mgr.importing.surveys import import_surveys
from survey_mgr.importing.vessels import import_vessels

__all__ = [
    "ImportSummary",
    "ListColumn",
    "Notice",
    "Preview",
    "field_labels",
    "import_surveys",
    "import_vessels",
    "preview_file",
]

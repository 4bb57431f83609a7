"""Import vessels and survey history from CSV files and workbooks, as offices save them."""

from survey_mgr.importing.fields import LABELS as LABELS, field_labels
from survey_mgr.importing.previewing import preview_file
from survey_mgr.importing.summary import ImportSummary, ListColumn, Notice, Preview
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

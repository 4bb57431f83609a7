"""Spreadsheets: xlsx or CSV, by the file's suffix.

`language` is vi, en or both, and by default the reader's. A file is written whole or not at all.
"""

from survey_mgr._shared.records.due_filters import DueFilters, VesselFilters
from survey_mgr._shared.saved_files import SavedFile
from survey_mgr.exports.due import export_due
from survey_mgr.exports.importable import export_fleet, export_surveys, export_template
from survey_mgr.exports.returns import export_book, export_quarterly

__all__ = [
    "DueFilters",
    "SavedFile",
    "VesselFilters",
    "export_book",
    "export_due",
    "export_fleet",
    "export_quarterly",
    "export_surveys",
    "export_template",
]

"""Reports as PDF, the office's logo on them, and opening or printing a saved file.

`language` is vi, en or both, and by default the reader's. A file is written whole or not at all.
"""

from survey_mgr._shared.records.due_filters import DueFilters
from survey_mgr._shared.saved_files import SavedFile
from survey_mgr.reports.desktop import can_print, open_file, print_file, suggest_file
from survey_mgr.reports.fleet import write_notices, write_overdue
from survey_mgr.reports.logo import clear_logo, get_logo, set_logo
from survey_mgr.reports.survey import write_survey
from survey_mgr.reports.vessel import write_certificate, write_checklist, write_status

__all__ = [
    "DueFilters",
    "SavedFile",
    "can_print",
    "clear_logo",
    "get_logo",
    "open_file",
    "print_file",
    "set_logo",
    "suggest_file",
    "write_certificate",
    "write_checklist",
    "write_notices",
    "write_overdue",
    "write_status",
    "write_survey",
]

"""Reports as PDF, the office's logo on them, and opening or printing a saved file."""

from survey_mgr.reports.desktop import can_print, open_file, print_file
from survey_mgr.saving import SavedFile

__all__ = ["SavedFile", "can_print", "open_file", "print_file"]

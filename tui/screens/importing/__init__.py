"""Import a list, see what it would change, and take an import back."""

from tui.screens.importing.import_page import import_file
from tui.screens.importing.past_imports import show_imports

__all__ = ["import_file", "show_imports"]

"""The full-screen app. Its screens do the work."""

from typing import Any, ClassVar

from textual.app import App
from textual.binding import Binding, BindingType

from survey_mgr import Register, _
from tui.display.remedies import for_screen
from tui.screens.daily_backups import DailyBackups
from tui.screens.office import OfficeScreen
from tui.screens.todays_date import with_right_date


class SurveyApp(App[None]):
    TITLE = "survey-mgr"
    # The palette speaks only English; the m key lists every action instead.
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "help_quit", show=False)]
    CSS = """
    Toast { padding: 0 1; }
    ToastRack { margin-bottom: 2; }
    """

    def __init__(self, register: Register, *, backs_up: bool = True) -> None:
        super().__init__()
        self.register = register
        self.animation_level = "none"
        self.daily_backups = DailyBackups(register, self._warn)
        self._backs_up = backs_up

    def on_mount(self) -> None:
        with_right_date(self, self._open)

    def _open(self) -> None:
        self.push_screen(OfficeScreen())
        if self._backs_up:
            self.daily_backups.start()

    def on_unmount(self) -> None:
        self.daily_backups.stop()

    def notify(self, message: str, **options: Any) -> None:
        """Messages quote what users typed, so none is read as markup."""
        options["markup"] = False
        super().notify(for_screen(message), **options)

    def _warn(self, message: str) -> None:
        self.notify(message, title=_("Daily backup"), severity="warning", timeout=30)

    def action_help_quit(self) -> None:
        self.notify(_("Press Ctrl+Q to quit."))

"""The chart of the workload by month."""

from __future__ import annotations

from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Static

import survey_mgr as api
from survey_mgr import N_, _
from tui.background import in_background
from tui.display import joined
from tui.display.plans import workload_summary
from tui.screens.base.dialogs import Action, Menu
from tui.screens.base.page import BACK, Keys, Page
from tui.widgets.workload import WorkloadChart


class WorkloadPage(Page):
    DEFAULT_CSS = """
    WorkloadPage VerticalScroll { padding: 0 1; scrollbar-size-vertical: 1; }
    WorkloadPage #summary { margin: 1 0; }
    """
    BINDINGS: ClassVar[Keys] = [BACK, Binding("p", "port", N_("Port"))]

    def __init__(self) -> None:
        super().__init__(_("Workload"))
        self._port: str | None = None

    def body(self) -> ComposeResult:
        yield VerticalScroll(Static(id="summary"), WorkloadChart())

    def reload(self) -> None:
        register, port = self.register, self._port

        def show(workload: api.planning.Workload) -> None:
            self.retitle(joined(_("Workload"), port or _("All ports")))
            self.query_one("#summary", Static).update(Text(workload_summary(workload)))
            self.query_one(WorkloadChart).show(workload)

        in_background(
            self, lambda: api.planning.workload(register, exact_port=port), show, latest_of="load"
        )

    def action_port(self) -> None:
        def choose(port: str | None) -> Action:
            def chosen() -> None:
                self._port = port
                self.reload()

            return chosen

        def offer(ports: list[str]) -> None:
            options = [(_("All ports"), choose(None)), *((port, choose(port)) for port in ports)]
            self.app.push_screen(Menu(_("Port"), options))

        register = self.register
        in_background(self, lambda: api.fleet.list_ports(register), offer)

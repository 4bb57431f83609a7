"""The agenda, a vessel's plan, a port's plan and the workload."""

from textual.dom import DOMNode

from tui.screens.planning.agenda import AgendaPage
from tui.screens.planning.proposals import VesselPlanPage


def show_agenda(node: DOMNode) -> None:
    """Appointments, port trips and the workload."""
    node.app.push_screen(AgendaPage())


def plan_vessel(node: DOMNode, registration: str) -> None:
    """Propose and book visits."""
    node.app.push_screen(VesselPlanPage(registration))

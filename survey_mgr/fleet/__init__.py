"""Vessels: add, edit, find and show."""

from survey_mgr.fleet.editing import add_vessel, edit_vessel
from survey_mgr.fleet.overview import OverviewLine, count_overview, list_overview, overview_filters
from survey_mgr.fleet.viewing import count_standings, list_ports, list_vessels, vessel_status

__all__ = [
    "OverviewLine",
    "add_vessel",
    "count_overview",
    "count_standings",
    "edit_vessel",
    "list_overview",
    "list_ports",
    "list_vessels",
    "overview_filters",
    "vessel_status",
]

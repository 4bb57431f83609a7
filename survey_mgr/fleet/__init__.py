"""Vessels: add, edit, find and show."""

from survey_mgr.fleet.editing import add_vessel, edit_vessel
from survey_mgr.fleet.viewing import count_standings, list_ports, list_vessels, vessel_status

__all__ = [
    "add_vessel",
    "count_standings",
    "edit_vessel",
    "list_ports",
    "list_vessels",
    "vessel_status",
]

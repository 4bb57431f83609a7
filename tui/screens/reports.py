"""Screens."""

from typing import Any

from textual.dom import DOMNode

import survey_mgr as api


def vessel_reports(node: DOMNode, status: api.VesselStatus, record: object = None) -> None:
    """`record` is the survey or certificate under the cursor, if any."""


def fleet_reports(node: DOMNode, filters: dict[str, Any]) -> None:
    """`filters` are the list's, as arguments of `due.list_due`."""

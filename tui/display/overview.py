"""The columns of the office's list, on its screen and in the `overview` command."""

from __future__ import annotations

import survey_mgr as api
from survey_mgr import N_, _
from tui.display import REGISTRATION, Column, marked_deadline


def _when(line: api.fleet.OverviewLine) -> str:
    if line.needs_survey:
        return _("now")
    return marked_deadline(line.owed[0]) if line.owed else ""


def _what(line: api.fleet.OverviewLine) -> str:
    if line.needs_survey:
        return _("A new survey")
    if not line.owed:
        return ""
    others = len(line.owed) - 1
    return line.owed[0].label + (f" +{others}" if others else "")


_DATED = (
    Column(N_("Standing"), "standing", 13),
    REGISTRATION,
    Column(N_("Next due"), _what, 18),
    Column(N_("Deadline"), _when, 11),
)
NARROW = (*_DATED, Column(N_("Owner"), lambda line: line.owner or line.name))
WIDE = (
    *_DATED,
    Column(N_("Owner"), "owner"),
    Column(N_("Port"), "port"),
    Column(N_("Vessel name"), "name"),
)

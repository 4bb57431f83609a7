"""Field files: check vessels out to a laptop, check its work in, and resolve the conflicts."""

from scheduling.model.conflict_terms import ConflictKind, Side
from scheduling.values import Conflict
from survey_mgr.field.checkin import CheckIn, check_in
from survey_mgr.field.checkout import CheckOut, check_out
from survey_mgr.field.conflict_resolution import resolve_conflict
from survey_mgr.field.conflicts import get_conflict, list_conflicts

__all__ = [
    "CheckIn",
    "CheckOut",
    "Conflict",
    "ConflictKind",
    "Side",
    "check_in",
    "check_out",
    "get_conflict",
    "list_conflicts",
    "resolve_conflict",
]

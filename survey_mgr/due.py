"""Who must do what, and why."""

from collections.abc import Iterable

from db.queries.fleet_lists import SORTS, FleetOnDay
from db.queries.values import due_lines
from scheduling import explanations
from scheduling.explanations import Explanation
from scheduling.model.terms import PRESSING, ObligationKind, State
from scheduling.values import DueLine
from survey_mgr import entry
from survey_mgr._shared.dossier import Dossier, select_vessels
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["SORTS", "explain", "list_due"]


def list_due(
    register: Register,
    *,
    as_of: Day | None = None,
    states: str | Iterable[str] = (),
    kinds: str | Iterable[str] = (),
    vessels: str | Iterable[str] = (),
    search: str | None = None,
    owner: str | None = None,
    port: str | None = None,
    rules: str | None = None,
    sort: str = "deadline",
    limit: int | None = None,
    offset: int = 0,
) -> list[DueLine]:
    """Obligations that are open, in grace or overdue, unless `states` picks others."""
    wanted = entry.read_terms(State, states, "state") or PRESSING
    with register.reading() as connection:
        selection = select_vessels(
            connection, vessels=vessels, search=search, owner=owner, port=port, rules=rules
        )
        fleet = FleetOnDay(connection, register.day(connection, as_of), selection)
        order = entry.read_choice(sort, "sort", SORTS) or "deadline"
        query = fleet.due(wanted, entry.read_terms(ObligationKind, kinds, "kind"), order)
        return due_lines(
            fleet.page(
                query,
                order,
                wanted,
                entry.read_whole(limit, "limit"),
                entry.read_whole(offset, "offset"),
            )
        )


def explain(
    register: Register, registration: str, *, as_of: Day | None = None
) -> list[Explanation]:
    """The standing and each date, with the record, the rule and the clause behind it."""
    with register.reading() as connection:
        dossier = Dossier.find(connection, registration)
        return explanations.explain(dossier.pack, dossier.facts, register.day(connection, as_of))

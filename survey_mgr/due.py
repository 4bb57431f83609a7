"""Who must do what, and why."""

from collections.abc import Iterable

from db.queries.fleet_lists import SORTS
from db.queries.values import due_lines
from scheduling import explanations
from scheduling.explanations import Explanation
from scheduling.values import DueLine
from survey_mgr import entry
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.records.due_filters import FilteredFleet, VesselFilters
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["SORTS", "explain", "list_due"]


def list_due(
    register: Register,
    *,
    as_of: Day | None = None,
    standings: str | Iterable[str] = (),
    states: str | Iterable[str] = (),
    kinds: str | Iterable[str] = (),
    vessels: str | Iterable[str] = (),
    search: str | None = None,
    owner: str | None = None,
    port: str | None = None,
    exact_port: str | None = None,
    rules: str | None = None,
    sort: str = "deadline",
    limit: int | None = None,
    offset: int = 0,
) -> list[DueLine]:
    """List obligations with their dates and states.

    Args:
        register: The open register.
        as_of: The day asked about; else today.
        standings: Only vessels of these standings.
        states: Only obligations in these states; else those open, in grace or overdue. With
            `standings` and no states, a vessel that has none of those shows what comes next.
        kinds: Only obligations of these kinds; else all but papers.
        vessels: Only these registrations.
        search: A part of a registration (a former one too), name, owner, phone or port.
        owner: A part of the owner's name.
        port: A part of the port's name; case and accents do not matter.
        exact_port: A port's whole name; accents matter, case does not.
        rules: A rule pack's id.
        sort: worst, deadline, registration, owner or port.
        limit: The most to give; else all.
        offset: How many to skip.

    Returns:
        A line for each obligation.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has a registration that was given.
    """
    filters = VesselFilters(
        standings=standings,
        states=states,
        kinds=kinds,
        vessels=vessels,
        search=search,
        owner=owner,
        port=port,
        exact_port=exact_port,
        rules=rules,
    )
    order = entry.read_choice(sort, "sort", SORTS) or "deadline"
    span = entry.read_whole(limit, "limit"), entry.read_whole(offset, "offset")
    with register.reading() as connection:
        found = FilteredFleet.read(connection, register.day(connection, as_of), filters)
        return due_lines(found.fleet.page(found.lines(order), order, found.line_states, *span))


def explain(
    register: Register, registration: str, *, as_of: Day | None = None
) -> list[Explanation]:
    """Explain a vessel's standing and each of its dates.

    Args:
        register: The open register.
        registration: The vessel's present or former registration.
        as_of: The day asked about; else today.

    Returns:
        A part for the standing and for each date, with the record, rule and clause behind it.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has that registration.
    """
    with register.reading() as connection:
        dossier = Dossier.find(connection, registration)
        return explanations.explain(dossier.pack, dossier.facts, register.day(connection, as_of))

"""The filters of the due list, for the reports and exports that are made from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Self, TypedDict

from sqlalchemy import Connection

from db.queries.fleet_lists import SORTS, FleetOnDay
from db.queries.values import due_lines
from scheduling.common.i18n import _, show_number
from scheduling.model.terms import PRESSING, ObligationKind, State
from scheduling.values import DueLine
from survey_mgr import entry
from survey_mgr._shared.dossier import select_vessels


class VesselFilters(TypedDict, total=False):
    vessels: str | Iterable[str]
    search: str | None
    owner: str | None
    port: str | None
    rules: str | None


class DueFilters(VesselFilters, total=False):
    """As `due.list_due` takes them."""

    states: str | Iterable[str]
    kinds: str | Iterable[str]
    sort: str | None
    limit: int | None


@dataclass(frozen=True, slots=True)
class DueList:
    fleet: FleetOnDay
    states: list[State]
    kinds: list[ObligationKind]
    lines: list[DueLine]
    typed: dict[str, str]
    """The vessel filters that were given."""
    cut_at: int | None
    """The limit, where it left lines out."""

    @classmethod
    def load(cls, connection: Connection, day: date, filters: DueFilters, sort: str) -> Self:
        """`sort` is the order where the filters name none."""
        for name in filters.keys() - DueFilters.__optional_keys__:
            choices = ", ".join(sorted(DueFilters.__optional_keys__))
            raise entry.refusal("filter", name, _("write one of: {choices}.", choices=choices))
        given = filters.get("vessels", ())
        numbers = [given] if isinstance(given, str) else list(given)
        selection = select_vessels(
            connection,
            vessels=numbers,
            search=filters.get("search"),
            owner=filters.get("owner"),
            port=filters.get("port"),
            rules=filters.get("rules"),
        )
        fleet = FleetOnDay(connection, day, selection)
        states = entry.read_terms(State, filters.get("states", ()), "state") or list(PRESSING)
        kinds = entry.read_terms(ObligationKind, filters.get("kinds", ()), "kind")
        query = fleet.due(
            states, kinds, entry.read_choice(filters.get("sort"), "sort", SORTS) or sort
        )
        limit = entry.read_whole(filters.get("limit"), "limit")
        rows = connection.execute(query if limit is None else query.limit(limit + 1)).all()
        typed = {name: getattr(selection, name) for name in ("search", "owner", "port", "rules")}
        typed["vessels"] = ", ".join(numbers)
        cut_at = limit if limit is not None and len(rows) > limit else None
        return cls(fleet, states, kinds, due_lines(rows[:limit]), typed, cut_at)

    def in_words(self) -> str:
        """So that a part of the list is never taken for the whole."""
        shown = {
            _("State"): ", ".join(state.label for state in self.states),
            _("Kind"): ", ".join(kind.label for kind in self.kinds),
            _("Port"): self.typed["port"],
            _("Owner"): self.typed["owner"],
            _("Rules"): self.typed["rules"],
            _("Registration"): self.typed["vessels"],
            _("Search"): self.typed["search"],
            _("Only the first"): "" if self.cut_at is None else show_number(self.cut_at),
        }
        parts = (f"{label}: {value}" for label, value in shown.items() if value)
        return _("Listed by these filters. {filters}", filters=" · ".join(parts))

"""The filters that the due list, the office's list, reports and exports share."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, Self, TypedDict

from sqlalchemy import Connection

from db.engine.bulk import AnySelect
from db.queries.fleet_lists import SORTS, FleetOnDay
from db.queries.values import due_lines
from scheduling.common.i18n import _, ngettext, show_number
from scheduling.model.terms import PRESSING, ObligationKind, Standing, State
from scheduling.values import DueLine
from survey_mgr import entry
from survey_mgr._shared.records.dossier import select_vessels

_TEXT_FILTERS = ("search", "owner", "port", "exact_port", "rules")


class VesselFilters(TypedDict, total=False):
    """As `due.list_due` takes them. `states` and `kinds` keep the vessels that have such a line."""

    vessels: str | Iterable[str]
    search: str | None
    owner: str | None
    port: str | None
    exact_port: str | None
    rules: str | None
    standings: str | Iterable[str]
    states: str | Iterable[str]
    kinds: str | Iterable[str]


class DueFilters(VesselFilters, total=False):
    """As `due.list_due` takes them."""

    sort: str | None
    limit: int | None


@dataclass(frozen=True, slots=True)
class FilteredFleet:
    """The fleet on a day, with the filters that were read."""

    fleet: FleetOnDay
    standings: list[Standing]
    states: list[State]
    """As they were given; `line_states` has the default."""
    kinds: list[ObligationKind]
    typed: dict[str, str]
    """The text filters and the registrations."""

    @classmethod
    def read(cls, connection: Connection, day: date, filters: Mapping[str, Any]) -> Self:
        """`fleet` follows every filter but `states` and `kinds`, which choose lines."""
        given = filters.get("vessels", ())
        numbers = [given] if isinstance(given, str) else list(given)
        texts = {name: filters.get(name) for name in _TEXT_FILTERS}
        selection = select_vessels(connection, vessels=numbers, **texts)
        standings = entry.read_terms(Standing, filters.get("standings", ()), "standing")
        fleet = FleetOnDay(connection, day, selection)
        fleet.keep_standings(standings)
        typed = {name: getattr(selection, name) for name in _TEXT_FILTERS}
        return cls(
            fleet,
            standings,
            entry.read_terms(State, filters.get("states", ()), "state"),
            entry.read_terms(ObligationKind, filters.get("kinds", ()), "kind"),
            typed | {"vessels": ", ".join(numbers)},
        )

    @classmethod
    def of_vessels(cls, connection: Connection, day: date, filters: VesselFilters) -> Self:
        """`fleet` follows every filter."""
        refuse_unknown(filters, VesselFilters.__optional_keys__)
        found = cls.read(connection, day, filters)
        found.drop_unlisted()
        return found

    @property
    def line_states(self) -> list[State]:
        """Empty when each vessel is to show whatever it owes next."""
        return self.states or ([] if self.standings else list(PRESSING))

    @property
    def by_obligation(self) -> bool:
        """Whether a vessel is chosen for having a certain obligation."""
        return bool(self.kinds) or 0 < len(self.states) < len(State)

    def lines(self, sort: str) -> AnySelect:
        return self.fleet.due(self.line_states, self.kinds, sort)

    def drop_unlisted(self) -> None:
        """Apply `states` and `kinds` to the vessels too."""
        if self.by_obligation:
            self.fleet.keep_owing(self.line_states, self.kinds)

    def in_words(self, *, of_lines: bool = False, cut_at: int | None = None) -> str:
        """Name the filters, so that a part of the fleet is never taken for the whole."""
        standings = [] if len(self.standings) == len(Standing) else self.standings
        states = self.line_states if of_lines or self.by_obligation else []
        shown = (
            (_("Standing"), ", ".join(standing.label for standing in standings)),
            (_("State"), ", ".join(state.label for state in states)),
            (_("Kind"), ", ".join(kind.label for kind in self.kinds)),
            (_("Port"), self.typed["exact_port"]),
            (_("Port"), self.typed["port"]),
            (_("Owner"), self.typed["owner"]),
            (_("Rules"), self.typed["rules"]),
            (_("Registration"), self.typed["vessels"]),
            (_("Search"), self.typed["search"]),
            (_("Only the first"), "" if cut_at is None else show_number(cut_at)),
        )
        parts = " · ".join(f"{label}: {value}" for label, value in shown if value)
        return parts and _("Listed by these filters. {filters}", filters=parts)


@dataclass(frozen=True, slots=True)
class DueList:
    filtered: FilteredFleet
    lines: list[DueLine]
    cut_at: int | None
    """The limit, where it left lines out."""
    warnings: tuple[str, ...]

    @classmethod
    def load(cls, connection: Connection, day: date, filters: DueFilters, sort: str) -> Self:
        """`sort` is the order where the filters name none."""
        refuse_unknown(filters, DueFilters.__optional_keys__)
        filtered = FilteredFleet.read(connection, day, filters)
        query = filtered.lines(entry.read_choice(filters.get("sort"), "sort", SORTS) or sort)
        limit = entry.read_whole(filters.get("limit"), "limit")
        rows = connection.execute(query if limit is None else query.limit(limit + 1)).all()
        lines = due_lines(rows[:limit])
        cut_at = limit if limit is not None and len(rows) > limit else None
        # Unless standings were chosen, a report names the unfit vessels whatever they owe.
        if not filtered.standings:
            return cls(filtered, lines, cut_at, ())
        filtered.drop_unlisted()
        warnings = _owing_nothing(filtered.fleet, lines) if cut_at is None else ()
        return cls(filtered, lines, cut_at, tuple(warnings))

    @property
    def fleet(self) -> FleetOnDay:
        return self.filtered.fleet

    def in_words(self) -> str:
        return self.filtered.in_words(of_lines=True, cut_at=self.cut_at)


def refuse_unknown(filters: Mapping[str, object], known: frozenset[str]) -> None:
    for name in filters.keys() - known:
        choices = ", ".join(sorted(known))
        raise entry.refusal("filter", name, _("write one of: {choices}.", choices=choices))


def _owing_nothing(fleet: FleetOnDay, lines: list[DueLine]) -> Iterator[str]:
    if count := sum(fleet.counts().values()) - len({line.vessel_id for line in lines}):
        yield ngettext(
            "{n} vessel is left out, since it is exempt or out of service and owes nothing.",
            "{n} vessels are left out, since they are exempt or out of service and owe nothing.",
            count,
        )

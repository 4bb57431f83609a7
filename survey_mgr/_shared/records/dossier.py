"""One vessel with its pack and facts: what most use cases start from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Self

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow
from db.queries.facts import load_facts
from db.queries.fleet_lists import Selection
from db.queries.lookup import find_vessel, find_vessel_ids
from db.queries.packs import load_packs
from db.queries.values import from_row
from db.tables.fleet import vessels as vessel_table
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.common.ordering import name_order
from scheduling.common.text import fold, tidy
from scheduling.counting.cycle import latest_believable_expiry
from scheduling.counting.schedule import Schedule, work_out
from scheduling.model.facts import Facts
from scheduling.model.particulars import Particulars
from scheduling.packs import Pack
from scheduling.values import DueLine
from survey_mgr import entry


@dataclass(frozen=True, slots=True)
class Dossier:
    row: AnyRow
    pack: Pack
    facts: Facts

    @classmethod
    def of(cls, connection: Connection, row: AnyRow) -> Self:
        """Load the dossier of a row of the vessel table. Load it again after a write."""
        return cls(row, load_packs(connection)[row.rules], load_facts(connection, [row])[row.id])

    @classmethod
    def find(cls, connection: Connection, registration: str) -> Self:
        return cls.of(connection, find_vessel(connection, registration))

    @property
    def particulars(self) -> Particulars:
        return from_row(Particulars, self.row)

    def schedule(self, day: date | None = None) -> Schedule:
        return work_out(self.pack, self.facts, day)

    def lines(
        self, day: date, owner: str | None = None, phone: str | None = None
    ) -> tuple[DueLine, ...]:
        """Its obligations on that day, even when it is out of service."""
        schedule, row = self.schedule(day), self.row
        standing, incomplete = schedule.standing(day), schedule.incomplete
        return tuple(
            DueLine(
                registration=row.registration,
                name=row.name,
                owner=owner,
                kind=o.kind,
                opens=o.opens,
                due=o.due,
                deadline=o.deadline,
                state=o.state(day),
                standing=standing,
                basis=o.basis,
                clause=o.clause,
                last_done=o.last_done,
                incomplete=incomplete,
                port=row.port,
                rules=row.rules,
                owner_phone=phone,
                vessel_id=row.id,
                owner_id=row.owner_id,
                record_id=o.record_id,
            )
            for o in schedule.obligations
        )


def select_vessels(
    connection: Connection,
    *,
    vessels: str | Iterable[str] = (),
    search: str | None = None,
    owner: str | None = None,
    port: str | None = None,
    exact_port: str | None = None,
    rules: str | None = None,
) -> Selection:
    """Read the filters that lists share. An unknown registration or pack is an error."""
    exact_port = entry.read_text(exact_port, "port")
    registrations = [vessels] if isinstance(vessels, str) else vessels
    return Selection(
        vessel_ids=find_vessel_ids(connection, registrations) or None,
        search=entry.read_text(search, "search"),
        owner=entry.read_text(owner, "owner"),
        port=entry.read_text(port, "port"),
        exact_port=exact_port,
        lookalike_ports=_lookalikes(connection, exact_port) if exact_port else (),
        rules=read_pack(rules, load_packs(connection)).id if rules else None,
    )


def load_ports(connection: Connection) -> list[str]:
    ports = connection.scalars(select(vessel_table.c.port).distinct())
    return sorted(filter(None, ports), key=lambda port: (name_order(port), port))


def _lookalikes(connection: Connection, port: str) -> list[str]:
    """Accents tell ports apart (Vinh, Vĩnh); case does not."""
    alike = (other for other in load_ports(connection) if fold(other) == fold(port))
    return [other for other in alike if tidy(other).casefold() != port.casefold()]


def read_pack(value: object, packs: Mapping[str, Pack]) -> Pack:
    """Find a pack by its id, in any case and with spaces for dashes."""
    id = (entry.read_text(value, "rules") or "").replace(" ", "-")
    return packs[entry.required(entry.read_choice(id, "rules", packs), "rules")]


def read_expiry(value: object, field: str, pack: Pack, today: date) -> date | None:
    """Read a stated class or certificate expiry, refusing one that is too far ahead."""
    day, latest = entry.read_date(value, field), latest_believable_expiry(pack, today)
    if day and day > latest:
        remedy = _(
            "no expiry can be later than {latest}. Check the year.", latest=show_date(latest)
        )
        raise entry.refusal(field, day, remedy)
    return day

"""Read vessels: many in a list, or one in full."""

from collections.abc import Iterable
from datetime import date
from typing import TypeVar

from sqlalchemy import Connection, Table, select

from db.queries.fleet_lists import SORTS, FleetOnDay, Selection
from db.queries.values import from_row, load_findings, load_papers, vessel_from_row
from db.tables import records
from db.tables.fleet import bad_cells, former_registrations
from scheduling import values
from scheduling.explanations import grounds
from scheduling.model.terms import Standing
from scheduling.notation import parse_notation
from scheduling.packs.descriptions import scope_warnings
from scheduling.timeline import lay_out
from scheduling.values import BadCell, Vessel, VesselStatus
from survey_mgr import entry
from survey_mgr._shared.records.bad_cells import bad_cell_warning
from survey_mgr._shared.records.dossier import Dossier, load_ports, select_vessels
from survey_mgr._shared.records.unseen_records import conflict_warnings
from survey_mgr.entry import Day
from survey_mgr.register import Register

T = TypeVar("T")


def list_vessels(
    register: Register,
    *,
    as_of: Day | None = None,
    standings: str | Iterable[str] = (),
    search: str | None = None,
    owner: str | None = None,
    port: str | None = None,
    exact_port: str | None = None,
    rules: str | None = None,
    sort: str = "registration",
    limit: int | None = None,
    offset: int = 0,
) -> list[Vessel]:
    """List the vessels that meet every filter.

    Args:
        register: The open register.
        as_of: The day asked about; else today.
        standings: Only vessels of these standings.
        search: A part of a registration (a former one too), name, owner, phone or port.
        owner: A part of the owner's name.
        port: A part of the port's name; case and accents do not matter.
        exact_port: A port's whole name; accents matter, case does not.
        rules: A rule pack's id.
        sort: worst, deadline, registration, owner or port.
        limit: The most to give; else all.
        offset: How many to skip.

    Returns:
        Each vessel with its owner and standing.

    Raises:
        InvalidInput: An argument cannot be read.
    """
    with register.reading() as connection:
        selection = select_vessels(
            connection, search=search, owner=owner, port=port, exact_port=exact_port, rules=rules
        )
        fleet = FleetOnDay(connection, register.day(connection, as_of), selection)
        order = entry.read_choice(sort, "sort", SORTS) or "registration"
        wanted = entry.read_terms(Standing, standings, "standing")
        query = fleet.vessel_ids(wanted, order)
        page = fleet.page(
            query,
            order,
            wanted,
            entry.read_whole(limit, "limit"),
            entry.read_whole(offset, "offset"),
        )
        return [vessel_from_row(row) for row in fleet.vessels([id for (id,) in page])]


def count_standings(
    register: Register,
    *,
    as_of: Day | None = None,
    search: str | None = None,
    owner: str | None = None,
    port: str | None = None,
    exact_port: str | None = None,
    rules: str | None = None,
) -> dict[Standing, int]:
    """Count the vessels in each standing.

    Args:
        register: The open register.
        as_of: The day asked about; else today.
        search: A part of a registration (a former one too), name, owner, phone or port.
        owner: A part of the owner's name.
        port: A part of the port's name; case and accents do not matter.
        exact_port: A port's whole name; accents matter, case does not.
        rules: A rule pack's id.

    Returns:
        A count for every standing, worst first.

    Raises:
        InvalidInput: An argument cannot be read.
    """
    with register.reading() as connection:
        selection = select_vessels(
            connection, search=search, owner=owner, port=port, exact_port=exact_port, rules=rules
        )
        return FleetOnDay(connection, register.day(connection, as_of), selection).counts()


def list_ports(register: Register) -> list[str]:
    """List the vessels' ports.

    Args:
        register: The open register.

    Returns:
        Each spelling on record, in alphabetical order. Pass one on as `exact_port`.
    """
    with register.reading() as connection:
        return load_ports(connection)


def vessel_status(
    register: Register, registration: str, *, as_of: Day | None = None
) -> VesselStatus:
    """Read one vessel in full.

    Args:
        register: The open register.
        registration: The vessel's present or former registration.
        as_of: The day asked about; else today.

    Returns:
        Its particulars, obligations, timeline, records and warnings.

    Raises:
        InvalidInput: An argument cannot be read.
        NotFound: No vessel has that registration.
    """
    with register.reading() as connection:
        dossier = Dossier.find(connection, registration)
        return load_status(connection, dossier, register.day(connection, as_of))


def load_vessel(connection: Connection, id: str, day: date) -> Vessel:
    return vessel_from_row(FleetOnDay(connection, day, Selection(vessel_ids=[id])).vessels([id])[0])


def load_status(connection: Connection, dossier: Dossier, day: date) -> VesselStatus:
    id = dossier.row.id

    def newest_first(kind: type[T], table: Table, by: str) -> tuple[T, ...]:
        query = select(table).where(table.c.vessel_id == id)
        rows = connection.execute(query.order_by(table.c[by].desc(), table.c.id.desc()))
        return tuple(from_row(kind, row) for row in rows)

    vessel = load_vessel(connection, id, day)
    unread = newest_first(BadCell, bad_cells, "id")
    former = select(former_registrations).where(former_registrations.c.vessel_id == id)
    return VesselStatus(
        as_of=day,
        vessel=vessel,
        pack=dossier.pack,
        notation=parse_notation(vessel.notation, dossier.pack.family),
        obligations=dossier.lines(day, vessel.owner, vessel.owner_phone),
        timeline=lay_out(dossier.pack, dossier.facts, day),
        grounds=tuple(grounds(dossier.schedule(day), day)),
        warnings=(
            *conflict_warnings(connection, id),
            *map(bad_cell_warning, unread),
            *particulars_warnings(dossier),
        ),
        surveys=newest_first(values.Survey, records.surveys, "completed"),
        certificates=newest_first(values.Certificate, records.certificates, "expires"),
        extensions=newest_first(values.Extension, records.extensions, "granted"),
        findings=tuple(load_findings(connection, records.findings.c.vessel_id == id)),
        damages=newest_first(values.Damage, records.damages, "day"),
        decisions=newest_first(values.Decision, records.decisions, "day"),
        former_registrations=tuple(
            row.registration
            for row in connection.execute(former.order_by(former_registrations.c.id.desc()))
        ),
        bad_cells=unread,
        papers=tuple(load_papers(connection, day, records.papers.c.vessel_id == id)),
    )


def particulars_warnings(dossier: Dossier) -> list[str]:
    row = dossier.row
    warnings = scope_warnings(
        dossier.pack,
        length_m=row.length_m,
        waterline_m=row.waterline_m,
        passengers=row.passengers,
        hull=row.hull,
    )
    unparsed = parse_notation(row.notation, dossier.pack.family).warning
    return [*warnings, unparsed] if unparsed else warnings

"""Write a field file."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from sqlalchemy import Connection, select

from db.database import Database
from db.engine.location import companions, file_location
from db.field_file import extract
from db.journal.entries import journal_moment
from db.queries.derived_rows import Progress
from db.queries.fleet_lists import Selection
from db.queries.lookup import find_vessel_ids
from db.restore.register_files import opened_copy
from db.tables.derived import summaries
from scheduling.common.errors import FileError, InvalidInput, NotFound, Refused, RegisterError
from scheduling.common.i18n import _, ngettext
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, replacing
from survey_mgr._shared.records.dossier import select_vessels
from survey_mgr.appointments import AppointmentState
from survey_mgr.appointments.queries import load_appointments
from survey_mgr.entry import Day
from survey_mgr.field.field_file_validation import entries_lacking, require_office, require_ours
from survey_mgr.register import Register


@dataclass(frozen=True, slots=True, kw_only=True)
class CheckOut:
    file: Path
    vessels: int


def check_out(
    register: Register,
    file: StrPath,
    *,
    vessels: str | Iterable[str] = (),
    port: str | None = None,
    exact_port: str | None = None,
    inspector: str | None = None,
    until: Day | None = None,
    progress: Progress | None = None,
) -> CheckOut:
    """Write a field file: a register of its own for a laptop.

    It holds all the vessels chosen, or the whole fleet if none are. The office's register is not
    changed, and nothing is locked.

    Args:
        register: The open register.
        file: The field file to write.
        vessels: Add these registrations.
        port: Add the vessels of every port with this in its name.
        exact_port: Add the vessels of this one port; accents matter, case does not.
        inspector: Add the vessels that this person has still to visit.
        until: Only the inspector's appointments up to this day.
        progress: Called with how many are done, and the total.

    Returns:
        The file's path, and how many vessels it holds.

    Raises:
        InvalidInput: An argument cannot be read, or `until` comes without `inspector`.
        NotFound: A registration, the port or the inspector gives no vessel.
        Refused: The register is a field file, or `file` holds work that is not checked in.
        FileError: `file` cannot be written, or exists and is no field file of this register.
    """
    target, last = full_path(file), entry.read_date(until, "until")
    if last and inspector is None:
        raise InvalidInput(_("A last day goes with an inspector. Name one."), "inspector")
    moment = journal_moment(register.now())
    with register.reading() as office:
        require_office(office)
        ids = set(find_vessel_ids(office, [vessels] if isinstance(vessels, str) else vessels))
        if port is not None:
            ids |= _in_port(office, port)
        if exact_port is not None:
            ids |= _in_exact_port(office, exact_port)
        if inspector is not None:
            ids |= _to_visit(office, inspector, register.day(office), last)
        ids = ids or set(office.scalars(select(summaries.c.vessel_id)))
        with replacing(target, private=True, database=True) as draft:
            with Database(file_location(draft, shown_as=target), create=True).writing() as field:
                extract(office, field, sorted(ids), moment, progress)
            # Last of all, since someone may be working in it meanwhile.
            _require_replaceable(office, target)
            # SQLite would roll what a crash left of an earlier file into this one.
            for leftover in companions(target):
                leftover.unlink()
    return CheckOut(file=target, vessels=len(ids))


def _in_port(office: Connection, port: str) -> set[str]:
    selection = Selection(port=entry.required(entry.read_text(port, "port"), "port"))
    if ids := _selected(office, selection):
        return ids
    raise NotFound(
        Advice.of(
            _("No vessel's port has “{port}” in its name.", port=selection.port), Remedy.LIST_PORTS
        )
    )


def _in_exact_port(office: Connection, port: str) -> set[str]:
    name = entry.required(entry.read_text(port, "port"), "port")
    if ids := _selected(office, select_vessels(office, exact_port=name)):
        return ids
    raise NotFound(Advice.of(_("No vessel has the port “{port}”.", port=name), Remedy.LIST_PORTS))


def _selected(office: Connection, selection: Selection) -> set[str]:
    return set(office.scalars(select(summaries.c.vessel_id).where(selection.condition(summaries))))


def _to_visit(office: Connection, inspector: str, today: date, last: date | None) -> set[str]:
    name = entry.required(entry.read_text(inspector, "inspector"), "inspector")
    booked = load_appointments(office, today, inspector=name, last=last)
    if ids := {each.vessel_id for each in booked if each.state is not AppointmentState.DONE}:
        return ids
    raise NotFound(
        _("{name} has no appointment left to keep. Check the name, or book one.", name=name)
    )


def _require_replaceable(office: Connection, target: Path) -> None:
    """Refuse to overwrite anything but a field file of this register that is all checked in."""
    if not target.exists() or (target.is_file() and target.stat().st_size == 0):
        return
    try:
        with opened_copy(target) as copy, copy.reading() as earlier:
            require_ours(office, earlier, target)
            waiting = len(entries_lacking(office, earlier))
    except (FileError, RegisterError) as error:
        raise FileError(
            _(
                "{file} exists, and is not a sound field file of this register. Choose another "
                "name.",
                file=target,
            )
        ) from error
    if waiting:
        raise Refused(
            ngettext(
                "{file} holds {n} change that is not checked in. Check it in first, or choose "
                "another name.",
                "{file} holds {n} changes that are not checked in. Check it in first, or choose "
                "another name.",
                waiting,
                file=target,
            )
        )

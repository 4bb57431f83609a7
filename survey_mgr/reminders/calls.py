"""The call sheet: owners whom mail does not reach, and ticking them off."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from sqlalchemy import ColumnElement, Connection, delete, select, true, update

from db.engine.bulk import rows_where_in
from db.engine.ids import new_id, short_id
from db.queries.fleet_lists import Selection
from db.reminders.reminder_log import TO_PHONE, Owed
from db.tables.derived import summaries
from db.tables.fleet import owners, vessels
from db.tables.reminders import outbox, reminders
from forms.notices.reminders import short_message
from forms.spreadsheets import Cell, Sheet
from scheduling.common.dates import show_date
from scheduling.common.errors import Refused
from scheduling.common.i18n import _, language
from scheduling.model.terms import Channel
from scheduling.reminder_steps import Reminder
from survey_mgr import entry
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.records.dossier import select_vessels
from survey_mgr._shared.saved_files import SavedFile, save_sheet
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.entry import Day
from survey_mgr.feeds.links import public_links, refuse_field_file
from survey_mgr.owners import find_owner
from survey_mgr.register import Register
from survey_mgr.reminders.reminder_day import load_reminder_day
from survey_mgr.reminders.sweeping import ownerless_warning


@dataclass(frozen=True, slots=True, kw_only=True)
class Call:
    owner_id: str
    owner: str
    phone: str | None
    address: str | None
    registrations: tuple[str, ...]
    deadline: date
    """The one nearest to the sheet's day, which `days_left` counts to."""
    days_left: int
    message: str
    """In the owner's language, ready to paste."""
    mail_refusal: str | None
    """What the mail server said of their e-mail address."""
    reminders: tuple[Reminder, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class CallSheet:
    day: date
    calls: tuple[Call, ...]
    total: int
    """How many there are without the limit."""
    warnings: tuple[str, ...]


@entry.reads_flags
def call_sheet(
    register: Register,
    *,
    as_of: Day | None = None,
    search: str | None = None,
    port: str | None = None,
    exact_port: str | None = None,
    everyone: bool = False,
    limit: int | None = None,
    offset: int = 0,
) -> CallSheet:
    """List the owners who are owed a reminder and have no e-mail that works.

    An owner who is found by one vessel is shown with all their vessels.

    Args:
        register: The open register.
        as_of: The day asked about; else today.
        search: A part of a registration (a former one too), name, owner, phone or port.
        port: A part of the port's name; case and accents do not matter.
        exact_port: A port's whole name; accents matter, case does not.
        everyone: Add the owners who are still waiting for a mail.
        limit: The most to give; else all.
        offset: How many to skip.

    Returns:
        The calls, nearest deadline first, so that those which lapsed years ago come last.

    Raises:
        InvalidInput: An argument cannot be read.
        Refused: The register is a field file.
    """
    with register.reading() as connection:
        reminder_day = load_reminder_day(register, connection, as_of)
        wanted = _owning(
            select_vessels(connection, search=search, port=port, exact_port=exact_port)
        )
        owed = reminder_day.owed(connection, wanted, true() if everyone else TO_PHONE)
        owed.sort(key=lambda each: each.urgency)
        return CallSheet(
            day=reminder_day.day,
            calls=_calls(
                connection,
                owed[entry.read_whole(offset, "offset") :][: entry.read_whole(limit, "limit")],
            ),
            total=len(owed),
            warnings=tuple(ownerless_warning(reminder_day.ownerless(connection))),
        )


def save_call_sheet(sheet: CallSheet, file: StrPath) -> SavedFile:
    """Write a call sheet as a spreadsheet, with a blank column to tick on paper.

    Args:
        sheet: What `call_sheet` gave.
        file: The .xlsx or .csv file to write.

    Returns:
        The file's path, and any warnings.

    Raises:
        InvalidInput: The file's suffix is wrong.
        FileError: The file cannot be written.
    """
    headings = [_("Id"), _("Owner"), _("Phone"), _("Address"), _("Registration"), _("Deadline")]
    headings += [_("Days left"), _("Message"), _("Told on")]
    rows: list[list[Cell]] = [
        [
            *(short_id(call.owner_id), call.owner, call.phone, call.address),
            *(", ".join(call.registrations), call.deadline, call.days_left, call.message, None),
        ]
        for call in sheet.calls
    ]
    title = _("Call sheet, {day}", day=show_date(sheet.day))
    return save_sheet(file, Sheet(_("Call sheet"), headings, rows, title=[title]), sheet.warnings)


def tick_off(
    register: Register,
    who: str | Call | Iterable[str | Call],
    *,
    on: Day | None = None,
    note: str | None = None,
) -> list[Reminder]:
    """Record that owners were told what they were owed.

    Args:
        register: The open register.
        who: Owners' ids, vessels' registrations or calls. A call ticks off only what it holds.
        on: The day of the sheet that was read out; else today. A step reached since stays owed.
        note: What they said.

    Returns:
        The reminders that they were told.

    Raises:
        InvalidInput: `on` or `note` cannot be read, or `on` is in the future.
        NotFound: An owner is not in the register.
        Refused: An owner is owed no reminder, or the register is a field file.
    """
    note = entry.read_text(note, "note")
    with register.writing("reminder.call") as change:
        connection = change.connection
        reminder_day = load_reminder_day(
            register, connection, entry.read_past_date(on, "on", change.today)
        )
        told: dict[str, list[Reminder]] = {}
        for each in [who] if isinstance(who, str | Call) else who:
            row = find_owner(connection, each.owner_id if isinstance(each, Call) else each)
            if row.id in told:
                continue
            found = reminder_day.owed(connection, vessels.c.owner_id == row.id)
            owed = [r for r in (found[0].reminders if found else ()) if _read_out(r, each)]
            if not owed:
                raise Refused(
                    _("{name} is owed no reminder. Nothing was ticked off.", name=row.name)
                )
            reminder_day.record(
                change, found[0]._replace(reminders=owed), Channel.CALL, new_id(), note
            )
            told[row.id] = owed
        return [reminder for each_owners in told.values() for reminder in each_owners]


def undo_tick(register: Register, owner: str) -> None:
    """Take back an owner's latest tick, as one made by mistake.

    Args:
        register: The open register.
        owner: The owner's id, or the registration of one of their vessels.

    Raises:
        NotFound: The owner is not in the register.
        Refused: They have not been ticked off, or the register is a field file.
    """
    r = reminders.c
    with register.writing("reminder.uncall") as change:
        connection = change.connection
        refuse_field_file(connection)
        row = find_owner(connection, owner)
        calls = select(r.message_id).where(r.owner_id == row.id, r.channel == Channel.CALL.value)
        # A tick made by a fast clock has the highest id, even when another has replaced it.
        replaced = (r.day > change.today) & r.superseded_by.is_not(None)
        latest = connection.scalar(calls.order_by(replaced, r.id.desc()).limit(1))
        if latest is None:
            raise Refused(_("{name} has not been ticked off.", name=row.name))
        connection.execute(delete(reminders).where(r.owner_id == row.id, r.message_id == latest))
        connection.execute(
            update(reminders).where(r.superseded_by == latest).values(superseded_by=None)
        )


def _read_out(reminder: Reminder, call: str | Call) -> bool:
    return isinstance(call, str) or any(reminder.key == said.key for said in call.reminders)


def _owning(selection: Selection) -> ColumnElement[bool]:
    """Select the owners of the selected vessels. One call covers all of an owner's vessels."""
    if selection == Selection():
        return true()
    own = vessels.alias("own")
    found = select(own.c.owner_id).join(summaries, summaries.c.vessel_id == own.c.id)
    return owners.c.id.in_(found.where(selection.condition(summaries)))


def _calls(connection: Connection, owed: list[Owed]) -> tuple[Call, ...]:
    settings, ids = load_settings(connection), [each.id for each in owed]
    links = public_links(connection, ids)
    refusals = {
        (row.owner_id, row.address): row.refusal
        for row in rows_where_in(connection, select(outbox), outbox.c.owner_id, ids)
    }

    def call(each: Owed) -> Call:
        nearest_first = sorted(each.reminders, key=lambda reminder: abs(reminder.days_left))
        with language(each.language or settings.owner_language):
            message = short_message(
                nearest_first, settings.office_name, settings.office_phone, links.get(each.id)
            )
        return Call(
            owner_id=each.id,
            owner=each.name,
            phone=each.phone,
            address=each.address,
            registrations=tuple(dict.fromkeys(r.registration for r in nearest_first)),
            deadline=nearest_first[0].deadline,
            days_left=nearest_first[0].days_left,
            message=message,
            mail_refusal=refusals.get((each.id, each.email)),
            reminders=tuple(nearest_first),
        )

    return tuple(map(call, owed))

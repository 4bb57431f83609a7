"""Whether a laptop's date can be right, judged by the field file that it has open."""

from datetime import date, datetime, timedelta, tzinfo

from sqlalchemy import Connection, select

from db.queries.meta import CHECKED_OUT, COPY_ID, get_meta
from db.tables.register import journal
from scheduling.common.dates import show_date
from scheduling.common.errors import Refused, WrongClock
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry

# Longer than a field file lies unused, and well short of a mistaken year.
_LONGEST_REST = timedelta(days=90)


def checkout_day(connection: Connection, zone: tzinfo | None) -> date | None:
    """None for the office's own register."""
    moment = get_meta(connection, CHECKED_OUT)
    return day_of(moment, zone) if moment else None


def day_of(moment: str, zone: tzinfo | None) -> date:
    return datetime.fromisoformat(moment).astimezone(zone).date()


def last_written(connection: Connection, zone: tzinfo | None) -> date | None:
    """The day of the checkout, or of the latest change since."""
    known = checkout_day(connection, zone)
    if known:
        last = connection.execute(select(journal).order_by(journal.c.seq.desc()).limit(1)).first()
        if last and last.origin == get_meta(connection, COPY_ID):
            return max(known, day_of(last.at, zone))
    return known


def require_plausible(connection: Connection, now: datetime) -> None:
    """`now` is in the register's time zone."""
    known = last_written(connection, now.tzinfo)
    if known and not known <= now.date() <= known + _LONGEST_REST:
        problem = _(
            "This computer's date is {today}, but the field file was last written on {known}.",
            today=show_date(now.date()),
            known=show_date(known),
        )
        raise WrongClock(Advice.of(problem, Remedy.GIVE_TODAY))


def check_stated(connection: Connection, day: date, now: datetime) -> None:
    """Refuse a typing slip: a date that neither the field file nor the clock bears out."""
    first, known = checkout_day(connection, now.tzinfo), last_written(connection, now.tzinfo)
    if first is None or known is None:
        raise Refused(_("Only a field file takes a date of its own. Set the computer's clock."))
    if day != now.date() and not first <= day <= known + _LONGEST_REST:
        remedy = _(
            "the field file was checked out on {day}. If the date is right, set the clock to it "
            "first.",
            day=show_date(first),
        )
        raise entry.refusal("today", day, remedy)

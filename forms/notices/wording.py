"""The sentences that an owner's calendar, mail and page share."""

from datetime import date

from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext
from scheduling.model.terms import Standing


def vessel_title(registration: str, name: str | None) -> str:
    return f"{registration} {name}" if name else registration


def window_words(opens: date, due: date, deadline: date) -> str:
    days = {"opens": show_date(opens), "due": show_date(due), "deadline": show_date(deadline)}
    if deadline == due:
        return _("Window: {opens} to {due}, which is the last day.", **days)
    return _("Window: {opens} to {due}, then grace to {deadline}.", **days)


def time_left(days: int) -> str:
    """Say how long is left until a deadline, in the reader's language.

    Args:
        days: Days until the deadline: 0 on the day, and negative once it has passed.

    Returns:
        A phrase such as “3 days left”, “last day today” or “2 days overdue”.
    """
    if days < 0:
        return ngettext("{n} day overdue", "{n} days overdue", -days)
    return ngettext("{n} day left", "{n} days left", days) if days else _("last day today")


def indicative_note() -> str:
    return _("These dates are indicative: confirm them with the office.")


def held_warning(standing: Standing | None) -> str | None:
    """Return the warning for an unfit or suspended vessel, or None for any other."""
    if standing is Standing.UNFIT:
        return _("This vessel is unfit. It must pass a survey before it sails.")
    if standing is Standing.SUSPENDED:
        return _("This vessel's class is suspended. Ask the office before it sails.")
    return None

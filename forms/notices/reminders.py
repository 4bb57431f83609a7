"""The words of a reminder: an owner's mail, the short message, and the office's digest."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from forms.notices.preparation import what_is_owed, what_to_prepare
from forms.notices.wording import (
    held_warning,
    indicative_note,
    time_left,
    vessel_title,
    window_words,
)
from scheduling.common.dates import show_date
from scheduling.common.i18n import _, ngettext, show_number
from scheduling.model.terms import Standing
from scheduling.reminder_steps import Reminder
from scheduling.values import DueLine

DIGEST_DAYS_BACK, DIGEST_DAYS_AHEAD = 7, 30
_MOST_IN_SHORT_MESSAGE = 6
_MOST_IN_DIGEST_LIST = 100


class Letter(NamedTuple):
    subject: str
    text: str


def reminder_letter(
    owner: str, reminders: Sequence[Reminder], day: date, office: str, link: str | None
) -> Letter:
    """Write an owner's mail. `reminders` must be sorted by deadline."""
    by_vessel = defaultdict(list)
    for reminder in reminders:
        by_vessel[reminder.registration].append(reminder)
    kinds = dict.fromkeys(reminder.kind for reminder in reminders)
    paragraphs = [
        _("Dear {name},", name=owner) if owner else _("Dear owner,"),
        _("As of {day}, these need your attention.", day=show_date(day)),
        *("\n".join(_vessel_lines(each)) for each in by_vessel.values()),
        "\n".join(
            [_("What to prepare:"), *(f"- {what_is_owed(k)}: {what_to_prepare(k)}" for k in kinds)]
        ),
        _("Open the attached calendar to put the dates in your phone."),
        link and _("Your vessels' page, for you alone:") + f"\n{link}",
        _("To book a survey, correct a date or stop these reminders, contact the office."),
        office,
    ]
    subject = _headline(reminders[:1])
    if len(reminders) > 1:
        subject += f" ({_more(len(reminders) - 1)})"
    return Letter(subject, "\n\n".join(filter(None, paragraphs)) + "\n")


def short_message(
    reminders: Sequence[Reminder], office: str | None, phone: str | None, link: str | None
) -> str:
    """One line, to paste into an SMS or a chat."""
    together = defaultdict(list)
    for reminder in reminders:
        together[reminder.registration, reminder.deadline].append(reminder)
    groups = list(together.values())
    parts = [_headline(group) for group in groups[:_MOST_IN_SHORT_MESSAGE]]
    if rest := sum(map(len, groups[_MOST_IN_SHORT_MESSAGE:])):
        parts.append(_more(rest))
    held = {r.registration: r.held.label for r in reminders if r.held}
    sender = office or _("Survey reminder")
    sentences = [
        f"[{sender}]",
        "; ".join(parts) + ".",
        *(f"{registration}: {label}." for registration, label in held.items()),
        _("Call {phone} to book.", phone=phone) if phone else _("Contact the office to book."),
        link,
    ]
    return " ".join(filter(None, sentences))


def digest_letter(
    day: date, counts: Mapping[Standing, int], lines: Sequence[DueLine], calls: int, office: str
) -> Letter:
    """Write the office's digest. `lines` have their deadline near `day`, earliest first."""
    missed = [line for line in lines if line.deadline and line.deadline < day]
    standings = [f"- {standing.label}: {show_number(n)}" for standing, n in counts.items() if n]
    paragraphs = [
        [_("The fleet on {day}:", day=show_date(day)), *standings],
        _listed(_("Missed in the last {days} days", days=DIGEST_DAYS_BACK), missed),
        _listed(
            _("Deadlines in the next {days} days", days=DIGEST_DAYS_AHEAD), lines[len(missed) :]
        ),
        [ngettext("{n} owner is on the call sheet.", "{n} owners are on the call sheet.", calls)],
        [office],
    ]
    text = "\n\n".join(map("\n".join, paragraphs)).rstrip() + "\n"
    return Letter(_("Weekly survey digest, {day}", day=show_date(day)), text)


def _headline(group: Sequence[Reminder]) -> str:
    """Sum up one vessel's reminders that share a deadline."""
    first = group[0]
    values = {
        "registration": first.registration,
        "what": " + ".join(dict.fromkeys(what_is_owed(each.kind, each.sort) for each in group)),
        "deadline": show_date(first.deadline),
    }
    if first.days_left < 0:
        words = _("{registration}: {what} is overdue, the last day was {deadline}", **values)
    else:
        words = _("{registration}: {what} by {deadline}", **values)
    return f"{words} ({_('indicative')})" if any(each.indicative for each in group) else words


def _more(count: int) -> str:
    return ngettext("and {n} more deadline", "and {n} more deadlines", count)


def _vessel_lines(reminders: Sequence[Reminder]) -> Iterator[str]:
    first = reminders[0]
    yield vessel_title(first.registration, first.name)
    if warning := held_warning(first.held):
        yield f"! {warning}"
    for r in reminders:
        yield f"- {what_is_owed(r.kind, r.sort)}: {show_date(r.deadline)}, {time_left(r.days_left)}"
        if r.finding:
            yield "  " + " ".join(r.finding.split())
        yield "  " + window_words(r.opens, r.due, r.deadline)
        if r.indicative:
            yield "  " + indicative_note()


def _listed(heading: str, lines: Sequence[DueLine]) -> list[str]:
    listed = [f"{heading}: {show_number(len(lines))}"]
    for line in lines[:_MOST_IN_DIGEST_LIST]:
        deadline = show_date(line.deadline) + (f" ({_('indicative')})" if line.indicative else "")
        cells = (deadline, line.registration, line.kind.label, line.owner, line.owner_phone)
        listed.append("- " + ", ".join(filter(None, cells)))
    if len(lines) > _MOST_IN_DIGEST_LIST:
        listed.append("- " + _more(len(lines) - _MOST_IN_DIGEST_LIST))
    return listed

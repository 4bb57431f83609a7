"""How reminders and links read, in a command and on a screen alike."""

from __future__ import annotations

import survey_mgr as api
from survey_mgr import N_, _, ngettext, show_date
from tui import display
from tui.display import Column

CALL_COLUMNS = (
    Column(N_("Owner"), "owner"),
    Column(N_("Phone"), "phone", 12),
    Column(N_("Deadline"), lambda call: show_date(call.deadline), 10),
    Column(N_("Days left"), "days_left", 10),
    Column(N_("Registration"), "registrations"),
)
SENT_COLUMNS = (
    Column(N_("Date"), "sent_on", 10),
    display.REGISTRATION,
    Column(N_("Kind"), lambda sent: api.show_sort(sent.sort) if sent.sort else sent.kind, 15),
    Column(N_("Deadline"), "deadline", 10),
    Column(N_("Step"), lambda sent: api.reminders.show_step(sent.step)),
    Column(N_("How"), "channel", 10),
)


def mail_contents(mail: api.reminders.Mail) -> str:
    each = (
        f"{r.registration} {r.label} {show_date(r.deadline)}{'*' if r.indicative else ''} "
        f"({api.reminders.show_step(r.step)})"
        for r in mail.reminders
    )
    return "; ".join(each) or mail.subject


def recipient(sent: api.reminders.SentReminder) -> str:
    by = sent.sent_by if sent.channel is api.reminders.Channel.CALL else None
    as_of = _("as of {day}", day=show_date(sent.day)) if sent.day != sent.sent_on else None
    return display.joined(sent.owner, sent.address, by, sent.note, as_of)


def ticked_off(told: list[api.reminders.Reminder]) -> str:
    return ngettext("{n} reminder is ticked off.", "{n} reminders are ticked off.", len(told))


def link_details(link: api.feeds.Link) -> list[tuple[str, str | None]]:
    when = display.joined(link.changed, link.changed_by)
    return [
        (_("Owner"), link.owner),
        (_("Page"), link.page),
        (_("Calendar"), link.calendar),
        (_("Link revoked") if link.revoked else _("Link made"), when),
    ]


def link_warnings(link: api.feeds.Link) -> list[str]:
    if link.public or link.revoked:
        return []
    return [_("No public address is set, so this link works on this computer alone.")]

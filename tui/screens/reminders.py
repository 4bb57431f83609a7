"""Reminders, calendars and owners' links, from the office list and a vessel's page."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from rich.text import Text
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import _
from tui import display
from tui.background import in_background
from tui.display import reminders as words
from tui.screens import reports
from tui.screens.base.dialogs import Action, Menu, Message, tell, warning_text, with_progress
from tui.screens.base.form import Entry, Form, Values, typed_path, yes_or_no
from tui.screens.base.page import ListPage, register_of
from tui.screens.base.port_entry import port_entry
from tui.screens.calls import CallSheetPage
from tui.widgets.records import RecordTable

_MOST_SHOWN = 500


class SentPage(ListPage):
    COLUMNS = words.SENT_COLUMNS

    def __init__(self) -> None:
        super().__init__(_("Reminders given"))

    def reload(self, *, keep_place: bool = True) -> None:
        register = self.register
        self.query_one(RecordTable).load(
            lambda limit, offset: api.reminders.list_sent(register, limit=limit, offset=offset),
            keep_place=keep_place,
        )

    def detail(self, sent: api.reminders.SentReminder) -> str:
        return words.recipient(sent)


def show_call_sheet(node: DOMNode) -> None:
    node.app.push_screen(CallSheetPage())


def office_menu(node: DOMNode) -> None:
    def calendar(ports: list[str]) -> None:
        filters = [
            Entry("owner", _("Owner"), hint=_("A part of the owner's name.")),
            Entry("inspector", _("Inspector")),
            port_entry("exact_port", ports, _("Any")),
        ]
        _calendar(node, "", filters)

    register = register_of(node)
    options: list[tuple[str, Action]] = [
        (_("Call sheet"), lambda: show_call_sheet(node)),
        (_("Mail the reminders that are due"), lambda: _preview_sweep(node)),
        (_("Reminders given"), lambda: node.app.push_screen(SentPage())),
        (
            _("Calendar of the fleet, an owner or an inspector"),
            lambda: in_background(node, lambda: api.fleet.list_ports(register), calendar),
        ),
        (_("An owner's link"), lambda: _ask_whose_link(node)),
    ]
    node.app.push_screen(Menu(_("Reminders and calendars"), options))


def vessel_menu(node: DOMNode, status: api.VesselStatus) -> None:
    number, owner = status.vessel.registration, status.vessel.owner_id
    options: list[tuple[str, Action]] = [
        (_("Calendar of this vessel"), lambda: _calendar(node, number, vessels=number))
    ]
    if any(paper.state for paper in status.papers):
        label = _("Calendar of this vessel, with its papers")
        options.append((label, lambda: _calendar(node, number, vessels=number, papers=True)))
    if owner:
        options += [
            (
                _("Calendar of all the owner's vessels"),
                lambda: _calendar(node, status.vessel.owner or "", owner_id=owner),
            ),
            *_link_options(node, owner),
        ]
    node.app.push_screen(Menu(number, options))


def sent_lines(register: api.Register, registration: str) -> list[str]:
    """The reminders sent, newest first, for the vessel page. Runs in a thread."""
    try:
        found = api.reminders.list_sent(register, registration)
    except api.Refused as in_a_field_file:
        return [str(in_a_field_file)]
    return [
        display.joined(sent.sent_on, sent.kind, api.reminders.show_step(sent.step))
        + f" · {_('Deadline')} {api.show_date(sent.deadline)}"
        + f"\n  {sent.channel.label}: {words.recipient(sent)}"
        for sent in found
    ]


def _preview_sweep(node: DOMNode) -> None:
    register, title = register_of(node), _("Mail the reminders that are due")

    def send() -> None:
        with_progress(
            node,
            title,
            lambda progress: api.reminders.sweep(register, progress=progress),
            lambda done: tell(node, done.summary, [*done.problems[:_MOST_SHOWN], *done.warnings]),
        )

    def ask(waiting: api.reminders.Sweep) -> None:
        mails = (f"{m.address}: {words.mail_contents(m)}" for m in waiting.mails[:100])
        lines: list[str | Text] = [waiting.summary, *map(warning_text, waiting.warnings), *mails]
        accept = _("Send") if waiting.mails else None
        node.app.push_screen(Message(title, lines, accept=accept, then=send))

    with_progress(node, title, lambda _progress: api.reminders.sweep(register, dry_run=True), ask)


def _calendar(node: DOMNode, name: str, filters: Sequence[Entry] = (), **fixed: Any) -> None:
    register = register_of(node)

    if filters:
        filters = [*filters, Entry("papers", _("Papers"), "no", options=yes_or_no())]

    def save(values: Values) -> api.calendars.SavedFile:
        chosen = {each.name: values[each.name] for each in filters}
        return api.calendars.save_calendar(register, typed_path(values["file"]), **chosen, **fixed)

    stem = "-".join(re.findall(r"\w+", name)) or "surveys"
    node.app.push_screen(
        Form(
            _("Calendar"),
            [*filters, Entry("file", _("File"), f"{stem}.ics")],
            save,
            lambda saved: reports.saved(node, saved.path, saved.warnings),
            intro=_("The list's filters do not apply here. Choose nothing for the whole fleet.")
            if filters
            else "",
        )
    )


def _ask_whose_link(node: DOMNode) -> None:
    register = register_of(node)
    node.app.push_screen(
        Form(
            _("An owner's link"),
            [Entry("owner", _("Registration"), hint=_("Any one of the owner's vessels"))],
            lambda values: api.owners.get_owner(register, values["owner"]),
            lambda owner: node.app.push_screen(Menu(owner.name, _link_options(node, owner.id))),
            accept=_("Find"),
        )
    )


def _link_options(node: DOMNode, owner: str) -> list[tuple[str, Action]]:
    register = register_of(node)

    def present() -> api.feeds.Link:
        try:
            return api.feeds.get_link(register, owner)
        except api.NotFound:
            return api.feeds.make_link(register, owner)

    def confirmed(title: str, work: Callable[[], api.feeds.Link]) -> tuple[str, Action]:
        def go() -> None:
            in_background(node, work, lambda link: _show_link(node, link))

        question = [_("The present link stops working, and so do QR codes already printed.")]
        return title, lambda: node.app.push_screen(Message(title, question, accept=title, then=go))

    return [
        (
            _("Show the owner's link"),
            lambda: in_background(node, present, lambda link: _show_link(node, link)),
        ),
        confirmed(_("Make a new link"), lambda: api.feeds.make_link(register, owner, replace=True)),
        confirmed(_("Revoke the link"), lambda: api.feeds.revoke_link(register, owner)),
    ]


def _show_link(node: DOMNode, link: api.feeds.Link) -> None:
    details = (f"{label}: {text}" for label, text in words.link_details(link) if text)
    node.app.push_screen(
        Message(
            _("An owner's link"),
            [*details, *map(warning_text, words.link_warnings(link))],
            accept=_("Copy") if link.page else None,
            then=lambda: node.app.copy_to_clipboard(link.page or ""),
        )
    )

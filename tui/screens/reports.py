"""Print and export from the screens."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, VerticalScroll
from textual.dom import DOMNode
from textual.widgets import Button, Static

import survey_mgr as api
from survey_mgr import N_, _
from tui.background import in_background
from tui.screens.base.dialogs import (
    Action,
    Menu,
    Message,
    Progress,
    tell,
    warning_text,
    with_progress,
)
from tui.screens.base.form import Entry, Form, Values, typed_path, visit_entry
from tui.screens.base.page import Keys, register_of

Writer = Callable[[Values, Progress], "api.exports.SavedFile"]


class _Saved(Message):
    BINDINGS: ClassVar[Keys] = [
        Binding("right", "app.focus_next"),
        Binding("left", "app.focus_previous"),
    ]

    def __init__(self, path: Path, warnings: Sequence[str]) -> None:
        super().__init__(_("File saved"), [str(path), *map(warning_text, warnings)])
        self._path = path

    def body(self) -> ComposeResult:
        yield VerticalScroll(Static(self._text), can_focus=False)
        with Horizontal(id="buttons"):
            yield Button(Text(_("Open it")), "primary", compact=True, action="screen.open")
            if api.reports.can_print(self._path):
                yield Button(Text(_("Print it")), compact=True, action="screen.print")
            yield Button(Text(_("Close")), compact=True, action="screen.cancel")

    def action_open(self) -> None:
        self._hand_over(api.reports.open_file, _("Opening {file}", file=self._path.name))

    def action_print(self) -> None:
        self._hand_over(api.reports.print_file, _("Sent to the printer."))

    def _hand_over(self, action: Callable[[Path], None], done: str) -> None:
        def finished(_nothing: None) -> None:
            self.app.notify(done)
            self.close()

        # A second press while the first is under way would print it twice.
        if all(worker.is_finished for worker in self.workers if worker.node is self):
            in_background(self, lambda: action(self._path), finished)


class _FileForm(Form[None]):
    """A form that stays open while the file is written, so an error loses nothing typed."""

    AUTO_FOCUS = "TextInput"

    def __init__(self, title: str, entries: Sequence[Entry], write: Writer) -> None:
        super().__init__(title, entries, lambda _values: None)
        self._write = write

    async def submitted(self, values: Values) -> None:
        try:
            values["file"] = os.path.expanduser(typed_path(values["file"]))  # noqa: PTH111
        except api.InvalidInput as error:
            self._show_error(error)
            return
        start = partial(
            with_progress, self, self._title, partial(self._attempt, values), self._done
        )
        if os.path.lexists(values["file"]):
            question = [_("{file} already exists.", file=values["file"])]
            self.app.push_screen(Message(self._title, question, accept=_("Replace it"), then=start))
        else:
            start()

    def _attempt(
        self, values: Values, progress: Progress
    ) -> api.exports.SavedFile | api.SurveyMgrError:
        try:
            return self._write(values, progress)
        except api.SurveyMgrError as error:
            return error

    def _done(self, outcome: api.exports.SavedFile | api.SurveyMgrError) -> None:
        if isinstance(outcome, api.SurveyMgrError):
            self._show_error(outcome)
        else:
            self.close()
            saved(self.app, outcome.path, outcome.warnings)


def saved(node: DOMNode, path: str | Path, warnings: Sequence[str] = ()) -> None:
    """Say where a file went, and offer to open or print it."""
    node.app.push_screen(_Saved(Path(path).absolute(), warnings))


def survey_report(node: DOMNode, registration: str, survey_id: str) -> None:
    """The report of a survey: signed, voided or still a draft."""
    write = partial(api.reports.write_survey, register_of(node), survey_id)
    _ask(node, _("Survey report"), registration, ".pdf", write)


def save_photo(node: DOMNode, registration: str, photo: api.inspections.Photo) -> None:
    register = register_of(node)

    def write(values: Values, _progress: Progress) -> api.exports.SavedFile:
        return api.exports.SavedFile(api.inspections.save_photo(register, photo.id, **values))

    # The suffix picks the program that opens the file, so it follows the content, not the name.
    suffix = "." + photo.media_type.removeprefix("image/").replace("jpeg", "jpg")
    _file_form(node, _("Photo"), f"{registration} {Path(photo.name).stem}", suffix, write, ())


def status_report(node: DOMNode, registration: str) -> None:
    write = partial(api.reports.write_status, register_of(node), registration)
    _ask(node, _("Class status report"), registration, ".pdf", write)


def blank_checklist(node: DOMNode, registration: str, kinds: Sequence[str] = ()) -> None:
    """`kinds` are proposed; by default, those that are due."""
    register = register_of(node)

    def ask(proposed: Sequence[str]) -> None:
        write = partial(api.reports.write_checklist, register, registration)
        _ask(
            node,
            _("Blank checklist"),
            registration,
            ".pdf",
            write,
            [visit_entry("kinds", proposed)],
        )

    in_background(
        node, lambda: kinds or api.inspections.get_briefing(register, registration).proposed, ask
    )


def vessel_reports(node: DOMNode, status: api.VesselStatus, record: object = None) -> None:
    """`record` is the survey or certificate under the cursor, if any."""
    register, number = register_of(node), status.vessel.registration
    options: list[tuple[str, Action]] = [
        (_("Class status report"), partial(status_report, node, number))
    ]
    counted = (survey for survey in status.surveys if not survey.voided_on)
    if survey := record if isinstance(record, api.Survey) else next(counted, None):
        label = f"{_('Survey report')}: {survey.kind.label}, {api.show_date(survey.completed)}"
        option = label, partial(survey_report, node, number, survey.id)
        options.insert(0 if survey is record else 1, option)
    if isinstance(record, api.Certificate) or status.vessel.certificate_expiry:
        which = record.id if isinstance(record, api.Certificate) else number
        write = partial(api.reports.write_certificate, register, which)
        chosen = _option(node, N_("Record of certificate"), number, ".pdf", write)
        options.insert(len(options) if which == number else 0, chosen)
    options.append((_("Blank checklist"), partial(blank_checklist, node, number)))
    filters: api.exports.VesselFilters = {"vessels": number, "standings": status.vessel.standing}
    if status.vessel.standing is api.Standing.UNKNOWN:
        # It has no date to tell of, so the letter is refused as one with nothing due.
        filters = {"vessels": number}
    options.append((_("Notice to the owner"), partial(_notices, node, number, filters)))
    node.app.push_screen(Menu(_("Print or export"), options))


def fleet_reports(node: DOMNode, filters: api.exports.VesselFilters, *, narrowed: bool) -> None:
    """Offer the reports of the vessels on the list."""
    register, exports = register_of(node), api.exports
    groups = [(_("by port"), "port"), (_("by owner"), "owner"), (_("not grouped"), "none")]
    province = Entry("province", _("Province"), hint=_("all"))
    period = [
        Entry("first", _("From"), hint=_("1 January")),
        Entry("last", _("Up to"), hint=_("today")),
        province,
    ]
    quarter = [Entry("quarter", _("Quarter"), hint=_("As 2026-Q3; else the last that has ended."))]
    subject = [(_("Fleet list"), "vessels"), (_("Survey history"), "surveys")]

    def sheet(message: str, write: Callable[..., Any], *entries: Entry) -> tuple[str, Action]:
        return _option(node, message, "", ".xlsx", write, entries)

    def to_send_in(message: str, write: Callable[..., Any], *entries: Entry) -> tuple[str, Action]:
        def write_chosen(scope: str, **values: str) -> Any:
            return write(register, **values, **(filters if scope == "list" else {}))

        scopes = [(_("Only those on the list"), "list"), (_("The whole fleet"), "fleet")]
        # The list opens on those that need attention, and nobody means a return of just these.
        scopes = scopes if narrowed else scopes[::-1]
        return sheet(message, write_chosen, Entry("scope", _("Vessels"), options=scopes), *entries)

    overdue = partial(api.reports.write_overdue, register, **filters)
    grouping = [Entry("by", _("Grouping"), options=groups)]
    options: list[tuple[str, Action]] = [
        _option(node, N_("Overdue and coming surveys"), "", ".pdf", overdue, grouping),
        (_("Notices to owners"), partial(_notices, node, "", filters)),
        sheet(N_("Due list"), partial(exports.export_due, register, **filters)),
        sheet(N_("Fleet list"), partial(exports.export_fleet, register, **filters)),
        sheet(N_("Survey history"), partial(exports.export_surveys, register, **filters)),
        to_send_in(N_("Survey book"), exports.export_book, *period),
        to_send_in(N_("Quarterly return"), exports.export_quarterly, *quarter, province),
        sheet(
            N_("Import template"),
            exports.export_template,
            Entry("subject", _("Template for"), options=subject),
        ),
        (_("Logo on the letterhead"), partial(choose_logo, node)),
    ]
    node.app.push_screen(Menu(_("Print or export"), options))


def choose_logo(node: DOMNode) -> None:
    register = register_of(node)

    def done(_nothing: None) -> None:
        tell(node, _("Saved."))

    form = Form(
        _("Logo on the letterhead"),
        [Entry("file", _("File"), hint=_("A PNG or JPEG picture."))],
        lambda values: api.reports.set_logo(register, typed_path(values["file"])),
        done,
    )

    def offer(logo: bytes | None) -> None:
        clear = partial(in_background, node, partial(api.reports.clear_logo, register), done)
        options: list[tuple[str, Action]] = [
            (_("Choose another logo"), partial(node.app.push_screen, form)),
            (_("Remove the logo"), clear),
        ]
        node.app.push_screen(Menu(_("Logo on the letterhead"), options) if logo else form)

    in_background(node, partial(api.reports.get_logo, register), offer)


def _notices(node: DOMNode, subject: str, filters: api.exports.VesselFilters) -> None:
    register = register_of(node)
    _file_form(
        node,
        _("Notice of surveys due"),
        subject,
        ".pdf",
        lambda values, progress: api.reports.write_notices(
            register, progress=progress, **filters, **values
        ),
        [_language_entry("", (_("each owner's own"), ""))],
    )


def _option(
    node: DOMNode,
    message: str,
    subject: str,
    suffix: str,
    write: Callable[..., api.exports.SavedFile],
    entries: Sequence[Entry] = (),
) -> tuple[str, Action]:
    label = _(message) + (" (Excel, CSV)" if suffix == ".xlsx" else "")
    return label, partial(_ask, node, _(message), subject, suffix, write, entries)


def _ask(
    node: DOMNode,
    title: str,
    subject: str,
    suffix: str,
    write: Callable[..., api.exports.SavedFile],
    entries: Sequence[Entry] = (),
) -> None:
    """`write` is given the file, the language and the entries, by name."""
    entries = [*entries, _language_entry(api.current_language())]
    _file_form(node, title, subject, suffix, lambda values, _progress: write(**values), entries)


def _language_entry(chosen: str, *more: tuple[str, str]) -> Entry:
    options = [*more, ("Tiếng Việt", "vi"), ("English", "en"), ("Tiếng Việt + English", "both")]
    return Entry("language", _("Language"), chosen, options=options)


def _file_form(
    node: DOMNode, title: str, subject: str, suffix: str, write: Writer, entries: Sequence[Entry]
) -> None:
    register = register_of(node)

    def show(path: Path) -> None:
        node.app.push_screen(
            _FileForm(title, [*entries, Entry("file", _("File"), str(path))], write)
        )

    in_background(
        node,
        lambda: api.reports.suggest_file(f"{title} {subject} {register.today()}", suffix),
        show,
    )

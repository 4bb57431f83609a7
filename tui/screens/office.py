"""The office screen: who stands where, worst first."""

from dataclasses import replace
from datetime import date
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

import survey_mgr as api
from survey_mgr import ATTENTION, EVERYTHING, N_, Standing, _, show_date, show_number
from tui import display
from tui.background import in_background
from tui.display import overview
from tui.screens import (
    backups,
    capture,
    field,
    findings,
    history,
    importing,
    office_view,
    planning,
    reminders,
    reports,
    setup,
)
from tui.screens.base.dialogs import Action, Menu
from tui.screens.base.form import Entry, Form, Values, term_options
from tui.screens.base.page import SEARCH, Keys, Page
from tui.screens.base.port_entry import port_entry
from tui.screens.office_view import SORTS, View
from tui.screens.owners import OwnersPage
from tui.screens.vessel import ACTIONS, VesselPage
from tui.screens.vessel_forms import add_vessel, pack_options
from tui.widgets.colours import style_of
from tui.widgets.inputs import TextInput
from tui.widgets.keybar import Choices
from tui.widgets.records import RecordTable

_WIDE_FROM = 110
# How often a screen left open reloads, to show colleagues' work and the new day.
_REFRESH_SECONDS = 120


class OfficeScreen(Page):
    DEFAULT_CSS = """
    OfficeScreen #finder { height: 1; background: $panel; }
    OfficeScreen #search { width: 1fr; min-width: 24; background: $panel; }
    OfficeScreen #view { width: auto; max-width: 56; color: $text-muted; text-wrap: nowrap; }
    OfficeScreen #empty { height: 100%; padding: 1 2; display: none; }
    OfficeScreen.empty #empty { display: block; height: 4fr; }
    """
    AUTO_FOCUS = "RecordTable"
    BINDINGS: ClassVar[Keys] = [
        # Priority bindings run before the next key is handed out, so a quick typist loses none.
        SEARCH,
        Binding("f", "filter", N_("Filter")),
        Binding("o", "sort", N_("Sort")),
        Binding("s", "survey", N_("Survey"), priority=True),
        Binding("r", "do('record')", N_("Record done")),
        Binding("a", "add", N_("Add")),
        Binding("i", "import", N_("Import")),
        Binding("p", "print", N_("Print")),
        Binding("c", "calls", N_("Calls")),
        Binding("g", "agenda", N_("Agenda")),
        Binding("m,question_mark", "menu", N_("More"), key_display="m"),
        Binding("l", "language", N_("Tiếng Việt")),
        Binding("q", "app.quit", N_("Quit")),
        Binding("e", "do('edit')"),
        Binding("x", "do('extend')"),
        Binding("n", "do('findings')"),
        Binding("escape", "back"),
    ]

    def __init__(self, view: View | None = None) -> None:
        super().__init__("survey-mgr")
        self.view = view or View()
        self._first_opening = view is None
        self._only_filtering = False
        self._vessels: int | None = None

    @property
    def table(self) -> RecordTable:
        return self.query_one(RecordTable)

    def body(self) -> ComposeResult:
        yield Choices()
        with Horizontal(id="finder"):
            yield TextInput(self.view.search, _("Search: press /"), id="search", compact=True)
            yield Static(id="view")
        yield RecordTable(overview.NARROW)
        yield Static(id="empty")

    def on_mount(self) -> None:
        self.set_interval(_REFRESH_SECONDS, lambda: self.reload() if self.is_active else None)
        if self._first_opening:
            capture.offer_drafts(self)

    def on_resize(self) -> None:
        wide = self.size.width >= _WIDE_FROM
        for table in self.query(RecordTable):
            table.shown_columns = overview.WIDE if wide else overview.NARROW
            table.refresh()

    def reload(self) -> None:
        if self._only_filtering:
            # Closing the filter form needs no reload: applying a filter loads the list.
            self._only_filtering = False
            return
        register = self.register

        def read() -> tuple[dict[Standing, int], date, str | None]:
            office = api.settings.get_settings(register).office_name
            if register.is_field_file():
                office = display.joined(_("Field file"), office)
            return api.fleet.count_standings(register), register.today(), office

        self._load(keep_place=True)
        in_background(self, read, lambda found: self._show_counts(*found), latest_of="counts")

    def on_input_changed(self, event: TextInput.Changed) -> None:
        self._change(search=event.value.strip())

    def on_input_submitted(self) -> None:
        self.table.focus()

    def on_key(self, event: events.Key) -> None:
        if event.key == "down" and isinstance(self.focused, TextInput):
            self.table.focus()

    def on_record_table_filled(self) -> None:
        starred = any(line.owed[0].indicative for line in self.table.records if line and line.owed)
        words = display.joined(self.view.words, _("* indicative") if starred else None)
        self.query_one("#view", Static).update(Text(words))
        self._explain_emptiness()

    def on_record_table_opened(self) -> None:
        if line := self.table.selected:
            self._open(line.registration)

    def on_record_table_heading_clicked(self, event: RecordTable.HeadingClicked) -> None:
        self._change(sort=office_view.SORT_BY_COLUMN[event.column])

    def action_back(self) -> None:
        """Drop the search, and then the filters."""
        self.table.focus()
        if self.view.search:
            self.query_one(TextInput).value = ""
        else:
            self._change(show=ATTENTION, kind="", port="", rules="")

    def action_show(self, standing: str) -> None:
        self._change(show=ATTENTION if standing == self.view.show else standing, kind="")

    def action_sort(self) -> None:
        orders = list(SORTS)
        self._change(sort=orders[(orders.index(self.view.sort) + 1) % len(orders)])

    def action_filter(self) -> None:
        register = self.register

        def ask(found: tuple[list[str], list[api.Pack]]) -> None:
            self._only_filtering = True
            entries = _filter_entries(self.view, *found)
            self.app.push_screen(Form(_("Filter"), entries, dict, apply, accept=_("Show")))

        def apply(values: Values) -> None:
            self._change(**values)

        in_background(
            self, lambda: (api.fleet.list_ports(register), api.rules.list_packs(register)), ask
        )

    def action_do(self, name: str) -> None:
        if line := self.table.selected:
            register = self.register
            in_background(
                self,
                lambda: api.fleet.vessel_status(register, line.registration),
                lambda status: ACTIONS[name][1](self, status),
                latest_of="action",
            )

    def action_survey(self) -> None:
        if line := self.table.selected:
            capture.start_survey(self, line.registration)

    def action_add(self) -> None:
        add_vessel(self, self._open)

    def action_import(self) -> None:
        importing.import_file(self)

    def action_print(self) -> None:
        reports.fleet_reports(
            self, self.view.filters, narrowed=self.view != View(sort=self.view.sort)
        )

    def action_calls(self) -> None:
        reminders.show_call_sheet(self)

    def action_agenda(self) -> None:
        planning.show_agenda(self)

    def action_language(self) -> None:
        code = "en" if api.current_language() == "vi" else "vi"
        api.set_language(code)
        in_background(self.app, lambda: api.preferences.save_language(code))
        self.app.switch_screen(OfficeScreen(self.view))

    def action_menu(self) -> None:
        options: list[tuple[str, Action]] = [
            (_("Unfinished surveys"), lambda: capture.show_drafts(self)),
            (_("Findings"), lambda: findings.show_findings(self, None)),
            (_("Owners"), lambda: self.app.push_screen(OwnersPage())),
            (_("Reminders and calendars"), lambda: reminders.office_menu(self)),
            (_("Field work"), lambda: field.field_menu(self)),
            (_("Who changed what"), lambda: history.show_history(self, None)),
            (_("Past imports"), lambda: importing.show_imports(self)),
            (_("Backups and checks"), lambda: backups.backups_menu(self)),
            (_("Rule packs"), lambda: self.app.push_screen(setup.RulesPage())),
            (_("Settings"), lambda: setup.edit_settings(self)),
        ]
        self.app.push_screen(Menu(_("More"), options))

    def _open(self, registration: str) -> None:
        self.app.push_screen(VesselPage(registration))

    def _change(self, **changes: str) -> None:
        view = replace(self.view, **changes)
        if view != self.view:
            self.view = view
            self._load(keep_place=False)

    def _load(self, *, keep_place: bool) -> None:
        view, register = self.view, self.register
        self.table.load(
            lambda limit, offset: api.fleet.list_overview(
                register, sort=view.sort, limit=limit, offset=offset, **view.filters
            ),
            lambda: api.fleet.count_overview(register, **view.filters),
            keep_place=keep_place,
        )

    def _show_counts(self, counts: dict[Standing, int], today: date, office: str | None) -> None:
        self._vessels = sum(counts.values())
        self.retitle(display.joined("survey-mgr", show_date(today), office))
        phrases = [
            (
                Content.styled(f"{standing.label} {show_number(count)}", style_of(standing)),
                f"show('{standing}')",
            )
            for standing, count in counts.items()
            if count or standing in (Standing.UNFIT, Standing.OVERDUE)
        ]
        total = Content(_("All {count}", count=show_number(self._vessels)))
        self.query_one(Choices).offer([*phrases, (total, f"show('{EVERYTHING}')")])
        self._explain_emptiness()

    def _explain_emptiness(self) -> None:
        if self._vessels == 0:
            advice = _(
                "The register is empty.\n\nPress i to import the list that you already have (xlsx, "
                "xls or CSV), or a to add a vessel.\n\nTo look around first, quit and run "
                "“survey-mgr demo”."
            )
        elif self.view == View(sort=self.view.sort):
            advice = _("Nothing needs attention. Press / to find a vessel, or f to show others.")
        else:
            advice = _("No vessel matches. Press Esc to drop the search and the filters.")
        self.query_one("#empty", Static).update(Text(advice))
        self.set_class(self._vessels is not None and not self.table.records, "empty")


def _filter_entries(view: View, ports: list[str], packs: list[api.Pack]) -> list[Entry]:
    anything = _("Any")
    shows = [
        (_("Needs attention"), ATTENTION),
        (_("All vessels"), EVERYTHING),
        *term_options(Standing),
    ]
    return [
        Entry("show", _("State"), view.show, options=shows),
        Entry("kind", _("Kind"), view.kind, options=term_options(api.ObligationKind, anything)),
        port_entry("port", ports, anything, view.port),
        Entry("rules", _("Rules"), view.rules, options=[(anything, ""), *pack_options(packs)]),
        Entry(
            "sort",
            _("Sort"),
            view.sort,
            options=[(_(words), sort) for sort, words in SORTS.items()],
        ),
    ]

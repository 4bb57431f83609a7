"""Import a file: see which column becomes which field, change that, try it, and do it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.dom import DOMNode
from textual.widgets import Static

import survey_mgr as api
from survey_mgr import N_, _
from tui.background import in_background
from tui.display import Column
from tui.display.imports import KINDS, fitted_heading
from tui.screens.base.dialogs import Menu, Progress, warning_text, with_progress
from tui.screens.base.file_picker import FilePicker
from tui.screens.base.form import Entry, Form, Options, Values, yes_or_no
from tui.screens.base.page import BACK, Keys, ListPage, register_of
from tui.screens.importing.outcome import Outcome
from tui.screens.importing.past_imports import show_imports
from tui.screens.importing.question import QuestionMenu

# No sheet can have this name.
_ALL_SHEETS = "*"


class _ListPicker(FilePicker):
    BINDINGS: ClassVar[Keys] = [*FilePicker.BINDINGS, Binding("f2", "imports", N_("Past imports"))]

    def action_imports(self) -> None:
        show_imports(self)


def import_file(node: DOMNode) -> None:
    """Pick a file, preview its columns, and import it."""

    def look_at(file: Path) -> None:
        def show(preview: api.importing.Preview) -> None:
            if picker.is_active:
                picker.app.push_screen(ImportPage(file, preview))

        look = partial(api.importing.preview_file, file, register=register_of(picker))
        with_progress(picker, file.name, lambda _bar: look(), show)

    picker = _ListPicker(_("Import: choose a list"), api.importing.LIST_SUFFIXES, look_at)
    node.app.push_screen(picker)


@dataclass(frozen=True, slots=True)
class _Choices:
    kind: str
    sheet: str = ""
    rules: str = ""
    date_order: str = ""
    strict: str = "no"
    overwrite: str = "no"
    mapping: dict[str, str] = field(default_factory=dict)

    @property
    def one_sheet(self) -> str:
        """The sheet to show the columns of. A blank means the first that holds the list."""
        return "" if self.sheet == _ALL_SHEETS else self.sheet


@dataclass(frozen=True, slots=True)
class _Shown:
    column: api.importing.ListColumn
    becomes: str

    @property
    def heading(self) -> str:
        return self.column.heading or f"#{self.column.number}"

    @property
    def samples(self) -> str:
        return " · ".join(self.column.samples)


class ImportPage(ListPage):
    DEFAULT_CSS = """
    ImportPage #choices { height: auto; max-height: 5; padding: 0 1; }
    ImportPage #detail { height: 3; }
    """
    COLUMNS = (
        Column(N_("Heading"), lambda shown: fitted_heading(shown.heading, 32), 32),
        Column(N_("Field"), "becomes", 21),
        Column(N_("Values in the file"), "samples"),
    )
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("e", "change", N_("Change field")),
        Binding("a", "ask", show=False),
        Binding("o", "options", N_("Options")),
        Binding("t", "run(True)", N_("Dry run")),
        Binding("i,ctrl+s", "run(False)", N_("Import"), key_display="i"),
    ]

    def __init__(self, file: Path, preview: api.importing.Preview) -> None:
        super().__init__(_("Import: {file}", file=file.name))
        self._file, self._preview, self._choices = file, preview, _Choices(preview.kind)

    def body(self) -> ComposeResult:
        yield Static(self._choice_words(), id="choices")
        yield from super().body()

    def on_mount(self) -> None:
        self.call_after_refresh(self._ask_about_cells)

    def fetch(self) -> list[_Shown]:
        labels = api.importing.field_labels(self._preview.kind)
        columns = sorted(self._preview.columns, key=lambda column: column.field is None)
        unused = {True: _("(never stored)"), False: _("(ignored)")}
        return [_Shown(c, labels[c.field] if c.field else unused[c.identity]) for c in columns]

    def detail(self, record: _Shown) -> str:
        return f"{record.heading} → {record.becomes}\n{record.samples}"

    def opened(self, record: _Shown) -> None:
        column = record.column

        def give(name: str | None) -> None:
            mapping = self._choices.mapping | ({column.field: ""} if column.field else {})
            mapping |= {name: f"#{column.number}"} if name else {}
            choices = replace(self._choices, mapping=mapping)
            with_progress(self, self._file.name, lambda _bar: self._look(choices), self._adopt)

        labels = {} if column.identity else api.importing.field_labels(self._preview.kind)
        options = [(label, partial(give, name)) for name, label in labels.items()]
        self.app.push_screen(
            Menu(record.heading, [(_("(ignored)"), partial(give, None)), *options])
        )

    def action_change(self) -> None:
        if self.selected:
            self.opened(self.selected)

    def action_ask(self) -> None:
        def answer(choice: api.importing.Choice) -> None:
            choices = replace(self._choices, mapping=self._choices.mapping | choice.mapping)
            with_progress(self, self._file.name, lambda _bar: self._look(choices), answered)

        def answered(looked: tuple[_Choices, api.importing.Preview]) -> None:
            self._adopt(looked)
            self._ask_about_cells()

        if self._preview.questions and self.is_active:
            self.app.push_screen(QuestionMenu(self._preview.questions[0], answer))

    def _ask_about_cells(self) -> bool:
        """Ask unbidden what an import would pass over. A missing column stops it anyway."""
        if asking := bool(self._preview.questions and not self._preview.missing):
            self.action_ask()
        return asking

    def action_options(self) -> None:
        def submit(values: Values) -> tuple[_Choices, api.importing.Preview]:
            choices = replace(self._choices, **values)
            was = self._choices
            same = (choices.kind, choices.one_sheet) == (was.kind, was.one_sheet)
            return self._look(choices if same else replace(choices, mapping={}))

        def ask(packs: list[api.Pack]) -> None:
            entries = self._entries([(f"{pack.id}: {pack.title}", pack.id) for pack in packs])
            self.app.push_screen(Form(_("Options"), entries, submit, self._adopt))

        in_background(self, lambda: api.rules.list_packs(self.register), ask)

    def action_run(self, dry_run: bool, seen: bool = False) -> None:
        """Import. Unless they have been `seen`, the values that would change are shown first."""
        choices, register = self._choices, self.register

        def run(dry_run: bool, progress: Progress) -> api.importing.ImportSummary:
            vessels = partial(
                api.importing.import_vessels,
                rules=choices.rules or None,
                overwrite=choices.overwrite == "yes",
            )
            return (vessels if choices.kind == "vessels" else api.importing.import_surveys)(
                register,
                self._file,
                mapping=choices.mapping,
                sheet=choices.one_sheet,
                all_sheets=choices.sheet == _ALL_SHEETS,
                date_order=choices.date_order,
                strict=choices.strict == "yes",
                dry_run=dry_run,
                progress=progress,
            )

        def work(progress: Progress) -> api.importing.ImportSummary:
            unseen = not (dry_run or seen) and choices.kind == "vessels"
            if unseen and any(api.fleet.count_standings(register).values()):
                tried = run(True, progress)
                if tried.changes:
                    return tried
            return run(dry_run, progress)

        if self.is_active and (dry_run or not self._ask_about_cells()):
            with_progress(self, _("Dry run") if dry_run else _("Importing"), work, self._report)

    def _report(self, summary: api.importing.ImportSummary) -> None:
        app = self.app
        if summary.dry_run:
            app.push_screen(Outcome(summary, partial(self.action_run, False, seen=True)))
            return
        while isinstance(app.screen, ImportPage | FilePicker):
            app.pop_screen()
        app.push_screen(Outcome(summary))

    def _look(self, choices: _Choices) -> tuple[_Choices, api.importing.Preview]:
        return choices, api.importing.preview_file(
            self._file,
            choices.kind,
            mapping=choices.mapping,
            sheet=choices.one_sheet,
            date_order=choices.date_order,
            rules=choices.rules or None,
            register=self.register,
        )

    def _adopt(self, looked: tuple[_Choices, api.importing.Preview]) -> None:
        self._choices, self._preview = looked
        self.query_one("#choices", Static).update(self._choice_words())
        self.reload()

    def _entries(self, packs: Options) -> list[Entry]:
        choices, decided = self._choices, (_("as the file shows"), "")
        kinds = [(_(words), kind) for kind, words in KINDS.items()]
        sheets = [decided, *((name, name) for name in self._preview.sheets)]
        sheets += [(_("all sheets"), _ALL_SHEETS)] if len(self._preview.sheets) > 1 else []
        orders = [decided, (_("day first"), "dmy"), (_("month first"), "mdy")]
        entries = [
            Entry("kind", _("The file holds"), choices.kind, options=kinds),
            Entry("sheet", _("Sheet"), choices.sheet, options=sheets),
            Entry("rules", _("Rules"), choices.rules, options=[decided, *packs]),
            Entry("date_order", _("Date order"), choices.date_order, options=orders),
            Entry("strict", _("Strict"), choices.strict, options=yes_or_no()),
            Entry("overwrite", _("Overwrite corrections"), choices.overwrite, options=yes_or_no()),
        ]
        return [entry for entry in entries if entry.name != "sheet" or self._preview.sheets]

    def _choice_words(self) -> Text:
        choices, preview = self._choices, self._preview
        words = [_(KINDS[preview.kind])]
        sheet = _("all sheets") if choices.sheet == _ALL_SHEETS else preview.sheet
        words += [f"{_('Sheet')}: {sheet}"] if sheet else []
        words += [f"{_('Rules')}: {choices.rules}"] if choices.rules else []
        words += {"dmy": [_("day first")], "mdy": [_("month first")]}.get(choices.date_order, [])
        words += [_("Strict")] if choices.strict == "yes" else []
        words += [_("Overwrite corrections")] if choices.overwrite == "yes" else []
        warnings = []
        if preview.missing:
            labels = api.importing.field_labels(preview.kind)
            warnings.append(
                _(
                    "No column is {fields} yet. Go to its column, and press Enter.",
                    fields=", ".join(labels[name] for name in preview.missing),
                )
            )
        if preview.questions:
            warnings.append(f"{preview.questions[0].text} {_('Press a to choose.')}")
        return Text("\n").join([Text(" · ".join(words)), *map(warning_text, warnings)])

"""Setting the office up: its settings, its rule packs and its own checklist items."""

from typing import ClassVar

from rich.text import Text
from textual.binding import Binding
from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import N_, _
from tui import display
from tui.background import in_background
from tui.display import Column
from tui.display.surveys import OFFICE_ITEM_COLUMNS
from tui.screens.backups import save_second_folder, second_folder_entry
from tui.screens.base.dialogs import Message, tell, with_progress
from tui.screens.base.form import (
    Entry,
    Form,
    Values,
    changed_values,
    flag_text,
    typed_path,
    yes_or_no,
)
from tui.screens.base.page import BACK, Keys, ListPage, register_of

# Each in its own language, so that anyone can find theirs.
LANGUAGE_OPTIONS = (("Tiếng Việt", "vi"), ("English", "en"))


def edit_settings(node: DOMNode) -> None:
    register = register_of(node)

    def ask(settings: api.settings.Settings) -> None:
        labels = api.settings.setting_labels()
        entries = [_entry(name, label, getattr(settings, name)) for name, label in labels.items()]

        folder = second_folder_entry()

        def submit(values: Values) -> None:
            # First, as it is the likeliest to be refused.
            if changed_values([folder], values):
                save_second_folder(values)
            if changed := changed_values(entries, values):
                api.settings.update_settings(register, **changed)
            if values["user"] != register.actor:
                api.preferences.save_user(values["user"])
                register.actor = api.preferences.user()

        user = Entry("user", _("Your name"), register.actor)
        node.app.push_screen(
            Form(
                _("Settings"),
                [user, *entries, folder],
                submit,
                lambda _none: tell(node, _("Saved.")),
            )
        )

    in_background(node, lambda: api.settings.get_settings(register), ask)


def _entry(name: str, label: str, value: object) -> Entry:
    if isinstance(value, bool):
        return Entry(name, label, flag_text(value), options=yes_or_no())
    return Entry(
        name,
        label,
        display.cell_text(value),
        options=LANGUAGE_OPTIONS if name == "owner_language" else (),
    )


class RulesPage(ListPage):
    COLUMNS = (
        Column(N_("Id"), "id", 18),
        Column(N_("Built in"), "builtin", 8),
        Column(N_("Rules"), "title"),
    )
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("a", "add", N_("Add from a file")),
        Binding("i", "items", N_("The office's checklist items")),
    ]

    def __init__(self) -> None:
        super().__init__(_("Rule packs"))

    def fetch(self) -> list[api.Pack]:
        return api.rules.list_packs(self.register)

    def opened(self, pack: api.Pack) -> None:
        lines = [
            Text.assemble(
                (figure.title, "bold"),
                f": {figure.value}\n  {figure.clause} ({figure.basis.label})",
            )
            for figure in api.rules.pack_figures(pack)
        ]
        self.app.push_screen(Message(str(pack.title), lines))

    def action_items(self) -> None:
        self.app.push_screen(ItemsPage())

    def action_add(self) -> None:
        def checked(values: Values) -> str:
            file = typed_path(values["file"])
            api.rules.check_pack(file)
            return file

        def add(file: str) -> None:
            with_progress(
                self,
                _("Working out the dates"),
                lambda progress: api.rules.add_pack(self.register, file, progress=progress),
                self.opened,
            )

        entries = [Entry("file", _("File"), hint=_("A rule pack in TOML."))]
        self.app.push_screen(Form(_("Add from a file"), entries, checked, add))


class ItemsPage(ListPage):
    COLUMNS = OFFICE_ITEM_COLUMNS
    BINDINGS: ClassVar[Keys] = [
        BACK,
        Binding("a", "add", N_("Add from a file")),
        Binding("delete", "remove", N_("Drop its file")),
    ]

    def __init__(self) -> None:
        super().__init__(_("The office's checklist items"))

    def fetch(self) -> "list[api.checklists.OfficeItem]":
        return api.checklists.list_office_items(self.register)

    def detail(self, item: "api.checklists.OfficeItem") -> str:
        return display.joined(item.title, item.surveys, ", ".join(item.rules))

    def when_empty(self) -> str:
        return _("The office has no item of its own. Press a to add a file of them.")

    def action_add(self) -> None:
        register = self.register
        form = Form(
            _("Add from a file"),
            [Entry("file", _("File"), hint=_("The items, as TOML."))],
            lambda values: api.checklists.add_office_items(register, typed_path(values["file"])),
            lambda _items: tell(self, _("Saved.")),
        )
        self.app.push_screen(form)

    def action_remove(self) -> None:
        if not self.selected:
            return
        register, name = self.register, self.selected.file

        def remove() -> None:
            in_background(
                self,
                lambda: api.checklists.remove_office_items(register, name),
                lambda _nothing: self.reload(),
            )

        question = [_("Drop an item file. Signed surveys keep its items.")]
        self.app.push_screen(Message(name, question, accept=_("Drop its file"), then=remove))

"""The owners: correct one, or merge two."""

from functools import partial
from typing import ClassVar

from textual.binding import Binding

import survey_mgr as api
from survey_mgr import N_, _
from tui import display
from tui.background import in_background
from tui.screens.base.dialogs import Message, tell
from tui.screens.base.form import Entry, Form, Values, changed_values, flag_text, yes_or_no
from tui.screens.base.page import BACK, SEARCH, Keys, ListPage
from tui.screens.setup import LANGUAGE_OPTIONS
from tui.widgets.records import RecordTable


class OwnersPage(ListPage):
    COLUMNS = display.OWNER_COLUMNS[1:]
    SEARCHABLE = True
    BINDINGS: ClassVar[Keys] = [
        BACK,
        SEARCH,
        Binding("e", "edit", N_("Edit")),
        Binding("m", "merge", N_("Merge")),
    ]

    def __init__(self) -> None:
        super().__init__(_("Owners"))
        self._keeping: api.Owner | None = None

    def reload(self, *, keep_place: bool = True) -> None:
        page = partial(api.owners.list_owners, self.register, search=self.search)
        self.query_one(RecordTable).load(
            lambda limit, offset: page(limit=limit, offset=offset), keep_place=keep_place
        )

    def detail(self, owner: api.Owner) -> str:
        return display.joined(_named(owner), _("no reminders") if owner.opted_out else None)

    def opened(self, owner: api.Owner) -> None:
        entries = [
            Entry("name", _("Name"), owner.name),
            Entry("phone", _("Phone"), owner.phone or ""),
            Entry("email", _("E-mail"), owner.email or ""),
            Entry("address", _("Address"), owner.address or ""),
            Entry(
                "language",
                _("Language"),
                owner.language or "",
                options=[("—", ""), *LANGUAGE_OPTIONS],
            ),
            Entry("opted_out", _("No reminders"), flag_text(owner.opted_out), options=yes_or_no()),
        ]

        def submit(values: Values) -> api.Owner:
            return api.owners.edit_owner(self.register, owner.id, **changed_values(entries, values))

        self.app.push_screen(
            Form(_("Owner"), entries, submit, lambda _owner: tell(self, _("Saved.")))
        )

    def action_edit(self) -> None:
        if self.selected:
            self.opened(self.selected)

    def action_merge(self) -> None:
        kept, other = self._keeping, self.selected
        if other is None:
            return
        if kept is None or kept.id == other.id:
            self._keeping = other
            tell(
                self,
                _(
                    "{name} will be kept. Go to the other record and press m again.",
                    name=other.name,
                ),
            )
            return
        self._keeping = None

        def merge() -> None:
            in_background(
                self,
                lambda: api.owners.merge_owners(self.register, kept.id, other.id),
                lambda _owner: self.reload(),
            )

        lines = [
            _("Keep: {owner}", owner=_named(kept)),
            _("Take the vessels of: {owner}", owner=_named(other)),
        ]
        self.app.push_screen(Message(_("Merge"), lines, accept=_("Merge"), then=merge))


def _named(owner: api.Owner) -> str:
    return display.joined(owner.name, owner.phone, owner.email, owner.address)

"""Add a vessel, or edit one."""

from collections.abc import Callable, Sequence
from datetime import date

from textual.dom import DOMNode

import survey_mgr as api
from survey_mgr import _
from tui.background import in_background
from tui.screens.base.dialogs import tell
from tui.screens.base.form import (
    Entry,
    Form,
    Options,
    Values,
    changed_values,
    flag_text,
    number_text,
    term_options,
    yes_or_no,
)
from tui.screens.base.page import register_of

_OWNER_FIELDS = ("owner", "owner_email", "owner_phone", "owner_address")
# The fields that the fleet's lists need come first on the form, before the measurements.
_FIRST = (
    "registration",
    "rules",
    "name",
    *_OWNER_FIELDS,
    "port",
    "length_m",
    "notation",
    "class_expiry",
    "certificate_number",
    "certificate_expiry",
)


def add_vessel(node: DOMNode, then: Callable[[str], object]) -> None:
    """Open the form for a new vessel. `then` is given its registration once it is added."""
    register = register_of(node)

    def submit(values: Values) -> tuple[str, api.Receipt]:
        return values["registration"], api.fleet.add_vessel(register, **values)

    def added(result: tuple[str, api.Receipt]) -> None:
        then(result[0])
        tell(node, _("{registration} is added.", registration=result[0]), result[1].warnings)

    def ask(packs: list[api.Pack]) -> None:
        node.app.push_screen(Form(_("Add a vessel"), _entries(packs, None), submit, added))

    in_background(node, lambda: api.rules.list_packs(register), ask)


def edit_vessel(
    node: DOMNode,
    vessel: api.Vessel,
    only: Sequence[str] = (),
    then: Callable[[], object] | None = None,
) -> None:
    """Open the form that edits a vessel. `only` narrows it to those fields."""
    register = register_of(node)

    def saved(receipt: api.Receipt) -> None:
        if then:
            then()
        tell(node, _("Saved."), receipt.warnings)

    def ask(packs: list[api.Pack]) -> None:
        entries = [entry for entry in _entries(packs, vessel) if not only or entry.name in only]

        def submit(values: Values) -> api.Receipt:
            changed = set(changed_values(entries, values))
            if "owner" in changed:
                changed |= values.keys() & _OWNER_FIELDS
            elif changed & {"owner_phone", "owner_email"}:
                # With the name, another phone or e-mail may be a buyer's who has the seller's name.
                changed |= values.keys() & {"owner"}
            return api.fleet.edit_vessel(
                register,
                vessel.registration,
                expected=_seen(vessel, changed),
                **{name: values[name] for name in changed},
            )

        title = _("Edit {registration}", registration=vessel.registration)
        node.app.push_screen(Form(title, entries, submit, saved))

    in_background(node, lambda: api.rules.list_packs(register), ask)


def pack_options(packs: Sequence[api.Pack]) -> Options:
    return [(str(pack.title), pack.id) for pack in packs]


def _seen(vessel: api.Vessel, names: set[str]) -> Values:
    # Power is kept in kW, whichever unit it was typed in.
    return {name: getattr(vessel, name) for name in (n.replace("_hp", "_kw") for n in names)}


def _entries(packs: Sequence[api.Pack], vessel: api.Vessel | None) -> list[Entry]:
    fields = api.vessel_fields.FIELDS
    undecided = [] if vessel else [(_("Choose, unless the number ends in -TS"), "")]
    options = {
        "rules": [*undecided, *pack_options(packs)],
        "hull": term_options(api.Hull, "—"),
        "sheathed": yes_or_no("—"),
    }
    return [
        Entry(
            name,
            fields[name].label,
            _as_typed(getattr(vessel, name, None)),
            _("dd/mm/yyyy") if name.endswith("_expiry") else "",
            options.get(name, ()),
        )
        for name in dict.fromkeys([*_FIRST, *fields])
    ]


def _as_typed(value: object) -> str:
    match value:
        case None | bool():
            return flag_text(value)
        case date():
            return api.show_date(value)
        case float():
            return number_text(round(value, 2))
        case _:
            return str(value)

"""Add and edit vessels by hand."""

from collections.abc import Mapping
from typing import Any

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.queries.lookup import find_vessel, match_vessels, same_numbers
from db.queries.packs import load_packs
from db.tables.fleet import former_registrations, owners, vessels
from scheduling.common.dates import show_date
from scheduling.common.errors import EditConflict, InvalidInput, Refused
from scheduling.common.i18n import _
from scheduling.common.phones import with_zero
from scheduling.common.text import registration_key, tidy
from scheduling.model.advice import Advice, Remedy
from scheduling.values import Receipt, Vessel
from survey_mgr._shared.records.bad_cells import clear_bad_cells
from survey_mgr._shared.records.dossier import Dossier, read_expiry, read_pack
from survey_mgr._shared.records.owner_matching import OWNER_FIELDS, assign_owners
from survey_mgr.certificates import state_certificate
from survey_mgr.fleet.viewing import load_vessel, particulars_warnings
from survey_mgr.register import Register
from survey_mgr.vessel_fields import FIELDS, FieldValue, default_pack, read_fields, show_value

_CERTIFICATE_FIELDS = ("certificate_number", "certificate_expiry")


def add_vessel(register: Register, registration: str, **fields: FieldValue) -> Receipt:
    """Add a vessel.

    Args:
        register: The open register.
        registration: Its number. One that ends in -TS needs no `rules`.
        **fields: Any of `vessel_fields.FIELDS`.

    Returns:
        Its id, and any warnings.

    Raises:
        InvalidInput: A field is unknown or cannot be read, or `rules` is needed.
        Refused: The registration or the certificate's number is already in use.
    """
    values = read_fields({"registration": registration, **fields})
    values = {name: value for name, value in values.items() if value is not None}
    registration = values.pop("registration")
    with register.writing("vessel.add") as change:
        packs = load_packs(change.connection)
        rules = values.pop("rules", None) or default_pack(registration)
        if rules is None:
            raise InvalidInput(
                _(
                    "Say which rules {registration} is under: {choices}.",
                    registration=registration,
                    choices=", ".join(packs),
                ),
                "rules",
            )
        warnings = _check_free(change, registration, None)
        change.insert(
            vessels,
            registration=registration,
            registration_key=registration_key(registration),
            rules=read_pack(rules, packs).id,
        )
        row = find_vessel(change.connection, registration)
        return Receipt(row.id, (*warnings, *_apply(change, row, values)))


def edit_vessel(
    register: Register,
    registration: str,
    /,
    *,
    expected: Mapping[str, FieldValue] | None = None,
    **fields: FieldValue,
) -> Receipt:
    """Change the named fields of a vessel, and no others.

    A new `owner` is a sale: the former owner's phone and e-mail stay with them. So is the same
    `owner` with another phone or e-mail, if they have other vessels or a link. A phone or e-mail
    without `owner` corrects the present owner. A warning says which was done.

    Args:
        register: The open register.
        registration: The vessel's present or former registration.
        expected: The values that the editor saw, by field.
        **fields: Any of `vessel_fields.FIELDS`. None or a blank clears one.

    Returns:
        Its id, and any warnings.

    Raises:
        InvalidInput: A field is unknown or cannot be read.
        NotFound: No vessel has that registration.
        EditConflict: Someone has changed a field since `expected` was read.
        Refused: The new registration is in use, or the certificate cannot be changed so.
    """
    values = read_fields(fields)
    with register.writing("vessel.edit") as change:
        row = find_vessel(change.connection, registration)
        if expected:
            _check_unchanged(load_vessel(change.connection, row.id, change.today), expected, values)
        return Receipt(row.id, tuple(_apply(change, row, values)))


def _apply(change: Change, row: AnyRow, values: dict[str, Any]) -> list[str]:
    connection = change.connection
    pack = read_pack(values.get("rules", row.rules), load_packs(connection))
    for name in values.keys() & {"class_expiry", "certificate_expiry"}:
        read_expiry(values[name], name, pack, change.today)
    columns = {name: value for name, value in values.items() if name in vessels.c}
    columns["rules"] = pack.id
    warnings: list[str] = []
    if "registration" in values:
        warnings += renumber(change, row, values["registration"])
        columns["registration_key"] = registration_key(values["registration"])
    if values.get("class_expiry", row.class_expiry) != row.class_expiry:
        columns["class_expiry_entered"] = change.today if values["class_expiry"] else None
    if details := {column: values[name] for name, column in OWNER_FIELDS.items() if name in values}:
        if details.get("phone"):
            present = change.get(owners, row.owner_id) if row.owner_id else None
            owner = details.get("name", present.name if present else None)
            details["phone"] = with_zero(details["phone"], pack.id, owner)
        [columns["owner_id"]] = assign_owners(
            change,
            [(row.owner_id, details)],
            by_hand=True,
            on_note=lambda _index, _code, text: warnings.append(text),
        )
    change.update(vessels, row, **columns)
    dossier = Dossier.find(connection, values.get("registration", row.registration))
    if stated := {name: values[name] for name in _CERTIFICATE_FIELDS if name in values}:
        state_certificate(change, dossier, stated)
    clear_bad_cells(change, row.id, values)
    return [*warnings, *particulars_warnings(dossier), *_expiry_overruled(dossier, values)]


def renumber(change: Change, row: AnyRow, registration: str) -> list[str]:
    if registration_key(registration) == row.registration_key:
        return []
    warnings = _check_free(change, registration, row.id)
    change.insert(
        former_registrations,
        vessel_id=row.id,
        registration=row.registration,
        registration_key=row.registration_key,
        until=change.today,
    )
    return warnings


def _check_free(change: Change, registration: str, own_id: str | None) -> list[str]:
    connection, key = change.connection, registration_key(registration)
    found = match_vessels(connection, [registration], "id").get(registration, [])
    others = [row for row in found if row.id != own_id]
    alike = same_numbers(connection, vessels, [registration]).get(registration, [])
    holders = [row for row in others if row.registration_key == key]
    holders += [row for row in alike if row.id != own_id]
    if holders:
        raise Refused(
            _(
                "{registration} is already in the register. Edit it, or use another number.",
                registration=holders[0].registration,
            )
        )
    return [
        _(
            "{registration} was once the number of {other}; it now finds this vessel.",
            registration=registration,
            other=other.registration,
        )
        for other in others
    ]


def _check_unchanged(
    vessel: Vessel, expected: Mapping[str, FieldValue], values: Mapping[str, Any]
) -> None:
    for name, seen in read_fields(expected).items():
        now = getattr(vessel, name)
        # An earlier release may have stored Ð, which `expected` is read without.
        now = tidy(now) if type(now) is str else now
        if now != seen and now != values.get(name, seen):
            raise EditConflict(
                _(
                    "Someone else has changed {field} of {registration} to “{value}”. Nothing was "
                    "saved; open the vessel again.",
                    field=FIELDS[name].label,
                    registration=vessel.registration,
                    value=show_value(now),
                )
            )


def _expiry_overruled(dossier: Dossier, values: Mapping[str, Any]) -> list[str]:
    in_force = dossier.schedule().class_expiry
    if values.get("class_expiry", in_force) == in_force:
        return []
    return [
        Advice.of(
            _(
                "The surveys on record put the class expiry at {day}. If that is wrong, void the "
                "survey that sets it, and record it again.",
                day=show_date(in_force),
            ),
            Remedy.EXPLAIN,
        )
    ]

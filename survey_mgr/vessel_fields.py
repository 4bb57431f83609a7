"""The fields of a vessel that people fill in: their names, labels and limits."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from scheduling.common.dates import show_date
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import N_, _, show_number
from scheduling.common.text import number_key, registration_key
from scheduling.model.particulars import KW_PER_HP
from scheduling.model.terms import Hull, Term
from survey_mgr import entry

__all__ = ["FIELDS", "FieldValue", "VesselField", "show_value"]

FieldValue = str | float | bool | date | None


@dataclass(frozen=True, slots=True)
class VesselField:
    """One field: its name, its English label (`message`), and the function that checks a value."""

    name: str
    message: str
    reader: Callable[[object, str], Any] = entry.read_text

    @property
    def label(self) -> str:
        return _(self.message)

    def read(self, value: object) -> Any:
        try:
            return self.reader(value, self.name)
        except InvalidInput as error:
            raise entry.relabelled(error, self.label) from None


def _registration(value: object, field: str) -> str:
    text = entry.required(entry.read_text(value, field, 60), field)
    if not any(character.isalnum() for character in registration_key(text)):
        raise entry.refusal(field, value, _("a registration needs a letter or a digit."))
    return text


def _measure(most: float) -> Callable[[object, str], float | None]:
    # Lists write 0 for a measure that is not known.
    return lambda value, field: entry.read_number(value, field, 0, most) or None


FIELDS = {
    field.name: field
    for field in (
        VesselField("registration", N_("Registration"), _registration),
        VesselField("name", N_("Vessel name")),
        VesselField("rules", N_("Rules")),
        VesselField("notation", N_("Class notation")),
        VesselField("imo", N_("IMO number")),
        VesselField("call_sign", N_("Call sign")),
        VesselField("port", N_("Port")),
        VesselField("province", N_("Province")),
        VesselField("purpose", N_("Purpose")),
        VesselField("gear", N_("Gear")),
        VesselField("hull", N_("Hull"), partial(entry.read_term, Hull)),
        VesselField("sheathed", N_("Sheathed"), entry.read_flag),
        VesselField("built", N_("Year built"), partial(entry.read_whole, least=1800, most=2199)),
        VesselField("length_m", N_("Length (m)"), _measure(500)),
        VesselField("waterline_m", N_("Waterline (m)"), _measure(500)),
        VesselField("breadth_m", N_("Breadth (m)"), _measure(100)),
        VesselField("depth_m", N_("Depth (m)"), _measure(50)),
        VesselField("draught_m", N_("Draught (m)"), _measure(50)),
        VesselField("tonnage", N_("Tonnage"), _measure(500_000)),
        VesselField("power_kw", N_("Power (kW)"), partial(entry.read_number, most=150_000)),
        VesselField("power_hp", N_("Power (hp)"), partial(entry.read_number, most=200_000)),
        VesselField("crew", N_("Crew"), partial(entry.read_whole, most=999)),
        VesselField("passengers", N_("Passengers"), partial(entry.read_whole, most=9999)),
        VesselField("owner", N_("Owner")),
        VesselField("owner_email", N_("Owner's e-mail"), entry.read_email),
        VesselField("owner_phone", N_("Owner's phone")),
        VesselField("owner_address", N_("Owner's address")),
        VesselField("class_expiry", N_("Class expiry"), entry.read_date),
        VesselField("certificate_number", N_("Certificate number")),
        VesselField("certificate_expiry", N_("Certificate expiry"), entry.read_date),
    )
}


def read_fields(given: Mapping[str, object]) -> dict[str, Any]:
    """Check the values given for a vessel's fields, and turn horsepower into kW."""
    for name in given.keys() - FIELDS.keys():
        raise entry.refusal("field", name, _("write one of: {choices}.", choices=", ".join(FIELDS)))
    values = {name: FIELDS[name].read(value) for name, value in given.items()}
    if "power_hp" in values:
        horsepower = values.pop("power_hp")
        if values.get("power_kw") is None:
            values["power_kw"] = None if horsepower is None else kw_from_hp(horsepower)
    return values


def kw_from_hp(horsepower: float) -> float:
    return round(horsepower * KW_PER_HP, 3)


def default_pack(registration: str) -> str | None:
    """Give the rule pack that a registration implies: only -TS, a fishing vessel's, implies one."""
    fishing = (
        number_key(registration).endswith("TS") and not registration.rstrip(".")[-3:].isalpha()
    )
    return "tcvn-7111" if fishing else None


def show_value(value: object) -> str:
    """Format any field's value for people to read, in the current language.

    Args:
        value: Text, a number, a date, a flag, a term, a list of these, or None.

    Returns:
        The text to show, which is empty for None.
    """
    match value:
        case None:
            return ""
        case Term():
            return value.label
        case bool():
            return _("yes") if value else _("no")
        case date():
            return show_date(value)
        case float():
            return show_number(value)
        case tuple() | list():
            return ", ".join(map(show_value, value))
        case _:
            return str(value)

"""The units that lists measure in, and their spellings without case, accents or punctuation."""

import re

from survey_mgr.importing.columns.fields import POWER_FIELDS
from survey_mgr.vessel_fields import FIELDS

LENGTH_FIELDS = tuple(name for name in FIELDS if name.endswith("_m"))

METRES_IN = {"m": 1, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
_LENGTHS = {
    "m": "m, met, mt, mts, mtr, mtrs, metre, metres, meter, meters, metros",
    "cm": "cm",
    "mm": "mm",
    "ft": "ft, feet, foot, fot, pies",
}
# The kinds of horsepower differ by 1.4%, and the register keeps one.
_POWERS = {
    "power_kw": "kw, k w, kilowatt, kilowatts",
    "power_hp": "cv, c v, hp, h p, ps, bhp, b h p, shp, mhp, ch, pk, hk, ml, ma luc,"
    "suc ngua, ngua, horsepower, horse power, metric horsepower, brake horsepower",
}


def _by_spelling(units: dict[str, str]) -> dict[str, str]:
    return {word.strip(): unit for unit, words in units.items() for word in words.split(",")}


# The fields that are numbers, each with the unit that a spelling means.
UNITS = {
    **dict.fromkeys(LENGTH_FIELDS, _by_spelling(_LENGTHS)),
    **dict.fromkeys(POWER_FIELDS, _by_spelling(_POWERS)),
    **dict.fromkeys(("crew", "passengers"), _by_spelling({"": "nguoi, khach, persons, people"})),
    "tonnage": _by_spelling({"": "gt, rt, grt"}),
}


def spelling(text: str) -> str:
    """Reduce a folded unit, such as “(h.p.)”, to its spelling in `UNITS`."""
    return " ".join(re.findall(r"[^\W_]+", text))


def unit_named(key: str, field: str) -> str | None:
    """Find the unit of this field among a heading's words. None if they name none, or two."""
    named = units_named(key, field)
    return named.pop() if len(named) == 1 else None


def units_named(key: str, field: str) -> set[str]:
    return {unit for word, unit in UNITS.get(field, {}).items() if f" {word} " in f" {key} "}

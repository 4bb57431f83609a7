"""Warn of imported vessels that are outside their rules' scope, or whose particulars are odd."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from scheduling.common.i18n import _, show_number
from scheduling.model.terms import Hull
from scheduling.notation import parse_notation
from scheduling.packs import Pack
from scheduling.packs.descriptions import scope_warnings
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing.vessel_matching import Listed

_SCOPE = ("length_m", "waterline_m", "passengers", "hull")
# Lengths as multiples of the breadth: from a round basket boat to beyond any canoe.
_STUBBIEST, _SLIMMEST = 1, 12
_LONGEST_IN_WOOD = 60


def warn_of_particulars(tally: Tally, listed: Iterable[Listed], packs: Mapping[str, Pack]) -> None:
    """Warn only of vessels that the list adds or changes, so a repeated import stays quiet."""

    @cache
    def unparsed(notation: str, rules: str) -> str | None:
        return parse_notation(notation, packs[rules].family).warning

    @cache
    def outside(rules: str, *particulars: Any) -> list[str]:
        return scope_warnings(packs[rules], **dict(zip(_SCOPE, particulars, strict=True)))

    for vessel in listed:
        if vessel.row and not vessel.changed:
            continue
        given = vessel.values.get
        for warning in outside(vessel.rules, *map(given, _SCOPE)):
            tally.warn(vessel.lines[0], "outside-scope", warning)
        if doubt := _absurd_length(vessel.values, packs[vessel.rules]):
            tally.warn(vessel.lines[0], "absurd-length", doubt, "length_m")
        if (notation := given("notation")) and (doubt := unparsed(notation, vessel.rules)):
            tally.warn(vessel.lines[0], "notation", doubt)


def _absurd_length(values: Mapping[str, Any], pack: Pack) -> str | None:
    length, breadth = values.get("length_m"), values.get("breadth_m")
    if not length:
        return None
    if breadth and not _STUBBIEST <= length / breadth <= _SLIMMEST:
        return _(
            "a length of {length} m does not fit a breadth of {breadth} m. Check both, and their "
            "units.",
            length=show_number(length),
            breadth=show_number(breadth),
        )
    limit = pack.scope and (pack.scope.under_length_m or pack.scope.max_waterline_m)
    wooden = Hull.WOOD in (values.get("hull"), *((pack.scope and pack.scope.hulls) or ()))
    if (limit and length > 2 * limit) or (wooden and length > _LONGEST_IN_WOOD):
        return _(
            "{length} m is too long for such a vessel. Check whether it is in feet, or has lost "
            "its decimal mark.",
            length=show_number(length),
        )
    return None

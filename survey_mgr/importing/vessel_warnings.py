"""Warn of imported vessels that are outside their rules' scope or have an unreadable notation."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from scheduling.notation import parse_notation
from scheduling.packs import Pack
from scheduling.packs.descriptions import scope_warnings
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.vessel_matching import Listed

_SCOPE = ("length_m", "waterline_m", "passengers", "hull")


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
        if (notation := given("notation")) and (doubt := unparsed(notation, vessel.rules)):
            tally.warn(vessel.lines[0], "notation", doubt)

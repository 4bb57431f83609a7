"""Read and validate a rule pack."""

import re
import tomllib
from collections.abc import Callable, Collection, Mapping
from dataclasses import MISSING, fields, replace
from functools import cache
from pathlib import Path
from typing import Any

from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import Words, _
from scheduling.common.text import one_line
from scheduling.model.terms import Basis, Hull
from scheduling.packs import model
from scheduling.packs.model import Pack, Rule

MAX_PACK_BYTES = 100_000
_BUILTIN_IDS = ("tcvn-7111", "qcvn-03", "qcvn-84", "tcvn-6259-8a", "wooden-seagoing", "harmonised")
_REQUIRED = ("cycle", "annual", "docking", "certificate")

Check = Callable[[Any], Any]


class _Fault(Exception):
    """What is wrong at one key; `parse_pack` adds the file's name."""


def _whole(least: int, most: int, step: int = 1) -> Check:
    def check(value: object) -> int:
        if type(value) is not int or not least <= value <= most:
            raise _Fault(_("write a whole number from {least} to {most}", least=least, most=most))
        if value % step:
            raise _Fault(_("write a multiple of {step}", step=step))
        return value

    return check


def _one_of(choices: Collection[str]) -> Check:
    def check(value: object) -> str:
        for choice in choices:
            if choice == value:
                return choice
        raise _Fault(_("write one of: {choices}", choices=", ".join(choices)))

    return check


def _metres(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value <= 500:
        raise _Fault(_("write a length in metres, above 0 and up to 500"))
    return value


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _Fault(_("write true or false"))
    return value


def _text(value: object) -> str:
    if not isinstance(value, str) or not 0 < len(one_line(value)) <= 200:
        raise _Fault(_("write up to 200 characters of text in quotes"))
    return one_line(value)


def _pack_id(value: object) -> str:
    if not isinstance(value, str) or not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,35}", value):
        raise _Fault(_("write up to 36 lower-case letters, digits and dashes in quotes"))
    return value


def _title(value: object) -> Words:
    if isinstance(value, dict) and value.keys() == {"en", "vi"}:
        return Words(_text(value["en"]), _text(value["vi"]))
    raise _Fault(_("give both title.en and title.vi"))


def _hulls(value: object) -> tuple[Hull, ...]:
    return tuple(map(_one_of(list(Hull)), value if isinstance(value, list) else [value]))


_SOURCE: dict[str, Check] = {"basis": _one_of(list(Basis)), "clause": _text}
_WINDOW: dict[str, Check] = {"before": _whole(0, 6), "after": _whole(0, 6)}
_LIMIT: dict[str, Check] = {
    "months": _whole(0, 12),
    "days": _whole(0, 366),
    "to_anniversary": _flag,
}
_SECTIONS: dict[str, tuple[type[Rule], dict[str, Check]]] = {
    "cycle": (model.Cycle, {"months": _whole(24, 120, step=12)}),
    "annual": (model.Window, _WINDOW),
    "intermediate": (model.Window, _WINDOW),
    "docking": (
        model.DockingInterval,
        {"months": _whole(1, 120), "sheathed_months": _whole(1, 120)},
    ),
    "docking_extension": (model.ExtensionLimit, _LIMIT),
    "special_extension": (model.ExtensionLimit, _LIMIT),
    "certificate": (model.CertificateTerm, {"lasts": _one_of(("year", "next-survey", "class"))}),
    "exemption": (model.Exemption, {"under_length_m": _metres}),
    "scope": (
        model.Scope,
        {
            "under_length_m": _metres,
            "max_waterline_m": _metres,
            "max_passengers": _whole(0, 10_000),
            "hulls": _hulls,
        },
    ),
    "withdrawal": (Rule, {}),
}


@cache
def builtin_sources() -> dict[str, str]:
    folder = Path(__file__).parent / "builtin"
    return {id: (folder / f"{id}.toml").read_text(encoding="utf-8") for id in _BUILTIN_IDS}


@cache
def builtin_packs() -> Mapping[str, Pack]:
    return {
        id: replace(parse_pack(source, id), family=id, builtin=True)
        for id, source in builtin_sources().items()
    }


def parse_pack(source: str, name: str) -> Pack:
    """Build a pack from TOML. `name` is what an error calls the file."""
    try:
        return _build(tomllib.loads(source))
    except (ValueError, RecursionError) as error:
        raise InvalidInput(
            _("{file} is not valid TOML: {detail}. Correct that line.", file=name, detail=error)
        ) from None
    except _Fault as fault:
        raise InvalidInput(f"{name}: {fault}.") from None


def _build(data: dict[str, Any]) -> Pack:
    _only_known(data, ["id", "title", "extends", *_SECTIONS], "")
    base = None
    if "extends" in data:
        base = builtin_packs()[_take(data, "extends", _one_of(_BUILTIN_IDS))]
    id = _take(data, "id", _pack_id)
    title = base.title if base and "title" not in data else _take(data, "title", _title)
    sections: dict[str, Any] = {
        name: _section(name, data.get(name), getattr(base, name, None)) for name in _SECTIONS
    }
    # A pack that replaces a built-in one keeps its notation and checklists.
    family = base.family if base else id if id in _BUILTIN_IDS else "harmonised"
    pack = Pack(id=id, title=title, family=family, builtin=False, **sections)
    if pack.intermediate and pack.cycle.months < 48:
        raise _Fault(
            _(
                "cycle.months: an intermediate survey needs a cycle of 48 months or more; "
                "lengthen it, or write intermediate = false"
            )
        )
    return pack


def _section(name: str, data: object, inherited: Rule | None) -> Rule | None:
    if data is None or data is False:
        rule = inherited if data is None else None
        if rule is None and name in _REQUIRED:
            raise _Fault(_("{key} is missing; add it", key="[" + name + "]"))
        return rule
    if not isinstance(data, dict):
        raise _Fault(_("{key}: write it as a section, [{key}]", key=name))
    kind, figures = _SECTIONS[name]
    checks = figures | _SOURCE
    _only_known(data, checks, f"{name}.")
    # A changed figure must not borrow the clause and basis of the one that it replaces.
    needed = _SOURCE if inherited else [f.name for f in fields(kind) if f.default is MISSING]
    values = {key: _take(data, key, checks[key], f"{name}.") for key in [*data, *needed]}
    if kind is model.ExtensionLimit and values.keys() & {"months", "days"}:
        values = {"months": 0, "days": 0} | values
    rule = replace(inherited, **values) if inherited else kind(**values)
    if isinstance(rule, model.ExtensionLimit) and bool(rule.months) == bool(rule.days):
        raise _Fault(_("{key}: give either months or days", key=name))
    return rule


def _take(data: Mapping[str, Any], key: str, check: Check, prefix: str = "") -> Any:
    if key not in data:
        raise _Fault(_("{key} is missing; add it", key=prefix + key))
    try:
        return check(data[key])
    except _Fault as fault:
        raise _Fault(f"{prefix}{key} = {data[key]!r:.60}: {fault}") from None


def _only_known(data: Mapping[str, Any], known: Collection[str], prefix: str) -> None:
    for key in data:
        if key not in known:
            raise _Fault(
                _("{key} is not known; use one of: {keys}", key=prefix + key, keys=", ".join(known))
            )

"""Read and validate a rule pack."""

from collections.abc import Mapping
from dataclasses import MISSING, fields, replace
from functools import cache
from pathlib import Path
from typing import Any

from scheduling.common.i18n import _
from scheduling.common.toml_validation import (
    Check,
    Table,
    flag,
    identifier,
    list_of,
    number,
    one_of,
    text,
    whole_number,
    words,
)
from scheduling.model.terms import Basis, Hull
from scheduling.packs import model
from scheduling.packs.model import Pack, Rule

MAX_PACK_BYTES = 100_000
_MAX_TEXT = 200
_BUILTIN_IDS = ("tcvn-7111", "qcvn-03", "qcvn-84", "tcvn-6259-8a", "wooden-seagoing", "harmonised")
_REQUIRED = ("cycle", "annual", "docking", "certificate")

_METRES = number(500, zero=False)
_SOURCE: dict[str, Check[Any]] = {"basis": one_of(list(Basis)), "clause": text(_MAX_TEXT)}
_WINDOW: dict[str, Check[Any]] = {"before": whole_number(0, 6), "after": whole_number(0, 6)}
_LIMIT: dict[str, Check[Any]] = {
    "months": whole_number(0, 12),
    "days": whole_number(0, 366),
    "to_anniversary": flag,
}
_SECTIONS: dict[str, tuple[type[Rule], dict[str, Check[Any]]]] = {
    "cycle": (model.Cycle, {"months": whole_number(24, 120, step=12)}),
    "annual": (model.Window, _WINDOW),
    "intermediate": (model.Window, _WINDOW),
    "docking": (
        model.DockingInterval,
        {"months": whole_number(1, 120), "sheathed_months": whole_number(1, 120)},
    ),
    "docking_extension": (model.ExtensionLimit, _LIMIT),
    "special_extension": (model.ExtensionLimit, _LIMIT),
    "certificate": (model.CertificateTerm, {"lasts": one_of(("year", "next-survey", "class"))}),
    "exemption": (model.Exemption, {"under_length_m": _METRES}),
    "scope": (
        model.Scope,
        {
            "under_length_m": _METRES,
            "max_waterline_m": _METRES,
            "max_passengers": whole_number(0, 10_000),
            "hulls": list_of(one_of(list(Hull)), empty=True),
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
    file = Table.parse(source, name)
    file.allow_only(["id", "title", "extends", *_SECTIONS])
    extends = file.optional("extends", one_of(_BUILTIN_IDS), None)
    base = builtin_packs()[extends] if extends else None
    id = file.required("id", identifier(36))
    both = words(_MAX_TEXT, both=True)
    title = file.optional("title", both, base.title) if base else file.required("title", both)
    sections: dict[str, Any] = {
        key: _section(file, key, getattr(base, key, None)) for key in _SECTIONS
    }
    # A pack that replaces a built-in one keeps its notation and checklists.
    family = base.family if base else id if id in _BUILTIN_IDS else "harmonised"
    pack = Pack(id=id, title=title, family=family, builtin=False, **sections)
    if pack.intermediate and pack.cycle.months < 48:
        remedy = _(
            "an intermediate survey needs a cycle of 48 months or more; "
            "lengthen it, or write intermediate = false"
        )
        raise file.refusal("cycle.months", remedy, pack.cycle.months)
    return pack


def _section(file: Table, name: str, inherited: Rule | None) -> Rule | None:
    data = file.data.get(name)
    if data is None or data is False:
        rule = inherited if data is None else None
        if rule is None and name in _REQUIRED:
            raise file.refusal(name, _("every pack needs it; add the section [{key}]", key=name))
        return rule
    if not isinstance(data, dict):
        raise file.refusal(name, _("write it as a section, [{key}]", key=name), data)
    kind, figures = _SECTIONS[name]
    checks = figures | _SOURCE
    section = Table(data, file.location, f"{name}.")
    section.allow_only(checks)
    # A changed figure must not borrow the clause and basis of the one that it replaces.
    needed = _SOURCE if inherited else [f.name for f in fields(kind) if f.default is MISSING]
    values = {key: section.required(key, checks[key]) for key in [*data, *needed]}
    if kind is model.ExtensionLimit and values.keys() & {"months", "days"}:
        values = {"months": 0, "days": 0} | values
    rule = replace(inherited, **values) if inherited else kind(**values)
    if isinstance(rule, model.ExtensionLimit) and bool(rule.months) == bool(rule.days):
        raise file.refusal(name, _("give either months or days"))
    return rule

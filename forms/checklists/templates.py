"""Items and figures as the data files give them, before they are fitted to a vessel."""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from forms.checklists.checklist import Item, Method
from forms.checklists.figures import Figure, Input, Scaling
from forms.checklists.vessel_facts import Condition
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import Words, _
from scheduling.model.terms import Basis, SurveyKind

FAMILIES = ("tcvn-7111", "qcvn-03", "qcvn-84", "tcvn-6259-8a", "wooden-seagoing", "harmonised")
_DATA = Path(__file__).parent / "data"


@dataclass(frozen=True, slots=True, kw_only=True)
class Case:
    """One line of a figure's rule. With no limit it gives only its note; with neither, no figure.

    A minimum that is worked out is (`of` × `times` + `plus`) × `share`, and at least `floor`.
    With `rows`, `of` is first looked up: it takes the last row that it reaches.
    """

    when: Condition = field(default_factory=dict, compare=False)
    clause: str | None = field(default=None, compare=False)
    minimum: float | None = None
    maximum: float | None = None
    of: str | None = None
    rows: tuple[tuple[float, float], ...] = ()
    times: float = 1
    plus: float = 0
    share: float = 1
    floor: float = 0
    assumed: bool = False
    note: Words | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class FigureTemplate:
    """The first case that fits decides. Each doubt that fits makes the figure indicative."""

    figure: Figure
    cases: tuple[Case, ...] = ()
    doubts: tuple[Case, ...] = ()
    building: bool = False
    spacing: Input | None = None
    """For planks: the spacing of their supports, whose standard is `frames` frame spaces."""
    frames: int = 1
    overall_length_stands_in: Words | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class ItemTemplate:
    """An item with the surveys and the vessels that it is for."""

    item: Item
    methods: Mapping[SurveyKind, tuple[Method, ...]]
    assumed_for: frozenset[SurveyKind] = frozenset()
    when: Condition = field(default_factory=dict)
    rules: tuple[str, ...] = ()
    figures: tuple[FigureTemplate, ...] = ()


@cache
def pack_items(family: str) -> tuple[ItemTemplate, ...]:
    """Two templates may share an id: the first that a survey calls for is the one on its list."""
    if family not in FAMILIES:
        message = _(
            "There are no checklists for “{family}”. Use one of: {families}.",
            family=family,
            families=", ".join(FAMILIES),
        )
        raise InvalidInput(message, "family")
    pack = _read(family)
    templates = [each for name in pack.get("items_from", ()) for each in _items(name, family)]
    templates += _items(family, family)
    figures = [(row["item"], _figure(row, pack)) for row in pack.get("figure", ())]
    notes = pack.get("item_notes", {})
    return tuple(
        replace(
            each,
            item=replace(each.item, note=_words(notes.get(each.item.id)) or each.item.note),
            figures=tuple(figure for item_id, figure in figures if item_id == each.item.id),
        )
        for each in templates
    )


@cache
def sections() -> dict[str, Words]:
    """The sections in their order on a list."""
    return {name: Words(**words) for name, words in _read("sections").items()}


@cache
def _read(name: str) -> dict[str, Any]:
    return tomllib.loads((_DATA / f"{name}.toml").read_text(encoding="utf-8"))


def _words(row: Mapping[str, str] | None) -> Words | None:
    return Words(**row) if row else None


def _items(name: str, family: str) -> Iterator[ItemTemplate]:
    data = _read(name)
    borrowed = family not in data.get("text_for", [family])
    not_in_text = [kind for kind in SurveyKind if not kind.traits.checklist_in_text]
    assumed_for = frozenset(map(SurveyKind, [*not_in_text, *data.get("assumed_for", ())]))
    for row in data.get("item", ()):
        item = Item(
            id=row["id"],
            section=sections()[row["section"]],
            title=Words(**row["title"]),
            methods=(),
            clause=row.get("clause") or data["clause"],
            basis=Basis.ASSUMED if borrowed else Basis(row.get("basis", "text")),
            takes_thickness=row.get("thickness", False),
            note=_words(row.get("note")),
        )
        yield ItemTemplate(
            item=item, methods=_methods(row), assumed_for=assumed_for, when=row.get("when", {})
        )


def _methods(row: Mapping[str, Any]) -> dict[SurveyKind, tuple[Method, ...]]:
    columns = {
        "special": row.get("special") or row["docking"],
        "annual": row.get("annual"),
        "docking": row.get("docking"),
    }
    return {
        kind: tuple(map(Method, letters.split()))
        for column, letters in columns.items()
        for kind in SurveyKind
        if letters and kind.traits.checklist == column
    }


def _figure(row: Mapping[str, Any], pack: Mapping[str, Any]) -> FigureTemplate:
    scaling = row.get("scaling")
    figure = Figure(
        id=row["id"],
        label=Words(**row["label"]),
        unit=row["unit"],
        clause=row["clause"],
        basis=Basis(row.get("basis", "text")),
        minimum=row.get("minimum"),
        maximum=row.get("maximum"),
        exclusive=row.get("exclusive", False),
        scaling=scaling and Scaling(**scaling | {"input": _input(scaling["input"], pack)}),
        note=_note(row, pack),
    )
    return FigureTemplate(
        figure=figure,
        cases=tuple(_case(case, pack) for case in row.get("cases", ())),
        doubts=tuple(_case(pack["doubts"][name], pack) for name in row.get("doubts", ())),
        building=row.get("building", False),
        spacing=_input(row["spacing"], pack) if "spacing" in row else None,
        frames=row.get("frames", 1),
        overall_length_stands_in=_words(pack.get("overall_length_stands_in")),
    )


def _input(name: str, pack: Mapping[str, Any]) -> Input:
    row = pack["inputs"][name]
    return Input(name, Words(**row["label"]), row["unit"])


def _note(row: Mapping[str, Any], pack: Mapping[str, Any]) -> Words | None:
    return _words(pack["notes"][row["note"]]) if "note" in row else None


def _case(row: Mapping[str, Any], pack: Mapping[str, Any]) -> Case:
    values = {**row, "note": _note(row, pack)}
    if column := values.pop("column", None):
        table = pack["table"]
        at = table["columns"].index(column)
        values |= {"of": table["columns"][0], "rows": tuple((r[0], r[at]) for r in table["rows"])}
    return Case(**values)

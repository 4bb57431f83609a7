"""An office's own checklist items, read from TOML."""

from collections.abc import Collection, Iterable

from forms.checklists.checklist import Item, Method
from forms.checklists.figures import Figure
from forms.checklists.templates import (
    FAMILIES,
    FigureTemplate,
    ItemTemplate,
    pack_items,
    sections,
)
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import Words, _
from scheduling.common.toml_validation import (
    Check,
    Choice,
    Table,
    flag,
    identifier,
    list_of,
    number,
    one_of,
    text,
    words,
)
from scheduling.model.terms import Basis, Hull, SurveyKind

MAX_ITEM_FILE_BYTES = 256 * 1024
_MAX_ITEMS = 200
_TEXT = text(300)
_WORDS = words(300, both=False)
_LIMIT = number(10**9, zero=True)
_KEYS = (
    *("id", "title", "methods", "surveys", "section", "rules", "hull", "engine"),
    *("minimum", "maximum", "unit", "clause", "basis", "note", "thickness"),
)
_USUAL_SURVEYS = tuple(k for k in SurveyKind if k.traits.checklist in ("special", "annual"))


def parse_office_items(
    toml: str, *, source: str = "TOML", packs: Iterable[str] = ()
) -> tuple[ItemTemplate, ...]:
    """Check an item file. `source` names it in errors; `packs` are the office's own packs' ids."""
    known_packs = list(dict.fromkeys([*FAMILIES, *packs]))
    taken = {each.item.id for family in FAMILIES for each in pack_items(family)}
    templates = []
    for row in _rows(toml, source):
        template = _template(row, known_packs)
        if (id := template.item.id) in taken:
            raise row.refusal("id", _("another item has this id; choose a new one"), id)
        taken.add(id)
        templates.append(template)
    return tuple(templates)


def _rows(toml: str, source: str) -> list[Table]:
    if len(toml.encode("utf-8", "replace")) > MAX_ITEM_FILE_BYTES:
        size = MAX_ITEM_FILE_BYTES // 1024
        raise InvalidInput(
            _("{file} is over {size} KB. Split it into smaller files.", file=source, size=size)
        )
    file = Table.parse(toml, source)
    for key, value in file.data.items():
        if (
            key != "item"
            or not isinstance(value, list)
            or not all(isinstance(row, dict) for row in value)
        ):
            raise file.refusal(
                key, _("start each item with the line [[item]], and put nothing else in")
            )
    rows = file.data.get("item", [])
    if len(rows) > _MAX_ITEMS:
        raise file.refusal(
            "item", _("a file holds {most} items at most; split it", most=_MAX_ITEMS)
        )
    return [
        Table(row, _("{source}, item {number}", source=source, number=count))
        for count, row in enumerate(rows, 1)
    ]


def _template(row: Table, packs: list[str]) -> ItemTemplate:
    row.allow_only(_KEYS)
    item = Item(
        id=row.required("id", identifier(40)),
        section=row.optional("section", _section, sections()["office"]),
        title=row.required("title", _WORDS),
        methods=row.required("methods", _some_of(list(Method))),
        clause=row.optional("clause", _TEXT, ""),
        basis=row.optional("basis", one_of(list(Basis)), Basis.ASSUMED),
        takes_thickness=row.optional("thickness", flag, False),
        note=row.optional("note", _WORDS, None),
    )
    when: dict[str, object] = {}
    if "hull" in row:
        when["hull"] = list(row.required("hull", _some_of(list(Hull))))
    if "engine" in row:
        when["engine"] = row.required("engine", flag)
    kinds = row.optional("surveys", _some_of(list(SurveyKind)), _USUAL_SURVEYS)
    if SurveyKind.DOCKING in kinds:
        kinds += tuple(k for k in SurveyKind if k.includes(SurveyKind.DOCKING) and k not in kinds)
    return ItemTemplate(
        item=item,
        methods=dict.fromkeys(kinds, item.methods),
        when=when,
        rules=row.optional("rules", _some_of(packs), ()),
        figures=_figures(row, item),
    )


def _figures(row: Table, item: Item) -> tuple[FigureTemplate, ...]:
    minimum, maximum = row.optional("minimum", _LIMIT, None), row.optional("maximum", _LIMIT, None)
    if minimum is None and maximum is None:
        if "unit" in row:
            raise row.refusal("unit", _("add a minimum or a maximum, or leave the unit out"))
        return ()
    if minimum is not None and maximum is not None and minimum > maximum:
        raise row.refusal("minimum", _("it is above the maximum; swap them"), minimum)
    figure = Figure(
        id=item.id,
        label=item.title,
        unit=row.required("unit", _TEXT),
        clause=item.clause,
        basis=item.basis,
        minimum=minimum,
        maximum=maximum,
    )
    return (FigureTemplate(figure=figure),)


def _section(value: object) -> Words:
    known = sections().get(value) if isinstance(value, str) else None
    return known or _WORDS(value)


def _some_of(choices: Collection[Choice]) -> Check[tuple[Choice, ...]]:
    """Check for one or more choices, in any case, and drop repeats."""
    check = list_of(one_of(choices, loosely=True))
    return lambda value: tuple(dict.fromkeys(check(value)))

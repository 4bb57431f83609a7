"""An office's own checklist items, read from TOML."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from typing import Any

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
from scheduling.common.text import fold, one_line
from scheduling.model.terms import Basis, Hull, SurveyKind

MAX_ITEM_FILE_BYTES = 256 * 1024
_MAX_ITEMS = 200
_MAX_TEXT = 300
_MAX_LIMIT = 10**9
_ID = re.compile(r"[a-z0-9][a-z0-9-]{0,39}")
_KEYS = (
    *("id", "title", "methods", "surveys", "section", "rules", "hull", "engine"),
    *("minimum", "maximum", "unit", "clause", "basis", "note", "thickness"),
)
_USUAL_SURVEYS = ["initial", "special", "intermediate", "annual"]


def parse_office_items(
    text: str, *, source: str = "TOML", packs: Iterable[str] = ()
) -> tuple[ItemTemplate, ...]:
    """Check an item file. `source` names it in errors; `packs` are the office's own packs' ids."""
    try:
        rows = _rows(text)
    except InvalidInput as error:
        raise InvalidInput(f"{source}: {error}") from None
    known_packs = list(dict.fromkeys([*FAMILIES, *packs]))
    taken = {each.item.id for family in FAMILIES for each in pack_items(family)}
    templates = []
    for number, row in enumerate(rows, 1):
        try:
            templates.append(_template(row, taken, known_packs))
        except InvalidInput as error:
            place = _("{source}, item {number}", source=source, number=number)
            raise InvalidInput(f"{place}: {error}", error.field) from None
        taken.add(row["id"])
    return tuple(templates)


def _rows(text: str) -> list[dict[str, Any]]:
    if len(text.encode("utf-8", "replace")) > MAX_ITEM_FILE_BYTES:
        size = MAX_ITEM_FILE_BYTES // 1024
        raise InvalidInput(_("An item file may be {size} KB at most. Shorten it.", size=size))
    try:
        # Notepad starts a UTF-8 file with a byte-order mark.
        data = tomllib.loads(text.removeprefix("\ufeff"))
    except (ValueError, RecursionError) as error:
        raise InvalidInput(_("This is not valid TOML. Correct it: {why}", why=error)) from None
    rows = data.pop("item", [])
    if data or not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise InvalidInput(_("Start each item with the line [[item]], and put nothing else in."))
    if len(rows) > _MAX_ITEMS:
        raise InvalidInput(_("An item file may hold {most} items at most.", most=_MAX_ITEMS))
    return rows


def _template(row: Mapping[str, Any], taken: set[str], packs: list[str]) -> ItemTemplate:
    for key in row:
        _choice(key, key, _KEYS)
    item = Item(
        id=_id(row.get("id"), taken),
        section=_section(row.get("section", "office")),
        title=_words(row.get("title"), "title"),
        methods=tuple(map(Method, _choices(row.get("methods"), "methods", Method))),
        clause=_text(row["clause"], "clause") if "clause" in row else "",
        basis=Basis(_choice(row.get("basis", "assumed"), "basis", Basis)),
        takes_thickness=_flag(row.get("thickness", False), "thickness"),
        note=_words(row["note"], "note") if "note" in row else None,
    )
    when: dict[str, object] = {}
    if "hull" in row:
        when["hull"] = _choices(row["hull"], "hull", Hull)
    if "engine" in row:
        when["engine"] = _flag(row["engine"], "engine")
    kinds = _choices(row.get("surveys", _USUAL_SURVEYS), "surveys", SurveyKind)
    if SurveyKind.DOCKING in kinds:
        kinds += [SurveyKind.INITIAL, SurveyKind.SPECIAL]
    return ItemTemplate(
        item=item,
        methods={SurveyKind(kind): item.methods for kind in kinds},
        when=when,
        rules=tuple(_choices(row["rules"], "rules", packs)) if "rules" in row else (),
        figures=_figures(row, item),
    )


def _figures(row: Mapping[str, Any], item: Item) -> tuple[FigureTemplate, ...]:
    if not row.keys() & {"minimum", "maximum", "unit"}:
        return ()
    minimum, maximum = _limit(row, "minimum"), _limit(row, "maximum")
    if minimum is None and maximum is None:
        raise InvalidInput(_("A unit needs a minimum or a maximum beside it."), "unit")
    if minimum is not None and maximum is not None and minimum > maximum:
        raise InvalidInput(_("The minimum is above the maximum. Swap them."), "minimum")
    figure = Figure(
        id=item.id,
        label=item.title,
        unit=_text(row.get("unit"), "unit"),
        clause=item.clause,
        basis=item.basis,
        minimum=minimum,
        maximum=maximum,
    )
    return (FigureTemplate(figure=figure),)


def _id(value: object, taken: set[str]) -> str:
    if not isinstance(value, str) or not _ID.fullmatch(value):
        message = _('Give an id of up to 40 small letters, digits and dashes, as in id = "vms".')
        raise InvalidInput(message, "id")
    if value in taken:
        raise InvalidInput(_("Another item has the id “{id}”. Choose a new one.", id=value), "id")
    return value


def _section(value: object) -> Words:
    known = sections().get(value) if isinstance(value, str) else None
    return known or _words(value, "section")


def _words(value: object, key: str) -> Words:
    """One text serves both languages, unless it is given as {en = "…", vi = "…"}."""
    if not isinstance(value, dict) or not value:
        return Words(_text(value, key), _text(value, key))
    texts = {_choice(code, key, ("en", "vi")): _text(text, key) for code, text in value.items()}
    return Words(texts.get("en") or texts["vi"], texts.get("vi") or texts["en"])


def _text(value: object, key: str) -> str:
    if not isinstance(value, str) or not 0 < len(one_line(value)) <= _MAX_TEXT:
        message = _("{key}: give text in quotes, up to {most} characters.", key=key, most=_MAX_TEXT)
        raise InvalidInput(message, key)
    return one_line(value)


def _flag(value: object, key: str) -> bool:
    if not isinstance(value, bool):
        raise InvalidInput(_("{key}: write true or false, with no quotes.", key=key), key)
    return value


def _limit(row: Mapping[str, Any], key: str) -> float | None:
    value: float | None = row.get(key)
    if value is not None and not (type(value) in (int, float) and 0 <= value <= _MAX_LIMIT):
        message = _("{key}: write a number from 0 to a billion, with no quotes.", key=key)
        raise InvalidInput(message, key)
    return value


def _choices(value: object, key: str, allowed: Iterable[str]) -> list[str]:
    values = value if isinstance(value, list) else [value]
    if value is None or not values:
        message = _("{key}: list one or more of {choices}.", key=key, choices=", ".join(allowed))
        raise InvalidInput(message, key)
    return list(dict.fromkeys(_choice(each, key, allowed, loosely=True) for each in values))


def _choice(value: object, key: str, allowed: Iterable[str], *, loosely: bool = False) -> str:
    for choice in allowed:
        if value == choice or (loosely and fold(str(value)) == fold(choice)):
            return choice
    message = _(
        "“{value}” is not known here. Use one of: {choices}.",
        value=one_line(str(value))[:40],
        choices=", ".join(allowed),
    )
    raise InvalidInput(message if value == key else f"{key}: {message}", key)

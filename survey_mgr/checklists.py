"""The checklist of a vessel and a visit, and the office's own items."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from sqlalchemy import Connection, select

from db.queries.packs import load_packs
from db.tables.inspections import item_files
from forms.checklists.building import build_checklist
from forms.checklists.checklist import Checklist, Item, Method
from forms.checklists.figures import Figure, Input
from forms.checklists.office_items import MAX_ITEM_FILE_BYTES, parse_office_items
from forms.checklists.rows import checklist_rows
from forms.checklists.templates import ItemTemplate
from scheduling.common.errors import InvalidInput, NotFound
from scheduling.common.i18n import Words, _
from scheduling.common.text import one_line
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import SurveyKind
from survey_mgr import entry
from survey_mgr._shared.files import StrPath, full_path, read_text_file
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.register import Register

__all__ = [
    "Checklist",
    "Figure",
    "Input",
    "Item",
    "Method",
    "OfficeItem",
    "add_office_items",
    "checklist_rows",
    "get_checklist",
    "list_office_items",
    "remove_office_items",
]


@dataclass(frozen=True, slots=True, kw_only=True)
class OfficeItem:
    file: str
    """The name that its file is kept under."""
    id: str
    title: Words
    methods: tuple[Method, ...]
    surveys: tuple[SurveyKind, ...]
    rules: tuple[str, ...]
    """Empty for every pack."""


def get_checklist(
    register: Register,
    registration: str,
    kinds: str | Iterable[str],
    *,
    items: Iterable[str] | None = None,
) -> Checklist:
    """Build one checklist for all the kinds of a visit, fitted to the vessel.

    Args:
        register: The open register.
        registration: The vessel's registration.
        kinds: The kinds of survey: one, several, or text joined by +.
        items: The ids picked for an occasional survey. Without them, an occasional survey alone
            gives all that can be picked.

    Returns:
        The items by section, with their figures worked out.

    Raises:
        InvalidInput: The kinds are unknown, do not go together or have no items, or the picked
            items do not fit them.
        NotFound: No vessel has that registration.
    """
    with register.reading() as connection:
        return checklist_for(connection, Dossier.find(connection, registration), kinds, items)


def add_office_items(register: Register, file: StrPath) -> list[OfficeItem]:
    """Keep an item file in the register, replacing any with the same name.

    Args:
        register: The open register.
        file: The TOML file.

    Returns:
        The file's items.

    Raises:
        FileError: The file cannot be read.
        InvalidInput: It has no item, a faulty item, or an id that is already in use.
    """
    source, name = read_text_file(file, MAX_ITEM_FILE_BYTES), _kept_as(full_path(file).name)
    with register.writing("items.add") as change:
        packs = " ".join(load_packs(change.connection))
        templates = _parsed(source, str(file), packs)
        if not templates:
            raise InvalidInput(
                _("{file} has no item. Start each with [[item]].", file=file), "file"
            )
        others = {each.id: each.file for each in _listed(change.connection) if each.file != name}
        for id in (template.item.id for template in templates):
            if id in others:
                message = _(
                    "The item file “{name}” already has the id “{id}”. Choose another id, or "
                    "remove that file.",
                    name=others[id],
                    id=id,
                )
                raise InvalidInput(message, "file")
        change.put(item_files, name, source=source, packs=packs)
        return [each for each in _listed(change.connection) if each.file == name]


def list_office_items(register: Register) -> list[OfficeItem]:
    """List the office's own checklist items.

    Args:
        register: The open register.

    Returns:
        The items, by the name of their file.
    """
    with register.reading() as connection:
        return _listed(connection)


def remove_office_items(register: Register, name: str) -> None:
    """Remove an item file. Surveys that start from now on do not have its items.

    Args:
        register: The open register.
        name: The name that the file is kept under.

    Raises:
        NotFound: No item file has that name.
    """
    with register.writing("items.remove") as change:
        row = change.get(item_files, _kept_as(name))
        if row is None:
            message = Advice.of(
                _("No item file is kept as “{name}”.", name=one_line(name)), Remedy.LIST_ITEM_FILES
            )
            raise NotFound(message)
        change.delete(item_files, row)


def checklist_for(
    connection: Connection,
    dossier: Dossier,
    kinds: str | Iterable[str],
    only: Iterable[str] | None = None,
) -> Checklist:
    return build_checklist(
        dossier.particulars,
        dossier.pack.family,
        entry.read_visit(kinds),
        extra_items=[template for _name, template in _templates(connection)],
        only=[only] if isinstance(only, str) else only,
    )


def _kept_as(name: str) -> str:
    return one_line(name).lower().removesuffix(".toml")


def _templates(connection: Connection) -> list[tuple[str, ItemTemplate]]:
    rows = connection.execute(select(item_files).order_by(item_files.c.id))
    return [(row.id, each) for row in rows for each in _parsed(row.source, row.id, row.packs)]


def _listed(connection: Connection) -> list[OfficeItem]:
    return [
        OfficeItem(
            file=name,
            id=template.item.id,
            title=template.item.title,
            methods=template.item.methods,
            surveys=tuple(template.methods),
            rules=template.rules,
        )
        for name, template in _templates(connection)
    ]


@lru_cache(maxsize=32)
def _parsed(source: str, name: str, packs: str) -> tuple[ItemTemplate, ...]:
    return parse_office_items(source, source=name, packs=packs.split())

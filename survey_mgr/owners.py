"""Owners: list, edit and merge."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import ColumnElement, Connection, func, select

from db.engine.bulk import AnyRow, AnySelect
from db.queries.fleet_lists import Selection, by_code_point
from db.queries.lookup import find_record, vessel_or_none
from db.queries.values import from_row
from db.tables.derived import summaries
from db.tables.fleet import owners, vessels
from scheduling.common.errors import NotFound, Refused
from scheduling.common.i18n import _
from scheduling.common.phones import with_zero
from scheduling.model.advice import Remedy
from scheduling.values import Owner
from survey_mgr import entry
from survey_mgr._shared.records.owner_matching import name_key
from survey_mgr.register import Register

__all__ = ["edit_owner", "get_owner", "list_owners", "merge_owners"]

_READERS: dict[str, Callable[[object, str], Any]] = {
    "name": lambda value, field: entry.required(entry.read_text(value, field), field),
    "email": entry.read_email,
    "phone": entry.read_text,
    "address": entry.read_text,
    "language": entry.read_language,
    "opted_out": lambda value, field: bool(entry.read_flag(value, field)),
}


def list_owners(
    register: Register, *, search: str | None = None, limit: int | None = None, offset: int = 0
) -> list[Owner]:
    """List the owners who have a vessel.

    Args:
        register: The open register.
        search: Keep the owners of the vessels that this text finds, as in the list of vessels.
        limit: The most to list; all by default.
        offset: How many to skip first.

    Returns:
        The owners by name, each with their number of vessels.

    Raises:
        InvalidInput: `search`, `limit` or `offset` cannot be read.
    """
    selection = Selection(search=entry.read_text(search, "search"))
    query = select(owners, _fleet_size())
    query = query.limit(entry.read_whole(limit, "limit")).offset(entry.read_whole(offset, "offset"))
    with register.reading() as connection:
        query = of_owners_found(connection, query, selection)
        return [from_row(Owner, row) for row in connection.execute(query)]


def get_owner(register: Register, owner: str) -> Owner:
    """Find one owner.

    Args:
        register: The open register.
        owner: The owner's whole or short id, or the registration of one of their vessels.

    Returns:
        The owner. For a record that was merged into another, the one that was kept.

    Raises:
        NotFound: There is no such owner or vessel, or the vessel has no owner.
    """
    with register.reading() as connection:
        return load_owner(connection, find_owner(connection, owner).id)


def edit_owner(register: Register, owner: str, /, **fields: str | bool | None) -> Owner:
    """Change an owner's details, for all their vessels.

    Args:
        register: The open register.
        owner: The owner's whole or short id, or the registration of one of their vessels.
        **fields: Any of `name`, `email`, `phone`, `address`, `language` and `opted_out` (of
            reminders). A blank clears a field.

    Returns:
        The owner after the change.

    Raises:
        NotFound: There is no such owner or vessel, or the vessel has no owner.
        InvalidInput: A field is unknown, a value cannot be read, or the name is blank.
    """
    for name in fields.keys() - _READERS.keys():
        raise entry.refusal(
            "field", name, _("write one of: {choices}.", choices=", ".join(_READERS))
        )
    values = {name: _READERS[name](value, name) for name, value in fields.items()}
    if "name" in values:
        values["name_key"] = name_key(values["name"])
    with register.writing("owner.edit") as change:
        row = find_owner(change.connection, owner)
        if phone := values.get("phone"):
            rules = select(vessels.c.rules).where(vessels.c.owner_id == row.id)
            packs = change.connection.scalars(rules.order_by(vessels.c.id))
            values["phone"] = with_zero(phone, packs.first() or "", values.get("name", row.name))
        change.update(owners, row, **values)
        return load_owner(change.connection, row.id)


def merge_owners(register: Register, keep: str, absorb: str) -> Owner:
    """Merge two records of one person. The one kept takes the other's vessels.

    Args:
        register: The open register.
        keep: The owner to keep, by id or by the registration of one of their vessels.
        absorb: The other owner, named in the same way. Their details fill the kept one's blanks.

    Returns:
        The owner who was kept.

    Raises:
        NotFound: Either owner cannot be found.
        Refused: Both name the same owner.
    """
    with register.writing("owner.merge") as change:
        connection = change.connection
        kept, absorbed = find_owner(connection, keep), find_owner(connection, absorb)
        if kept.id == absorbed.id:
            raise Refused(
                _("Both are the same owner, {name}. Name two different ones.", name=kept.name)
            )
        for vessel in connection.execute(
            select(vessels).where(vessels.c.owner_id == absorbed.id)
        ).all():
            change.update(vessels, vessel, owner_id=kept.id)
        earlier = connection.execute(
            select(owners).where(owners.c.merged_into == absorbed.id)
        ).all()
        for row in absorbed, *earlier:
            change.update(owners, row, merged_into=kept.id)
        names = (*_READERS, "name_key")
        change.update(
            owners,
            kept,
            **{n: getattr(kept, n) or getattr(absorbed, n) for n in names if getattr(absorbed, n)},
        )
        return load_owner(connection, kept.id)


def find_owner(connection: Connection, owner: str) -> AnyRow:
    if vessel := vessel_or_none(connection, owner):
        if vessel.owner_id is None:
            raise NotFound(
                _(
                    "{registration} has no owner on record. Enter one first.",
                    registration=vessel.registration,
                )
            )
        owner = vessel.owner_id
    row = find_record(connection, owners, owner, Remedy.LIST_OWNERS)
    return (
        find_record(connection, owners, row.merged_into, Remedy.LIST_OWNERS)
        if row.merged_into
        else row
    )


def of_owners_found(connection: Connection, query: AnySelect, selection: Selection) -> AnySelect:
    """Keep a query to the owners of the selected vessels: exact matches first, then by name."""
    inexact = selection.inexact_words(summaries)
    order = [] if inexact is None else [func.min(inexact).label("inexact")]
    found = (
        select(vessels.c.owner_id, summaries.c.owner_order, *order)
        .join(summaries, summaries.c.vessel_id == vessels.c.id)
        .where(selection.condition(summaries))
        .group_by(vessels.c.owner_id, summaries.c.owner_order)
        .subquery()
    )
    name, id = (by_code_point(connection, key) for key in (found.c.owner_order, owners.c.id))
    query = query.join(found, found.c.owner_id == owners.c.id)
    return query.order_by(*([found.c.inexact] if order else []), name.nulls_last(), id)


def load_owner(connection: Connection, id: str) -> Owner:
    return from_row(
        Owner, connection.execute(select(owners, _fleet_size()).where(owners.c.id == id)).one()
    )


def _fleet_size() -> ColumnElement[int]:
    return select(func.count()).where(vessels.c.owner_id == owners.c.id).label("vessels")

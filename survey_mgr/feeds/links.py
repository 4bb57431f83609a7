"""Make, show and revoke owners' links. Writes bypass `Change`, so no secret is journalled."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from hashlib import sha256

from sqlalchemy import Connection, delete, exists, select

from db.engine.bulk import AnyRow, AnySelect, insert_rows, rows_where_in
from db.journal.change import Change
from db.queries.fleet_lists import Selection
from db.queries.meta import CHECKED_OUT, get_meta
from db.tables.fleet import owners, vessels
from db.tables.reminders import owner_links
from scheduling.common.errors import NotFound, Refused, RegisterError
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from survey_mgr import entry
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.owners import find_owner, of_owners_found
from survey_mgr.register import Register

DEFAULT_HOST, DEFAULT_PORT = "127.0.0.1", 8000
PAGE_PATH = "/o/{secret}"
CALENDAR_PATH = PAGE_PATH + "/calendar.ics"
# 128 bits. In hex, since chat apps cut a link short at a final dash or underscore.
_SECRET_BYTES = 16


@dataclass(frozen=True, slots=True, kw_only=True)
class Link:
    owner_id: str
    owner: str
    phone: str | None
    page: str | None = field(repr=False)
    """The address of the owner's page. None once the link is revoked, as is `calendar`."""
    calendar: str | None = field(repr=False)
    public: bool
    """Whether a public address is set. Without one, the link is to this computer."""
    revoked: bool
    changed: date
    changed_by: str


@entry.reads_flags
def make_link(register: Register, owner: str, *, replace: bool = False) -> Link:
    """Give an owner's link, making one if they have none in force.

    Args:
        register: The open register.
        owner: The owner's whole or short id, or the registration of one of their vessels.
        replace: Make a new link even if there is one. The old one stops working.

    Returns:
        The link, with the addresses of its page and its calendar.

    Raises:
        NotFound: There is no such owner or vessel, or the vessel has no owner.
        Refused: The register is a field file.
    """
    with register.writing("link.make") as change:
        refuse_field_file(change.connection)
        id = find_owner(change.connection, owner).id
        present = _load(change.connection, id)
        if present and not (present.revoked or replace):
            return present
        change.connection.execute(delete(owner_links).where(owner_links.c.owner_id == id))
        _insert(change, [id])
        return entry.required(_load(change.connection, id), "owner")


def revoke_link(register: Register, owner: str) -> Link:
    """End an owner's link. They get no other until `make_link` is called for them.

    Args:
        register: The open register.
        owner: The owner's whole or short id, or the registration of one of their vessels.

    Returns:
        The revoked link, which has no addresses.

    Raises:
        NotFound: There is no such owner or vessel, or the vessel has no owner.
        Refused: The register is a field file.
    """
    with register.writing("link.revoke") as change:
        refuse_field_file(change.connection)
        id = find_owner(change.connection, owner).id
        change.connection.execute(delete(owner_links).where(owner_links.c.owner_id == id))
        change.connection.execute(
            owner_links.insert().values(owner_id=id, changed=change.today, changed_by=change.actor)
        )
        return entry.required(_load(change.connection, id), "owner")


def get_link(register: Register, owner: str) -> Link:
    """Find an owner's link, without making one.

    Args:
        register: The open register.
        owner: The owner's whole or short id, or the registration of one of their vessels.

    Returns:
        The link, which may be a revoked one.

    Raises:
        NotFound: The owner cannot be found, or has never had a link.
        Refused: The register is a field file.
    """
    with register.reading() as connection:
        refuse_field_file(connection)
        row = find_owner(connection, owner)
        if link := _load(connection, row.id):
            return link
    raise NotFound(Advice.of(_("{name} has no link.", name=row.name), Remedy.MAKE_LINK))


def list_links(
    register: Register, *, search: str | None = None, limit: int | None = None
) -> list[Link]:
    """List the links of the owners who have a vessel, revoked ones too.

    Args:
        register: The open register.
        search: Keep the owners of the vessels that this text finds, as in the list of vessels.
        limit: The most to list; all by default.

    Returns:
        The links, by their owners' names.

    Raises:
        InvalidInput: `search` or `limit` cannot be read.
    """
    selection = Selection(search=entry.read_text(search, "search"))
    with register.reading() as connection:
        base = load_settings(connection).public_url
        query = of_owners_found(connection, _links(), selection)
        rows = connection.execute(query.limit(entry.read_whole(limit, "limit")))
        return [_link(row, base) for row in rows]


def ensure_links(register: Register, owner_ids: Iterable[str | None] | None = None) -> int:
    """Make a link for each owner of a vessel who has never had one.

    It writes, so call it before opening a transaction.

    Args:
        register: The open register.
        owner_ids: The whole ids of the owners to consider; all owners by default.

    Returns:
        How many links were made. That is 0 if no public address is set, or if the register is a
        field file or cannot be written.
    """
    wanted = None if owner_ids is None else set(filter(None, owner_ids))
    with register.reading() as connection:
        if not _never_linked(connection, wanted):
            return 0
    try:
        with register.writing("link.make") as change:
            return give_links(change, wanted)
    except RegisterError:
        return 0


def give_links(change: Change, owner_ids: Iterable[str] | None) -> int:
    """Do what `ensure_links` does, inside a transaction that is already open."""
    missing = _never_linked(change.connection, owner_ids)
    _insert(change, missing)
    return len(missing)


def public_link(connection: Connection, owner_id: str | None) -> str | None:
    """The address of the owner's page, where they have a link and a public address is set."""
    return public_links(connection, [owner_id]).get(owner_id or "")


def public_links(connection: Connection, owner_ids: Iterable[str | None]) -> dict[str, str]:
    """Give `public_link` for many owners, by id. Owners who have none are left out."""
    base = _public_address(connection)
    if base is None:
        return {}
    query = _links().where(owner_links.c.secret.is_not(None))
    rows = rows_where_in(connection, query, owners.c.id, set(filter(None, owner_ids)))
    return {row.owner_id: base + PAGE_PATH.format(secret=row.secret) for row in rows}


def owner_with_secret(connection: Connection, secret: str) -> AnyRow | None:
    """Find a link's owner. A merged owner's link is dead: it was not given to the one kept."""
    query = (
        select(owners)
        .join(owner_links)
        .where(owner_links.c.secret_hash == _hashed(secret), owners.c.merged_into.is_(None))
    )
    return None if get_meta(connection, CHECKED_OUT) else connection.execute(query).first()


def refuse_field_file(connection: Connection) -> None:
    if get_meta(connection, CHECKED_OUT):
        raise Refused(
            _("This is a field file. Reminders and links come from the office's register alone.")
        )


def _public_address(connection: Connection) -> str | None:
    return None if get_meta(connection, CHECKED_OUT) else load_settings(connection).public_url


def _never_linked(connection: Connection, owner_ids: Iterable[str] | None) -> list[str]:
    if _public_address(connection) is None:
        return []
    query = select(owners.c.id).where(
        exists().where(vessels.c.owner_id == owners.c.id),
        ~exists().where(owner_links.c.owner_id == owners.c.id),
    )
    if owner_ids is None:
        return list(connection.scalars(query))
    return [row.id for row in rows_where_in(connection, query, owners.c.id, owner_ids)]


def _insert(change: Change, owner_ids: list[str]) -> None:
    made = {id: secrets.token_hex(_SECRET_BYTES) for id in owner_ids}
    rows = [
        (id, secret, _hashed(secret), change.today, change.actor) for id, secret in made.items()
    ]
    insert_rows(change.connection, owner_links, owner_links.c.keys(), rows)


def _hashed(secret: str) -> str:
    return sha256(secret.encode(errors="replace")).hexdigest()


def _links() -> AnySelect:
    return (
        select(owner_links, owners.c.name, owners.c.phone)
        .join(owners)
        .where(owners.c.merged_into.is_(None))
    )


def _load(connection: Connection, owner_id: str) -> Link | None:
    row = connection.execute(_links().where(owners.c.id == owner_id)).first()
    return _link(row, load_settings(connection).public_url) if row else None


def _link(row: AnyRow, public_url: str | None) -> Link:
    base = public_url or f"http://{DEFAULT_HOST}:{DEFAULT_PORT}"
    return Link(
        owner_id=row.owner_id,
        owner=row.name,
        phone=row.phone,
        page=row.secret and base + PAGE_PATH.format(secret=row.secret),
        calendar=row.secret and base + CALENDAR_PATH.format(secret=row.secret),
        public=public_url is not None,
        revoked=row.secret is None,
        changed=row.changed,
        changed_by=row.changed_by,
    )

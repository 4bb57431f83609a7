"""Give a list's vessels their owners, without reverting a correction or a sale."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from sqlalchemy import select

from db.engine.bulk import AnyRow, batches, rows_where_in
from db.journal.change import Change
from db.tables.fleet import owners
from scheduling.common.i18n import _
from scheduling.common.text import fold
from scheduling.model.advice import Advice, Remedy
from survey_mgr._shared.records.owner_matching import (
    OWNER_FIELDS,
    Details,
    assign_owners,
    contact_keys,
    name_key,
)
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing.corrections import Corrections, owners_edited_by_hand
from survey_mgr.importing.writing.existing_records import by_id
from survey_mgr.importing.writing.value_changes import note_change, warn_kept
from survey_mgr.importing.writing.vessel_matching import Listed

# A vessel, and the tally of the sheet that lists it.
OnSheet = tuple[Tally, Listed]


def write_owners(change: Change, listed: Iterable[OnSheet], overwrite: bool) -> None:
    """Add and update the owners, and put each vessel's `owner_id` among its values."""
    owned = [pair for pair in listed if not OWNER_FIELDS.keys().isdisjoint(pair[1].values)]
    any_stored = change.connection.scalar(select(owners.c.id).limit(1))
    news, before = _with_news(change, owned) if any_stored else ([], {})
    if news and not overwrite:
        past = _Past(change, news, before)
        for tally, vessel in news:
            past.keep_corrections(tally, vessel)
        owned = [pair for pair in owned if _details(pair[1])]
    if news:
        keys = {name_key(vessel.values.get("owner")) for _tally, vessel in news}
        namesakes = rows_where_in(change.connection, select(owners), owners.c.name_key, keys)
        before |= {row.id: row for row in namesakes}
    updated: set[str] = set()
    claims = [(_present(vessel), _details(vessel)) for _tally, vessel in owned]

    def note(index: int, code: str, text: str) -> None:
        tally, vessel = owned[index]
        tally.warn(vessel.lines[0], code, text, "owner")

    ids = assign_owners(change, claims, on_update=updated.add, on_note=note)
    for (_tally, vessel), id in zip(owned, ids, strict=True):
        vessel.values["owner_id"] = id
        vessel.changed = id in updated
    _note_changes(change, owned, before)


def _present(vessel: Listed) -> str | None:
    return vessel.row.owner_id if vessel.row else None


def _details(vessel: Listed) -> Details:
    return {column: vessel.values[f] for f, column in OWNER_FIELDS.items() if f in vessel.values}


def _with_news(change: Change, owned: list[OnSheet]) -> tuple[list[OnSheet], dict[str, AnyRow]]:
    """Find the vessels whose owner is not stored as listed, and their present owners by id."""
    news: list[OnSheet] = []
    present: dict[str, AnyRow] = {}
    for batch in batches(owned):
        stored = by_id(change.connection, owners, {id for _t, v in batch if (id := _present(v))})
        for tally, vessel in batch:
            row = stored.get(_present(vessel) or "")
            if not (row and _details(vessel).items() <= row._asdict().items()):
                news.append((tally, vessel))
                present |= {row.id: row} if row else {}
    return news, present


class _Past:
    """Who owned these vessels before, and what those owners' details were."""

    def __init__(self, change: Change, news: list[OnSheet], present: dict[str, AnyRow]) -> None:
        connection = change.connection
        stored = [vessel.id for _tally, vessel in news if vessel.row]
        self._of_vessels = Corrections(connection, stored)
        sellers = {id for each in stored for id in self._of_vessels.former(each, "owner_id")}
        edited = owners_edited_by_hand(connection)
        self._owners = by_id(connection, owners, sellers | edited) | present
        self._of_owners = Corrections(connection, sellers | edited)
        self._edited_by_name = defaultdict(list)
        for owner in (self._owners[id] for id in sorted(edited)):
            for key in self._names(owner) if not owner.merged_into else ():
                self._edited_by_name[key].append(owner)

    def keep_corrections(self, tally: Tally, vessel: Listed) -> None:
        """Take out of the vessel's values whatever would put an earlier owner or detail back."""
        details, present = _details(vessel), self._owners.get(_present(vessel) or "")
        if text := self._sale(vessel, details, present):
            advice = Advice.of(text, Remedy.OVERWRITE_CORRECTIONS)
            tally.warn(vessel.lines[0], "owner-kept", advice, "owner", details.get("name"))
            for field in OWNER_FIELDS:
                vessel.values.pop(field, None)
        elif owner := self._meant(details, present):
            for field, column in OWNER_FIELDS.items():
                kept, listed = getattr(owner, column), details.get(column)
                if listed not in (None, kept) and self._of_owners.replaced(
                    owner.id, column, listed
                ):
                    warn_kept(tally, vessel, field, kept, listed)
                    del vessel.values[field]
                    vessel.values |= {field: kept} if kept else {}

    def _sale(self, vessel: Listed, details: Details, present: AnyRow | None) -> str | None:
        """Say why the owner stays, if the list would or might hand the vessel back."""
        if seller := self._seller(vessel, details, present):
            return _(
                "its owner stays {kept}: the list's {listed} is a former owner.",
                kept=_named(present),
                listed=_named(seller),
            )
        # A field file lacks the former owners, so there any other name may be one of theirs.
        unknown = set(self._of_vessels.former(vessel.id, "owner_id")) - self._owners.keys()
        name = details.get("name")
        if unknown and name and not (present and name_key(name) in self._names(present)):
            return _(
                "its owner stays {kept}: it was sold, and the list's {listed} may be the seller.",
                kept=_named(present),
                listed=name,
            )
        return None

    def _seller(self, vessel: Listed, details: Details, present: AnyRow | None) -> AnyRow | None:
        """Find the vessel's former owner, if the list means that one and not the present one."""
        key = name_key(details.get("name"))
        for id in reversed(self._of_vessels.former(vessel.id, "owner_id")):
            former = self._owners.get(id)
            if not former or (present and present.id in (id, former.merged_into)):
                continue
            if key and not self._may_be_named(former, key, details):
                continue
            if key and not (present and key in self._names(present)):
                return former
            if self._fits(former, details) and not (present and self._fits(present, details)):
                return former
        return None

    def _may_be_named(self, owner: AnyRow, key: str, details: Details) -> bool:
        """Accents tell two names apart, unless one has none or a contact is shared."""
        return any(
            name == key or name.isascii() or key.isascii() or self._fits(owner, details)
            for name in self._names(owner)
            if fold(name) == fold(key)
        )

    def _meant(self, details: Details, present: AnyRow | None) -> AnyRow | None:
        """Find the stored owner whom the details are of, though they may be out of date."""
        key = name_key(details.get("name"))
        if present and (not key or key in self._names(present)):
            return present
        namesakes = self._edited_by_name.get(key, ())
        return next((o for o in namesakes if self._contacts(o) & contact_keys(details)), None)

    def _fits(self, owner: AnyRow, details: Details) -> bool:
        if contacts := contact_keys(details):
            return bool(contacts & self._contacts(owner))
        return details.get("address") in set(self._ever(owner, "address"))

    def _names(self, owner: AnyRow) -> set[str]:
        return set(map(name_key, self._ever(owner, "name")))

    def _contacts(self, owner: AnyRow) -> set[str]:
        ever = ({c: value} for c in ("phone", "email") for value in self._ever(owner, c))
        return {key for details in ever for key in contact_keys(details)}

    def _ever(self, owner: AnyRow, column: str) -> Iterator[str]:
        return filter(None, [getattr(owner, column), *self._of_owners.former(owner.id, column)])


def _note_changes(change: Change, owned: list[OnSheet], before: dict[str, AnyRow]) -> None:
    changed = [
        (tally, vessel)
        for tally, vessel in owned
        if vessel.changed or (vessel.row and vessel.row.owner_id != vessel.values["owner_id"])
    ]
    ids = {id for _t, v in changed for id in (_present(v), v.values["owner_id"]) if id}
    after = by_id(change.connection, owners, ids)
    for tally, vessel in changed:
        new_id = vessel.values["owner_id"]
        # A new vessel can change the details of an owner who has others.
        old_id = vessel.row.owner_id if vessel.row else new_id
        old, new = before.get(old_id) or after.get(old_id), after.get(new_id)
        for field, column in OWNER_FIELDS.items():
            was, now = (row and (getattr(row, column) or None) for row in (old, new))
            note_change(tally, vessel, field, was, now)
        if old and new and old.id != new.id and name_key(old.name) not in ("", name_key(new.name)):
            text = _(
                "its owner changes from {seller} to {buyer}. Edit the vessel if the list is "
                "out of date.",
                seller=old.name,
                buyer=new.name,
            )
            tally.warn(vessel.lines[0], "owner-changed", text, "owner")


def _named(owner: AnyRow | None) -> str:
    if owner is None:
        return "—"
    return f"{owner.name} ({owner.phone})" if owner.phone else str(owner.name)

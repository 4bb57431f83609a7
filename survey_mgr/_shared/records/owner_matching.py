"""Decide which owner a vessel's owner fields mean.

One owner is the same name and the same phone or e-mail. A name alone never joins two people:
names repeat, and an owner's link must not show a stranger's vessels.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sqlalchemy import Connection, select

from db.engine.bulk import AnyRow, batches, rows_where_in
from db.engine.ids import new_ids
from db.journal.change import Change
from db.queries.meta import CHECKED_OUT, get_meta
from db.tables.fleet import owners, vessels
from db.tables.reminders import owner_links
from scheduling.common.i18n import _, show_number
from scheduling.common.phones import is_worse_form
from scheduling.common.text import tidy

# The vessel's field, and the owner's column.
OWNER_FIELDS = {
    "owner": "name",
    "owner_email": "email",
    "owner_phone": "phone",
    "owner_address": "address",
}

# An owner's details, by column. A missing key is left alone, and None clears the value.
Details = Mapping[str, str | None]
# A vessel's present owner id, and what is now said of its owner.
Claim = tuple[str | None, Details]
# A code, and a sentence that says whether an owner was corrected or taken for someone else.
Note = tuple[str, str]

CONTACTS = ("phone", "email")

_PHONE = re.compile(r"\d(?:[ .\-()]{0,2}\d){6,}")
_WHOLE_PHONE = re.compile(r"\d{9,}")
_MOST_DIGITS = 15
_OWNERS = select(owners).order_by(owners.c.id)
# Hòa and Hoà are one name: keyboards differ on which vowel takes the tone.
_TONE_FIRST = dict(
    zip(
        "òa óa ỏa õa ọa òe óe ỏe õe ọe ùy úy ủy ũy ụy".split(),  # noqa: SIM905
        "oà oá oả oã oạ oè oé oẻ oẽ oẹ uỳ uý uỷ uỹ uỵ".split(),  # noqa: SIM905
        strict=True,
    )
)
_EITHER_VOWEL = re.compile("[òóỏõọ][ae]|[ùúủũụ]y")


def name_key(name: str | None) -> str:
    """Give the key by which names are compared. Case is ignored, accents not: Hùng is not Hưng."""
    return _EITHER_VOWEL.sub(_tone_second, tidy(name or "").casefold())


def contact_keys(details: Details) -> frozenset[str]:
    """Give keys for the e-mail and each phone, ignoring spacing, prefix and leading zero."""
    phones, email = _phone_keys(details.get("phone") or ""), details.get("email")
    return phones | {email.lower()} if email else phones


def replaced_contacts(old: Details, new: Details) -> list[str]:
    """Name the contacts that `new` replaces with another number or address, not another form."""
    return [
        name
        for name in CONTACTS
        if (was := contact_keys({name: old.get(name)}))
        and (now := contact_keys({name: new.get(name)}))
        and was.isdisjoint(now)
    ]


def linked_owners(connection: Connection, ids: Iterable[str]) -> set[str]:
    """Find which of these owners have a link that works."""
    query = select(owner_links.c.owner_id).where(owner_links.c.secret.is_not(None))
    return {row.owner_id for row in rows_where_in(connection, query, owner_links.c.owner_id, ids)}


@lru_cache(maxsize=64)
def _phone_keys(text: str) -> frozenset[str]:
    keys = set()
    for run in [text] if text.isdigit() and len(text) > 6 else _PHONE.findall(text):
        digits = run if run.isdigit() else re.sub(r"\D", "", run)
        # Two numbers with only a space or a dash between them.
        for number in _WHOLE_PHONE.findall(run) if len(digits) > _MOST_DIGITS else [digits]:
            key = number.lstrip("0")
            key = key.removeprefix("84").lstrip("0") if len(key) > 10 else key
            # One digit repeated, or all in a row, is a placeholder that many strangers share.
            if len(set(key[1:])) > 1 and key not in "1234567890":
                keys.add(key)
    return frozenset(keys)


def _contacts(details: Details, names: Iterable[str]) -> str:
    return ", ".join(filter(None, map(details.get, names)))


def _tone_second(vowels: re.Match[str]) -> str:
    return _TONE_FIRST[vowels[0]]


@dataclass(slots=True, eq=False)
class _Person:
    id: str
    details: dict[str, str | None]
    key: str
    row: AnyRow | None = None
    merged_into: str | None = None
    # Whether this batch gave their contact, so that a different one is someone else's.
    confirmed: bool = False
    claimed: bool = False

    def shares_contact(self, details: Details) -> bool:
        return not contact_keys(self.details).isdisjoint(contact_keys(details))

    def contradicts(self, details: Details) -> bool:
        both = [name for name in CONTACTS if details.get(name) and self.details.get(name)]
        differs = any(details[name] != self.details[name] for name in both)
        return differs and not self.shares_contact(details)


def assign_owners(
    change: Change,
    claims: Sequence[Claim],
    *,
    by_hand: bool = False,
    on_update: Callable[[str], object] | None = None,
    on_note: Callable[[int, str, str], object] | None = None,
) -> list[str | None]:
    """The owner of each claim's vessel, adding and updating owners as needed.

    Another phone or e-mail under the same name may be a sale to a namesake. It corrects the owner
    only if it is claimed for all their vessels and they have no link; or if it is entered by hand
    without a name. `on_update` is told the id of each owner on record whose details change, and
    `on_note` the index of each claim that was decided either way, with a `Note`.
    """
    assigned = [id for id, _details in claims]
    unsettled = _unsettled(change, claims)
    matcher = _OwnerMatcher(change, [claims[index] for index in unsettled], by_hand)
    for index in unsettled:
        assigned[index] = matcher.assign(*claims[index])
        if on_note and matcher.note:
            on_note(index, *matcher.note)
    matcher.save(on_update)
    return assigned


def _unsettled(change: Change, claims: Sequence[Claim]) -> list[int]:
    """Give the indexes of the claims that say something new, and of claims with the same names.

    No other claim can change anything, and skipping them makes a repeated import quick.
    """
    keys, in_doubt = [], set()
    for batch in batches(claims):
        ids = {id for id, _details in batch if id}
        rows = rows_where_in(change.connection, select(owners), owners.c.id, ids)
        stored = {row.id: row for row in rows}
        for id, details in batch:
            row = stored.get(id)
            keys.append(name_key(row.name if row else details.get("name")))
            if not (row and any(details.values()) and details.items() <= row._asdict().items()):
                in_doubt |= {keys[-1], name_key(details.get("name"))}
    return [index for index, key in enumerate(keys) if key in in_doubt]


class _OwnerMatcher:
    """Matches claims to owners in memory, and then saves the owners that were added or changed."""

    def __init__(self, change: Change, claims: Sequence[Claim], by_hand: bool) -> None:
        self._change, self._by_hand = change, by_hand
        self._people: dict[str, _Person] = {}
        self._merged: dict[str, list[_Person]] = defaultdict(list)
        self._by_contact: dict[tuple[str, str], list[_Person]] = {}
        self._fresh = iter(new_ids(len(claims)))
        self.note: Note | None = None
        """What became of the last claim."""
        connection, ids = change.connection, {id for id, _details in claims if id}
        self._load(rows_where_in(connection, _OWNERS, owners.c.id, ids))
        keys = {name_key(details.get("name")) for _id, details in claims}
        keys = (keys | {person.key for person in self._people.values()}) - {""}
        self._load(rows_where_in(connection, _OWNERS, owners.c.name_key, keys))
        if any("đ" in key for key in keys):
            # An earlier release kept the look-alike Ð, in the key too.
            self._load(connection.execute(_OWNERS.where(owners.c.name_key.contains("ð"))))
        stored = list(self._people)
        owned = rows_where_in(connection, select(vessels.c.owner_id), vessels.c.owner_id, stored)
        self._fleets = Counter(row.owner_id for row in owned)
        leaving = Counter(id for id, details in claims if id and self._disowns(id, details))
        self._staying = self._fleets - leaving
        # A field file holds no links, and not all of an owner's vessels.
        on_a_laptop = get_meta(connection, CHECKED_OUT)
        self._linked = set(leaving) if on_a_laptop else linked_owners(connection, leaving)
        for id, details in claims:
            if id and self._people[id].shares_contact(details):
                self._people[id].confirmed = True

    def assign(self, owner_id: str | None, details: Details) -> str | None:
        present = self._people[owner_id] if owner_id else None
        self.note = None
        id = self._choose(present, details)
        if present and present.key and id not in (None, present.id):
            self.note = self.note or self._namesake_note(present, self._people[id or ""])
        return id

    def _choose(self, present: _Person | None, details: Details) -> str | None:
        is_correction = self._by_hand and "name" not in details
        if present and "name" not in details:
            details = {**details, "name": present.details["name"]}
        elif not any(details.values()):
            return None
        key = name_key(details.get("name"))
        if present and key != present.key and present.key:
            former_names = (p for p in self._merged.get(key, ()) if p.merged_into == present.id)
            if any(not person.contradicts(details) for person in former_names):
                return present.id
            present = None
        if present:
            details = self._with_better_phone(present, details)
        match = self._match(key, details)
        if present and (present.shares_contact(details) or not match):
            if is_correction or not present.contradicts(details) or self._may_correct(present):
                return self._update(present, details, key)
        elif match and match.merged_into:
            return match.merged_into
        elif match:
            # They turn out to be one person, so the present record's details fill the blanks.
            known = present.details if present and not present.contradicts(details) else {}
            blanks = {name: value for name, value in known.items() if not match.details.get(name)}
            given = {name: v for name, v in self._with_better_phone(match, details).items() if v}
            return self._update(match, blanks | given, key)
        return self._update(self._add(_Person(next(self._fresh), {}, key)), details, key)

    def save(self, on_update: Callable[[str], object] | None) -> None:
        added = []
        for person in (person for person in self._people.values() if person.claimed):
            values = {
                **person.details,
                "name": person.details.get("name") or "",
                "name_key": person.key,
            }
            if person.row is None:
                added.append({"id": person.id, **values})
            elif self._change.update(owners, person.row, **values) and on_update:
                on_update(person.id)
        self._change.insert_many(owners, added)

    def _may_correct(self, person: _Person) -> bool:
        return not (person.confirmed or self._staying[person.id] or person.id in self._linked)

    def _disowns(self, id: str, details: Details) -> bool:
        """Whether a claim gives its vessel another name, phone or e-mail than this owner's."""
        person = self._people[id]
        renamed = "name" in details and name_key(details["name"]) != person.key
        return renamed or person.contradicts(self._with_better_phone(person, details))

    def _with_better_phone(self, person: _Person, details: Details) -> Details:
        """Keep the phone on record in place of a spoilt form of it, or of a list's placeholder."""
        new, old = details.get("phone"), person.details.get("phone")
        if not new or not old or new == old:
            return details
        placeholder = not self._by_hand and _phone_keys(old) and not _phone_keys(new)
        return {**details, "phone": old} if placeholder or is_worse_form(new, old) else details

    def _namesake_note(self, seller: _Person, buyer: _Person) -> Note | None:
        if seller.key != buyer.key or not seller.contradicts(buyer.details):
            return None
        return "owner-changed", _(
            "The vessel passes to another owner named {name} ({new}). The former one ({old}) keeps "
            "their details, other vessels and link. If they are one person, merge the two owners.",
            name=buyer.details["name"],
            new=_contacts(buyer.details, CONTACTS),
            old=_contacts(seller.details, CONTACTS),
        )

    def _correction_note(self, person: _Person, details: Details) -> Note | None:
        replaced = replaced_contacts(person.details, details) if person.row else []
        if not replaced:
            return None
        return "owner-corrected", _(
            "The owner {name} is corrected from {old} to {new}, on all their vessels ({count}). "
            "This is not recorded as a sale.",
            name=person.details["name"],
            old=_contacts(person.details, replaced),
            new=_contacts(details, replaced),
            count=show_number(max(self._fleets[person.id], 1)),
        )

    def _match(self, key: str, details: Details) -> _Person | None:
        """Find an owner with this name and a shared contact: the earliest, preferring unmerged."""
        found = [
            person
            for contact in contact_keys(details)
            for person in self._by_contact.get((key, contact), ())
            if person.shares_contact(details)
        ]
        return min(found, key=lambda p: (bool(p.merged_into), p.id)) if found else None

    def _update(self, person: _Person, details: Details, key: str) -> str:
        self.note = self._correction_note(person, details)
        person.details.update(details)
        person.key, person.claimed = key, True
        person.confirmed |= bool(details.get("email") or details.get("phone"))
        self._index(person)
        return person.id

    def _add(self, person: _Person) -> _Person:
        self._people[person.id] = person
        return person

    def _index(self, person: _Person) -> None:
        for contact in contact_keys(person.details) if person.key else ():
            sharing = self._by_contact.setdefault((person.key, contact), [])
            if person not in sharing:
                sharing.append(person)

    def _load(self, rows: Iterable[AnyRow]) -> None:
        for row in rows:
            if row.id not in self._people:
                details = {name: getattr(row, name) for name in OWNER_FIELDS.values()}
                person = self._add(
                    _Person(row.id, details, name_key(row.name), row, row.merged_into)
                )
                self._index(person)
                if person.merged_into:
                    self._merged[person.key].append(person)

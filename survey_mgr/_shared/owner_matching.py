"""Decide which owner a vessel's owner fields mean.

One owner is the same name and the same phone or e-mail. A name alone never joins two people:
names repeat, and an owner's link must not show a stranger's vessels.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from sqlalchemy import select

from db.engine.bulk import AnyRow, batches, rows_where_in
from db.engine.ids import new_ids
from db.journal.change import Change
from db.tables.fleet import owners, vessels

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

_PHONE = re.compile(r"\d(?:[ .\-()]{0,2}\d){6,}")
_WHOLE_PHONE = re.compile(r"\d{9,}")
_MOST_DIGITS = 15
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
    return _EITHER_VOWEL.sub(_tone_second, (name or "").casefold())


def contact_keys(details: Details) -> frozenset[str]:
    """Give keys for the e-mail and each phone, ignoring spacing, prefix and leading zero."""
    phones, email = _phone_keys(details.get("phone") or ""), details.get("email")
    return phones | {email.lower()} if email else phones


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

    def shares_contact(self, details: Details) -> bool:
        return not contact_keys(self.details).isdisjoint(contact_keys(details))

    def contradicts(self, details: Details) -> bool:
        both = [name for name in ("email", "phone") if details.get(name) and self.details.get(name)]
        differs = any(details[name] != self.details[name] for name in both)
        return differs and not self.shares_contact(details)


def assign_owners(
    change: Change,
    claims: Sequence[Claim],
    *,
    by_hand: bool = False,
    on_update: Callable[[str], object] | None = None,
) -> list[str | None]:
    """The owner of each claim's vessel, adding and updating owners as needed.

    In a list, a new phone under the same name corrects the owner only when all their vessels are
    listed and none keeps the old one. By hand, it always does. `on_update` is told the id of each
    owner on record whose details change.
    """
    assigned = [id for id, _details in claims]
    unsettled = _unsettled(change, claims)
    matcher = _OwnerMatcher(change, [claims[index] for index in unsettled], by_hand)
    for index in unsettled:
        assigned[index] = matcher.assign(*claims[index])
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
            keys.append(row.name_key if row else name_key(details.get("name")))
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
        listed = Counter(id for id, _details in claims if id)
        self._load("id", set(listed))
        keys = {name_key(details.get("name")) for _id, details in claims}
        self._load("name_key", (keys | {person.key for person in self._people.values()}) - {""})
        owned = rows_where_in(
            change.connection, select(vessels.c.owner_id), vessels.c.owner_id, listed
        )
        self._unlisted = Counter(row.owner_id for row in owned) - listed
        for id, details in claims:
            if id and self._people[id].shares_contact(details):
                self._people[id].confirmed = True

    def assign(self, owner_id: str | None, details: Details) -> str | None:
        present = self._people[owner_id] if owner_id else None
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
        match = self._match(key, details)
        if present and (present.shares_contact(details) or not match):
            if not present.contradicts(details) or self._may_correct(present):
                return self._update(present, details, key)
        elif match and match.merged_into:
            return match.merged_into
        elif match:
            # They turn out to be one person, so the present record's details fill the blanks.
            known = present.details if present and not present.contradicts(details) else {}
            blanks = {name: value for name, value in known.items() if not match.details.get(name)}
            return self._update(match, blanks | {name: v for name, v in details.items() if v}, key)
        return self._update(self._add(_Person(next(self._fresh), {}, key)), details, key)

    def save(self, on_update: Callable[[str], object] | None) -> None:
        added = []
        for person in self._people.values():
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
        return self._by_hand or not (person.confirmed or self._unlisted[person.id])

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
        person.details.update(details)
        person.key = key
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

    def _load(self, column: str, values: set[str]) -> None:
        query = select(owners).order_by(owners.c.id)
        for row in rows_where_in(self._change.connection, query, owners.c[column], values):
            if row.id not in self._people:
                details = {name: getattr(row, name) for name in OWNER_FIELDS.values()}
                person = self._add(_Person(row.id, details, row.name_key, row, row.merged_into))
                self._index(person)
                if person.merged_into:
                    self._merged[person.key].append(person)

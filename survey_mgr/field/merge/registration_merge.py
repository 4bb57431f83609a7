"""Merge registrations at check-in, so that no two vessels end up with the same number."""

from collections.abc import Iterable

from sqlalchemy import select

from db.engine.bulk import rows_where_in
from db.field_file import OFFICE_ENTRY
from db.journal.entries import Values, read_edits
from db.queries.lookup import same_numbers
from db.queries.meta import get_meta
from db.tables.fleet import former_registrations, vessels
from db.tables.register import journal
from scheduling.common.i18n import _
from scheduling.common.text import number_key, registration_key
from survey_mgr.field.merge.laptop_changes import Delta, read_rows
from survey_mgr.field.merge.three_way import Merge, picked

NUMBER = ("registration", "registration_key")


def renumber_vessels(merge: Merge) -> None:
    """Apply all new numbers at once, so two vessels can swap. A taken number becomes a conflict."""
    deltas = [
        delta
        for delta in merge.work.deltas[vessels].values()
        if delta.before and delta.before["registration"] != delta.row["registration"]
    ]
    office = merge.office_rows(vessels, (delta.id for delta in deltas))
    moves: dict[str, Values] = {}
    for delta in deltas:
        merge.held.add((vessels, delta.id, "registration"))
        ours = office.get(merge.ids.of(vessels, delta.id))
        if not (ours and delta.before):
            continue
        # A vessel that both sides added may have been spelt in two ways.
        spellings = (
            (registration_key, number_key) if delta.id in merge.ids.aliases[vessels] else (str,)
        )
        if any(key(ours["registration"]) == key(delta.before["registration"]) for key in spellings):
            moves[ours["id"]] = picked(delta.row, NUMBER)
    holders = _holders(merge, (move["registration_key"] for move in moves.values()))
    alike = same_numbers(merge.office, vessels, [move["registration"] for move in moves.values()])
    for registration, rows in alike.items():
        staying = [row.vessel_id for row in rows if row.vessel_id not in moves]
        if staying:
            holders.setdefault(registration_key(registration), staying[0])
    while blocked := {
        id for id, move in moves.items() if holders.get(move["registration_key"], id) not in moves
    }:
        moves = {id: move for id, move in moves.items() if id not in blocked}
    for id in moves:
        merge.write(vessels, office[id], {"registration_key": id})
    for id, move in moves.items():
        merge.write(vessels, office[id], move)


def match_vessels(merge: Merge) -> list[tuple[Delta, Values]]:
    """Match added vessels to the office's by number. Gives those whose number is another's."""
    added = merge.work.added(vessels)
    spelt = _keys_at_the_office(merge, added)
    keys = set(spelt.values())
    holders, lately = _holders(merge, keys), _given_up_since_checkout(merge, keys)
    office = merge.office_rows(vessels, [*holders.values(), *(delta.id for delta in added)])
    # The laptop took the number from that vessel itself, so it means another one.
    others = {
        (merge.ids.of(vessels, row["vessel_id"]), row["registration_key"])
        for row in merge.work.rows(former_registrations, "registration_key", keys)
    }
    displaced = []
    for delta in added:
        key = spelt[delta.id]
        twin = holders.get(key) or lately.get(key)
        if delta.id in office or twin is None:
            continue
        if (twin, key) not in others:
            merge.ids.remember(vessels, delta.id, twin, delta.steps[0][0])
            if key in holders:
                delta.after = delta.row | picked(office[twin], NUMBER)
        elif key in holders:
            displaced.append((delta, picked(delta.row, NUMBER)))
            delta.after = delta.row | stand_in_number(delta.row)
    return displaced


def flag_displaced(merge: Merge, displaced: Iterable[tuple[Delta, Values]]) -> None:
    for delta, wanted in displaced:
        given = picked(delta.row, NUMBER)
        merge.conflict(vessels, delta.row, "registration", given, wanted, delta.last_entry(NUMBER))
        merge.warnings.append(
            _(
                "{registration} is still another vessel's number, so the new vessel is entered "
                "as {stand_in}.",
                registration=wanted["registration"],
                stand_in=given["registration"],
            )
        )


def drop_needless_former_numbers(merge: Merge) -> None:
    """Drop the former numbers from a renumbering that was not applied, or that both sides made."""
    added = merge.work.added(former_registrations)
    office = merge.office_rows(vessels, (delta.row["vessel_id"] for delta in added))
    former = read_rows(merge.office, former_registrations, "vessel_id", office)
    known = {(id, row["registration_key"]) for id, row in office.items()}
    known |= {(row["vessel_id"], row["registration_key"]) for row in former}
    for delta in added:
        if (merge.ids.of(vessels, delta.row["vessel_id"]), delta.row["registration_key"]) in known:
            del merge.work.deltas[former_registrations][delta.id]


def _keys_at_the_office(merge: Merge, added: list[Delta]) -> dict[str, str]:
    """Give each added vessel's key, or the office's if that differs only in dots or zeros.

    A spelling that the laptop holds as another vessel's stays another vessel's.
    """
    keys = {delta.id: delta.row["registration_key"] for delta in added}
    numbers = [delta.row["registration"] for delta in added]
    former, present = (
        same_numbers(merge.office, t, numbers) for t in (former_registrations, vessels)
    )
    found = former | present
    wanted = {row.registration_key for rows in found.values() for row in rows}
    taken = {
        row["registration_key"] for row in merge.work.rows(vessels, "registration_key", wanted)
    }
    exact = _holders(merge, keys.values())
    for delta in added:
        spellings = {row.registration_key for row in found.get(delta.row["registration"], ())}
        if keys[delta.id] not in exact and len(spellings) == 1 and not spellings & taken:
            [keys[delta.id]] = spellings
            taken |= spellings
    return keys


def _holders(merge: Merge, keys: Iterable[str]) -> dict[str, str]:
    rows = read_rows(merge.office, vessels, "registration_key", keys)
    return {row["registration_key"]: row["id"] for row in rows}


def _given_up_since_checkout(merge: Merge, keys: set[str]) -> dict[str, str]:
    """Find the vessels that the office renumbered since checkout, by their old number's key.

    The laptop cannot know of these. A number given up earlier may be a new vessel's by now.
    """
    rows = read_rows(merge.office, former_registrations, "registration_key", keys)
    former = {row["id"]: row for row in rows}
    checkout = journal.c.id == get_meta(merge.work.connection, OFFICE_ENTRY)
    since = merge.office.scalar(select(journal.c.seq).where(checkout)) or 0
    later = select(journal.c.changes).where(journal.c.seq > since).order_by(journal.c.seq)
    subjects = {row["vessel_id"] for row in rows}
    return {
        former[edit.id]["registration_key"]: former[edit.id]["vessel_id"]
        for entry in rows_where_in(merge.office, later, journal.c.subject_id, subjects)
        for edit in read_edits(entry.changes)
        if edit.id in former
    }


def stand_in_number(vessel: Values) -> Values:
    registration = f"{vessel['registration']} ({vessel['id'][-6:]})"
    return {"registration": registration, "registration_key": registration_key(registration)}

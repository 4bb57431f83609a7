"""Owners at check-in: one person added on both sides, and records that one side merged."""

from sqlalchemy import select

from db.engine.bulk import rows_where_in
from db.journal.change import Change
from db.journal.entries import Values
from db.tables.fleet import owners, vessels
from scheduling.common.i18n import _
from survey_mgr._shared.records.owner_matching import contact_keys, linked_owners, replaced_contacts
from survey_mgr.field.merge.laptop_changes import Delta, read_rows
from survey_mgr.field.merge.row_aliases import merged_owners, survivor
from survey_mgr.field.merge.three_way import Merge, alike

MERGED_INTO = "merged_into"


def match_owners(merge: Merge) -> None:
    """Match the owners that the laptop added to those that the office added.

    A match has the same name, and either shares a phone or e-mail, or owns the same vessel and has
    no phone or e-mail that differs.
    """
    added = [delta for delta in merge.work.added(owners) if delta.row["name_key"]]
    namesakes = read_rows(merge.office, owners, "name_key", (d.row["name_key"] for d in added))
    # The laptop saw these, and took its new owner for someone else.
    seen = {row["id"] for row in merge.work.rows(owners, "id", (r["id"] for r in namesakes))}
    strangers = {row["id"]: row for row in namesakes if row["id"] not in seen}
    by_contact = {
        (row["name_key"], contact): id
        for id, row in sorted(strangers.items())
        for contact in contact_keys(row)
    }
    on_the_vessel = _office_owners_of_their_vessels(merge)
    for delta in added:
        row = delta.row
        keys = [(row["name_key"], contact) for contact in sorted(contact_keys(row))]
        found = [by_contact[key] for key in keys if key in by_contact]
        found += [id for id in on_the_vessel.get(delta.id, ()) if _may_be(row, strangers.get(id))]
        if found and delta.id not in seen:
            merge.ids.remember(owners, delta.id, found[0], delta.steps[0][0])


def hold_replaced_contacts(merge: Merge) -> None:
    """Have a person decide a phone or e-mail that the laptop replaced by way of a vessel.

    It may be a sale to a namesake, and the laptop knew nothing of a link or of other vessels.
    """
    for delta in merge.work.deltas[owners].values():
        replaced = replaced_contacts(delta.before or {}, delta.row)
        names = [n for n in replaced if delta.last_entry([n]).operation.startswith("vessel.")]
        if not names:
            continue
        id = merge.ids.current(owners, delta.id)
        owned = {row["id"] for row in read_rows(merge.office, vessels, "owner_id", [id])}
        seen = merge.work.rows(vessels, "owner_id", [delta.id])
        unseen = owned - {merge.ids.of(vessels, row["id"]) for row in seen}
        if unseen or linked_owners(merge.office, [id]):
            merge.held |= {(owners, delta.id, name) for name in names}
            merge.warnings.append(
                _(
                    "The laptop changed the phone or e-mail of {name}, who has other vessels or a "
                    "link. If a vessel was sold to a namesake, keep the office's value and edit "
                    "that vessel's owner.",
                    name=delta.row["name"],
                )
            )


def set_mergers_aside(merge: Merge) -> list[Delta]:
    """Take the laptop's owner mergers out of its changes, and give them for `merge_owners`.

    They are applied last, when both sides' vessels are in.
    """
    mergers = []
    for delta in merge.work.deltas[owners].values():
        if delta.row[MERGED_INTO] != (delta.before or {}).get(MERGED_INTO):
            mergers.append(Delta(delta.id, delta.before, delta.after, delta.steps))
        delta.before = delta.before and delta.before | {MERGED_INTO: None}
        delta.after = delta.row | {MERGED_INTO: None}
    kept = {delta.id: delta.row[MERGED_INTO] for delta in mergers}
    for delta in merge.work.deltas[vessels].values():
        owner_id = delta.before and delta.before["owner_id"]
        if owner_id in kept and kept[owner_id] == delta.row["owner_id"]:
            delta.after = delta.row | {"owner_id": owner_id}
    return mergers


def merge_owners(merge: Merge, mergers: list[Delta]) -> None:
    """Apply the laptop's mergers. An owner whom the office changed or merged becomes a conflict."""
    ids = merge.ids
    for delta in mergers:
        [ours] = read_rows(merge.office, owners, "id", [ids.of(owners, delta.id)])
        kept = ids.current(owners, delta.row[MERGED_INTO])
        base = ids.translated(
            owners, delta.before or delta.row | {MERGED_INTO: None}, current=False
        )
        was = {MERGED_INTO: base[MERGED_INTO]}
        merge.overtake(owners, ours["id"], MERGED_INTO, was)
        if ids.current(owners, delta.id) == kept:
            continue
        if alike(ours, delta.row | was | {"id": ours["id"]}):
            merge.write(owners, ours, {MERGED_INTO: kept})
            ids.merged_owners[ours["id"]] = kept
        else:
            here, entry = {MERGED_INTO: ours[MERGED_INTO]}, delta.last_entry([MERGED_INTO])
            merge.conflict(owners, ours, MERGED_INTO, here, {MERGED_INTO: kept}, entry)
    follow_mergers(merge.change)


def follow_mergers(change: Change) -> None:
    """Give every merged record's vessels, and the records merged into it, to the one kept."""
    merged = merged_owners(change.connection)
    for row in list(rows_where_in(change.connection, select(vessels), vessels.c.owner_id, merged)):
        change.update(vessels, row, owner_id=survivor(merged, row.owner_id))
    chained = [id for id, kept in merged.items() if kept in merged]
    for row in rows_where_in(change.connection, select(owners), owners.c.id, chained):
        change.update(owners, row, merged_into=survivor(merged, row.id))


def _office_owners_of_their_vessels(merge: Merge) -> dict[str, list[str]]:
    deltas = merge.work.deltas[vessels]
    office = merge.office_rows(vessels, deltas)
    found: dict[str, list[str]] = {}
    for delta in deltas.values():
        if ours := office.get(merge.ids.of(vessels, delta.id)):
            found.setdefault(delta.row["owner_id"], []).append(ours["owner_id"])
    return found


def _may_be(one: Values, other: Values | None) -> bool:
    if other is None or one["name_key"] != other["name_key"]:
        return False
    return all(len({one[name], other[name]} - {None}) < 2 for name in ("phone", "email"))

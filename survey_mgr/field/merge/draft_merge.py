"""Merge the surveys that are captured with a checklist, at check-in.

While a draft is open on both sides, its answers merge like any rows. A signature covers one side's
answers only. So when one side has signed and the other has changed the draft, the draft is
"parted": the laptop's version comes in whole under a new id, and keeps that id at later check-ins.
"""

from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import Table

from db.engine.bulk import AnyRow
from db.engine.ids import derived_id, new_id, short_id
from db.journal.entries import Edit, Values
from db.tables.fleet import vessels
from db.tables.inspections import answers, inspections, photos, seals
from db.tables.records import findings, surveys
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from scheduling.model.inspection_terms import DISCARDED
from survey_mgr.field.merge.laptop_changes import Delta, grouped, read_rows
from survey_mgr.field.merge.three_way import Merge, alike, picked
from survey_mgr.inspections.drafts import UNFINISHED

# The tables of one captured survey, and the column of each that holds the survey's id.
_FAMILY = {inspections: "id", answers: "inspection_id", photos: "inspection_id", seals: "id"}
_FITTING = ("checklist_id", "fitted_to")


def part_drafts(merge: Merge) -> dict[str, tuple[str, AnyRow]]:
    """Part the drafts that cannot be merged.

    Gives, by each parted draft's new id, the office's id for it and the laptop's last entry.
    """
    changed: dict[str, dict[Table, list[Delta]]] = defaultdict(dict)
    for table, column in _FAMILY.items():
        for delta in merge.work.deltas[table].values():
            changed[delta.row[column]].setdefault(table, []).append(delta)
    _name_the_parted(merge)
    office = merge.office_rows(inspections, changed)
    signed = {row["id"] for row in read_rows(merge.office, seals, "id", office)}
    parted = {}
    for id, deltas in changed.items():
        if (ours := office.get(merge.ids.of(inspections, id))) is None:
            continue
        entries = [delta.last_entry() for each in deltas.values() for delta in each]
        last = max(entries, key=lambda entry: entry.seq)
        if seals in deltas:
            clash = ours["id"] in signed or _office_went_on(merge, id)
        else:
            clash = ours["id"] in signed and (answers in deltas or photos in deltas)
        if clash:
            parted[_part(merge, id, ours, last)] = (ours["id"], last)
        else:
            _merge_as_one(merge, id, ours, last, signed=ours["id"] in signed)
    _name_the_parted(merge)
    return parted


def warn_of_second_drafts(merge: Merge) -> None:
    started = {delta.row["vessel_id"] for delta in merge.work.added(inspections)}
    for id, vessel in merge.office_rows(vessels, started).items():
        unfinished = inspections.select().where(inspections.c.vessel_id == id, *UNFINISHED)
        if len(merge.office.execute(unfinished).all()) > 1:
            merge.warnings.append(
                Advice.of(
                    _(
                        "{registration} now has more than one unfinished survey.",
                        registration=vessel["registration"],
                    ),
                    Remedy.LIST_DRAFTS,
                )
            )


def _merge_as_one(merge: Merge, id: str, ours: Values, last: AnyRow, *, signed: bool) -> None:
    deltas = merge.work.deltas[inspections]
    if id not in deltas:
        [row] = merge.work.rows(inspections, "id", [id])
        deltas[id] = Delta(id, row, row, _as_steps(inspections, id, last))
    delta = deltas[id]
    if signed or (delta.before and picked(ours, _FITTING) != picked(delta.before, _FITTING)):
        # A draft refits its checklist to the vessel by itself, so this is no conflict.
        delta.after = delta.row | picked(ours, _FITTING)
    given_up_here = ours["status"] == DISCARDED
    given_up_there = delta.row["status"] == DISCARDED
    if given_up_here != given_up_there and (given_up_here or _office_went_on(merge, id)):
        merge.held.add((inspections, id, "status"))


def _office_went_on(merge: Merge, id: str) -> bool:
    """Whether the office changed the draft since checkout, other than as the laptop did."""

    def by_id(table: Table, rows: Iterable[Values]) -> dict[str, Values]:
        translated = (merge.ids.translated(table, row) for row in rows)
        return {row["id"]: row for row in translated}

    work = merge.work
    for table in inspections, answers, photos:
        column, office_id = _FAMILY[table], merge.ids.of(inspections, id)
        ours = {row["id"]: row for row in read_rows(merge.office, table, column, [office_id])}
        base = by_id(table, work.rows_before(table, column, [id]))
        theirs = by_id(table, work.rows(table, column, [id]))
        for key in ours.keys() | base.keys():
            if not (alike(ours.get(key), base.get(key)) or alike(ours.get(key), theirs.get(key))):
                return True
    return False


def _part(merge: Merge, id: str, ours: Values, last: AnyRow) -> str:
    own_id = new_id()
    merge.ids.remember(inspections, id, own_id, last)
    for table, column in _FAMILY.items():
        deltas = merge.work.deltas[table]
        for row in merge.work.rows(table, column, [id]):
            deltas[row["id"]] = Delta(row["id"], None, row, _as_steps(table, row["id"], last))
    [vessel] = read_rows(merge.office, vessels, "id", [ours["vessel_id"]])
    merge.warnings.append(
        _(
            "{registration}: both sides worked on the survey {id}, and one has signed it. The "
            "laptop's version is kept as {new_id}.",
            registration=vessel["registration"],
            id=short_id(ours["id"]),
            new_id=short_id(own_id),
        )
    )
    return own_id


def _name_the_parted(merge: Merge) -> None:
    """Derive the ids of a parted draft's rows from its new id, as the laptop did from the old."""
    work, aliases = merge.work, merge.ids.aliases
    parted = aliases[inspections]
    aliases[seals] = aliases[surveys] = parted
    for table, column, name in (
        (answers, "inspection_id", "{item_id}"),
        (photos, "inspection_id", "photo/{id}"),
        (findings, "survey_id", "finding/{item_id}"),
    ):
        rows = [*work.rows(table, column, parted), *work.rows_before(table, column, parted)]
        for id, each in grouped(rows, column).items():
            aliases[table] |= {
                row["id"]: derived_id(parted[id], name.format(**row)) for row in each
            }


def _as_steps(table: Table, id: str, entry: AnyRow) -> list[tuple[AnyRow, Edit]]:
    return [(entry, Edit(table.name, id, "update", {}))]

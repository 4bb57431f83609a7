"""What a laptop changes for the whole office: settings, checklist items and rule packs."""

from sqlalchemy import Table, select

from db.queries.packs import load_packs
from db.tables.fleet import vessels
from db.tables.register import rule_packs
from scheduling.common.i18n import _
from scheduling.common.text import joined
from scheduling.packs import builtin_packs
from survey_mgr.field.merge.laptop_changes import read_rows
from survey_mgr.field.merge.three_way import WHOLE_ROW, Merge
from survey_mgr.history.wording import Wording


def merge_for_everyone(merge: Merge, table: Table) -> None:
    """Merge an office-wide table, and warn of each change, which nobody would otherwise notice."""
    ids = merge.work.deltas[table]
    before = merge.office_rows(table, ids)
    merge.table(table)
    after, wording = merge.office_rows(table, ids), Wording(merge.office)
    for id in sorted(before.keys() | after.keys()):
        old, new = before.get(id), after.get(id)
        if old != new:
            was, now = (
                joined(*wording.values(table.name, row or {}).values()) or "—" for row in (old, new)
            )
            merge.warnings.append(
                _(
                    "The laptop changed this for the whole office. {what}: {old} → {new}",
                    what=wording.title(table.name, new or old),
                    old=was,
                    new=now,
                )
            )


def merge_packs(merge: Merge) -> None:
    """Merge the rule packs. It runs after the vessels, so that none is left without its pack."""
    deltas, before = merge.work.deltas[rule_packs], load_packs(merge.office)
    in_use = set(merge.office.scalars(select(vessels.c.rules).distinct()))
    merge.held |= {(rule_packs, id, WHOLE_ROW) for id in in_use - builtin_packs().keys()}
    _bring_back(merge, in_use - before.keys())
    merge.table(rule_packs)
    after = load_packs(merge.office)
    for id in in_use & deltas.keys() & before.keys():
        if before[id] != after[id]:
            merge.change.touch(
                merge.office.scalars(select(vessels.c.id).where(vessels.c.rules == id))
            )
            merge.warnings.append(
                _("The laptop changed the rules {pack}, for every vessel under them.", pack=id)
            )
    on_the_laptop = load_packs(merge.work.connection)
    worked_on = {row["rules"] for row in read_rows(merge.office, vessels, "id", merge.vessel_ids)}
    merge.warnings += [
        _(
            "The office's rules {pack} differ from the laptop's. The dates follow the office's; "
            "look at any certificate that the laptop issued.",
            pack=id,
        )
        for id in sorted(worked_on & on_the_laptop.keys())
        if after[id] != on_the_laptop[id]
    ]


def _bring_back(merge: Merge, missing: set[str]) -> None:
    deltas = merge.work.deltas[rule_packs]
    for row in merge.work.rows(rule_packs, "id", missing):
        if row["id"] in deltas and deltas[row["id"]].before is None:
            continue
        merge.change.insert(rule_packs, **row)
        merge.overtake(rule_packs, row["id"], WHOLE_ROW, row)
        merge.warnings.append(
            _(
                "The office had removed the rules {pack}. They are back, since the laptop put a "
                "vessel under them.",
                pack=row["id"],
            )
        )

import pytest
from sqlalchemy import Date, UniqueConstraint

from db.tables import BOOKKEEPING, MERGED, RECORD_TYPES, metadata
from db.tables.base import Record, VesselRecord
from db.tables.fleet import vessels
from db.tables.record_types import Moves, Travel


def test_every_table_is_declared():
    assert sorted(table.name for table in RECORD_TYPES) == sorted(metadata.tables)


@pytest.mark.parametrize("table", RECORD_TYPES, ids=str)
def test_a_declaration_fits_its_table(table):
    declared = RECORD_TYPES[table]
    named = {
        *filter(None, (declared.vessel, declared.owner, declared.day)),
        *(*declared.codes, *declared.joined_codes, *declared.named_by, *declared.details),
        *(*declared.bookkeeping, *declared.self_references, *declared.json),
        *(name for group in declared.merged_together for name in group),
    }
    assert named <= set(table.c.keys())
    assert not declared.day or isinstance(table.c[declared.day].type, Date)
    assert bool(declared.label) == issubclass(declared.model, Record)
    assert declared.vessel or not issubclass(declared.model, VesselRecord)
    assert declared.label or not declared.has_digests
    assert declared.subject or declared.moves is Moves.NOTHING
    assert BOOKKEEPING & set(table.c.keys()) == set(declared.bookkeeping)


@pytest.mark.parametrize("table", MERGED, ids=str)
def test_a_table_that_travels_has_the_shape_that_the_merge_counts_on(table):
    declared = RECORD_TYPES[table]
    assert bool(declared.subject) == (declared.travel is Travel.WITH_VESSEL)
    assert set(declared.references.values()) <= set(MERGED[: MERGED.index(table) + 1])
    assert table.primary_key.columns.keys() == ["id"]
    unique = [c for c in table.constraints if isinstance(c, UniqueConstraint)]
    assert table is vessels or not (unique or any(index.unique for index in table.indexes))
    merged = [name for part in declared.parts for name in part]
    assert len(merged) == len(set(merged))
    assert set(table.c.keys()) - set(merged) <= {"id", *declared.bookkeeping, *declared.files}

import gc
import uuid
from datetime import date

import pytest
from sqlalchemy import inspect, select

import survey_mgr as api
from db.engine import bulk
from db.engine.ids import new_id, new_ids
from db.tables.derived import obligations
from db.tables.fleet import vessels


def test_ids_made_together_are_distinct_ordered_version_7_uuids():
    ids = [new_id(), *new_ids(10_000), *new_ids(0), new_id()]
    assert ids == sorted(set(ids)) and len(ids) == 10_002
    assert all(str(uuid.UUID(id)) == id and uuid.UUID(id).version == 7 for id in ids)


@pytest.mark.parametrize("count", [3, 3 * bulk.MANY])
def test_many_rows_are_written_and_found_as_few_are(register, count):
    names = ("id", "registration", "registration_key", "rules", "name", "hull", "sheathed")
    names += ("class_expiry", "crew")
    kinds = [
        ('Hải "Âu"', api.Hull.WOOD, True, date(2027, 1, 31), 0),
        (None, None, None, None, None),
        ("", api.Hull.STEEL, False, date(1999, 2, 1), 1),
    ]
    rows = [(f"{n:04}", f"Đ'{n}", f'Đ"{n}', "qcvn-03", *kinds[n % 3]) for n in range(count)]
    with register.writing("test", dry_run=True) as change:
        bulk.insert_rows(change.connection, vessels, names, rows)
        query, key = select(*vessels.c[names]), vessels.c.registration_key
        found = bulk.rows_where_in(change.connection, query, key, [row[2] for row in rows[1:]])
        assert sorted(map(tuple, found)) == rows[1:]


def test_indexes_are_back_after_the_block_and_after_its_failure(file_register):
    def indexes():
        with file_register.reading() as connection:
            return inspect(connection).get_indexes(obligations.name)

    api.fleet.add_vessel(file_register, "KH-1-TS")
    before = indexes()
    with (
        file_register.writing("test") as change,
        bulk.indexed_afterwards(change.connection, obligations),
    ):
        assert inspect(change.connection).get_indexes(obligations.name) == []
    with (
        pytest.raises(KeyError),
        file_register.writing("test") as change,
        bulk.collector_paused(),
        bulk.indexed_afterwards(change.connection, obligations),
    ):
        raise KeyError
    assert indexes() == before != []
    assert gc.isenabled()

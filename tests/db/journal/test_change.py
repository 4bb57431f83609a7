import pytest

import survey_mgr as api
from db.tables.records import surveys


def test_a_fact_can_be_voided_but_not_edited_or_deleted(file_register):
    api.fleet.add_vessel(file_register, "KH-1-TS")
    id = api.surveys.record_survey(file_register, "KH-1-TS", "annual", on="2026-12-01").id
    with file_register.writing("survey.void") as change:
        row = change.get(surveys, id)
        with pytest.raises(RuntimeError, match="never edited"):
            change.update(surveys, row, result="failed")
        with pytest.raises(RuntimeError, match="never edited"):
            change.delete(surveys, row)
        assert change.update(surveys, row, voided_on=change.today)

import pytest

import survey_mgr as api
from survey_mgr.findings import close_finding, list_findings, postpone_finding, raise_finding
from tests.helpers.surveying import BOAT, add_due_vessel
from tests.support import day


def due(register, **more):
    return [(d.deadline, d.state) for d in api.due.list_due(register, kinds="finding", **more)]


def test_a_finding_is_raised_postponed_and_closed_and_due_follows(register, clock):
    add_due_vessel(register)
    id = api.short_id(raise_finding(register, BOAT, "Bơm yếu", fix_by="25/12/2026").id)
    clock.advance(6)
    assert due(register) == [(day("2026-12-25"), "overdue")]
    postpone_finding(register, id, until="2027-01-10", reason="Waiting for a part")
    assert due(register) == [(day("2027-01-10"), "open")]
    clock.advance(4)
    closed = close_finding(register, id, note="New pump", by="Trần Mẫu")
    assert (closed.closed, closed.closed_by, closed.closing_note) == (
        day("2026-12-30"),
        "Trần Mẫu",
        "New pump",
    )
    assert closed.postponements[0].reason == "Waiting for a part"
    assert (due(register), list_findings(register)) == ([], [])
    assert due(register, as_of="2026-12-24") == [(day("2026-12-25"), "open")]
    with pytest.raises(api.Refused, match="closed on 2026-12-30, by Trần Mẫu"):
        postpone_finding(register, id, until="2027-02-01", reason="x")


@pytest.mark.parametrize(
    ("step", "given", "field"),
    [
        (postpone_finding, {"until": "2026-12-25", "reason": "x"}, "until"),
        (postpone_finding, {"until": "2062-01-01", "reason": "x"}, "until"),
        (postpone_finding, {"until": "2027-01-01", "reason": ""}, "reason"),
        (close_finding, {"note": " "}, "note"),
        (close_finding, {"note": "x", "on": "2026-12-19"}, "on"),
        (close_finding, {"note": "x", "on": "2026-12-21"}, "on"),
    ],
)
def test_a_step_that_makes_no_sense_changes_nothing(file_register, step, given, field):
    finding = raise_finding(
        file_register, add_due_vessel(file_register), "Leak", fix_by="2026-12-25"
    )
    with pytest.raises(api.InvalidInput) as refused:
        step(file_register, finding.id, **given)
    assert (refused.value.field, list_findings(file_register)) == (field, [finding])


def test_findings_are_listed_earliest_first_and_found_without_accents(register):
    other = add_due_vessel(register, registration="KH-90002-TS")
    add_due_vessel(register)
    close_finding(register, raise_finding(register, BOAT, "done").id, note="x")
    raise_finding(register, BOAT, "undated")
    raise_finding(register, BOAT, "later", fix_by="2027-02-01")
    raise_finding(register, other, "Đèn hỏng", fix_by="2027-01-01")

    def listed(**filters):
        return [finding.description for finding in list_findings(register, **filters)]

    assert listed(closed=True) == ["Đèn hỏng", "later", "undated", "done"]
    assert listed(vessels=BOAT) == ["later", "undated"]
    assert listed(search="den hong") == ["Đèn hỏng"]

import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from sqlalchemy import update

import survey_mgr as api
from db.tables import inspections as tables
from forms.checklists.checklist import Checklist
from forms.checklists.snapshots import read_snapshot
from forms.inspections.inspection import Inspection
from survey_mgr import inspections
from survey_mgr.inspections import answer_item, finish_inspection, get_inspection
from tests.helpers.surveying import BOAT, add_due_vessel, signed, started
from tests.support import CASES, day


def owed(register):
    return {line.kind: line.due for line in api.fleet.vessel_status(register, BOAT).obligations}


def test_a_draft_and_its_preview_move_no_date(register):
    id = started(register)
    before = api.fleet.vessel_status(register, BOAT)
    answer_item(register, id, "rails", "deficient")
    preview = signed(register, id, dry_run=True)
    assert api.fleet.vessel_status(register, BOAT) == before
    finish_inspection(register, id)
    assert {line.kind: line.due for line in preview.after} == owed(register)
    assert owed(register)["annual"] == day("2027-12-30")


def test_signing_records_the_survey_its_people_and_the_next_certificate(register):
    id = started(register)
    receipt = signed(register, id, inspector="Trần Mẫu", representative="Thuyền trưởng")
    status, record = api.fleet.vessel_status(register, BOAT), get_inspection(register, id)
    assert (status.surveys[0].id, status.surveys[0].inspector) == (id, "Trần Mẫu")
    assert (record.status, record.result, record.representative) == (
        "signed",
        "passed",
        "Thuyền trưởng",
    )
    assert record.certificate == receipt.certificate == status.certificates[0]
    assert (record.vessel, record.next_due) == (status.vessel, status.obligations)
    assert receipt.warnings == ()


def test_two_laptops_never_issue_the_same_number(file_register, tmp_path, clock):
    id = started(file_register)
    copy = tmp_path / "laptop.db"
    copy.write_bytes(file_register.path.read_bytes())
    with api.open_register(copy, clock=clock) as laptop:
        assert signed(laptop, id).certificate.number != signed(file_register, id).certificate.number


@pytest.mark.parametrize("result", list(api.Result))
def test_unanswered_items_are_refused_by_name(file_register, result):
    id = started(file_register)
    inspections.mark_rest(file_register, id)
    answer_item(file_register, id, "gearbox", "")
    with pytest.raises(api.Refused, match=r"1 item has no answer \(gearbox\)"):
        finish_inspection(file_register, id, result=result)


def test_a_deficiency_rules_out_a_plain_pass_and_falls_due_as_a_finding(register):
    id = started(register)
    answer_item(register, id, "rails", "2", finding="Weld it", severity="minor", fix_by="5/1/2027")
    with pytest.raises(api.InvalidInput, match="no plain pass"):
        signed(register, id, result="passed")
    [finding] = signed(register, id).findings
    assert (finding.description, finding.severity, finding.survey_id, finding.item_id) == (
        "Weld it",
        "minor",
        id,
        "rails",
    )
    [line] = api.due.list_due(register, kinds="finding")
    assert (line.deadline, line.record_id) == (day("2027-01-05"), finding.id)


def test_a_failed_survey_leaves_the_vessel_unfit_and_uncertified(file_register):
    id = started(file_register)
    answer_item(file_register, id, "hull-structure", "deficient")
    receipt = signed(file_register, id, result="failed")
    assert (receipt.standing, receipt.certificate, len(receipt.findings)) == ("unfit", None, 1)


def test_a_survey_before_its_window_is_warned_of_before_it_is_signed(file_register):
    preview = signed(file_register, started(file_register), on="2026-09-01", dry_run=True)
    assert "before the window, which opens on 2026-09-30" in preview.warnings[0]


def test_a_finding_that_ran_out_while_the_survey_was_on_hold_must_be_dated_anew(
    file_register, clock
):
    id = started(file_register)
    answer_item(file_register, id, "rails", "2", fix_by="2026-12-22")
    clock.advance(3)
    with pytest.raises(api.Refused, match="2026-12-22, is before the survey"):
        signed(file_register, id)


def test_doubtful_results_are_warned_of(file_register):
    id = started(file_register)
    inspections.mark_rest(file_register, id, "not-applicable")
    warned = " ".join(
        finish_inspection(file_register, id, result="conditional", dry_run=True).warnings
    )
    assert all(
        w in warned for w in ("No representative", "no finding says", "nothing was examined")
    )
    api.findings.raise_finding(file_register, BOAT, "Leak")
    answer_item(file_register, id, "rails", "2", severity="critical")
    warned = " ".join(signed(file_register, id).warnings)
    assert all(words in warned for words in ("1 earlier finding", "critical"))


def test_a_signed_survey_is_locked(register):
    id = signed(register, started(register)).id
    for step in (
        lambda: answer_item(register, id, "rails", "deficient"),
        lambda: finish_inspection(register, id),
        lambda: inspections.suspend_inspection(register, id, reason="x"),
        lambda: inspections.resume_inspection(register, id),
        lambda: inspections.discard_inspection(register, id),
    ):
        with pytest.raises(api.Refused, match="signed and locked"):
            step()


def test_nothing_that_happens_later_changes_a_signed_survey(register, clock):
    id = started(register)
    answer_item(register, id, "lifejackets", readings={"lifejackets": 11}, note="Ướt")
    inspections.add_thickness(register, id, "tanks", inspections.read_thickness("Đáy", 6, 5.5))
    [finding] = signed(register, id).findings
    as_signed = get_inspection(register, id)
    clock.advance(400)
    api.fleet.edit_vessel(register, BOAT, crew=5, owner="Người Mua", name="Mới")
    api.findings.close_finding(register, finding.id, note="Seen")
    api.surveys.record_survey(register, BOAT, "annual", on=clock.today)
    # As when another laptop hands back its own work on the same draft.
    with register.writing("test") as change:
        change.connection.execute(update(tables.answers).values(mark="deficient"))
        change.connection.execute(update(tables.inspections).values(status="draft"))
    with api.language("vi"):
        assert get_inspection(register, id) == as_signed
    assert inspections.list_unfinished(register) == []


def test_surveys_of_one_visit_share_a_record_and_are_voided_with_it(register):
    id = signed(register, started(register, "annual+docking")).id
    as_signed = get_inspection(register, id)
    [annual] = [s for s in api.fleet.vessel_status(register, BOAT).surveys if s.kind == "annual"]
    api.surveys.void_survey(register, annual.id, reason="Wrong boat")
    assert get_inspection(register, api.short_id(annual.id)) == replace(
        as_signed,
        status="voided",
        voided_on=day("2026-12-20"),
        voided_by="Tester",
        void_reason="Wrong boat",
    )


def test_a_survey_sealed_by_the_first_release_stays_readable():
    kept = json.loads((CASES / "sealed-survey.json").read_text(encoding="utf-8"))
    checklist = Checklist.from_json(json.dumps(kept["checklist"]))
    record = read_snapshot(Inspection, json.dumps(kept["seal"]), checklist=checklist)
    assert record.answer("lifejackets").readings == {"lifejackets": 11}
    assert (record.vessel.crew, record.completed) == (12, day("2026-12-20"))


def test_the_briefing_has_the_last_remarks_and_notes_and_the_open_findings(file_register):
    id = started(file_register)
    answer_item(file_register, id, "tanks", note="Watch the seam")
    answer_item(file_register, id, "rails", "deficient")
    signed(file_register, id, remarks="Old boat")
    briefing = inspections.get_briefing(file_register, BOAT)
    assert briefing.last_survey.remarks == "Old boat"
    assert [note.split(": ")[1] for note in briefing.last_notes] == ["Watch the seam"]
    assert [finding.item_id for finding in briefing.open_findings] == ["rails"]


@pytest.mark.parametrize(
    ("rules", "today", "kinds"),
    [
        ("tcvn-7111", "2026-12-20", ("annual",)),
        ("tcvn-7111", "2026-03-01", ("annual",)),
        ("tcvn-7111", "2028-05-01", ("docking", "annual")),
        ("wooden-seagoing", "2027-12-01", ("intermediate",)),
        ("tcvn-7111", "2030-11-01", ("special",)),
    ],
)
def test_the_kinds_that_are_due_are_proposed(file_register, clock, rules, today, kinds):
    add_due_vessel(file_register, rules)
    clock.today = day(today)
    assert inspections.get_briefing(file_register, BOAT).proposed == kinds


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and signals")
def test_a_finish_killed_at_any_point_is_all_there_or_not_there_at_all(tmp_path):
    with api.open_register(tmp_path / "draft.db", create=True) as register:
        id = started(register, "annual+docking")
        answer_item(register, id, "rails", "deficient")
        inspections.mark_rest(register, id)
    killer = Path(__file__).with_name("killed_finishes.py")
    subprocess.run([sys.executable, killer, tmp_path / "draft.db", id], check=True, timeout=300)
    outcomes = set()
    for copy in tmp_path.glob("killed-*.db"):
        with api.open_register(copy) as register:
            status, record = api.fleet.vessel_status(register, BOAT), get_inspection(register, id)
            due = [line.kind for line in api.due.list_due(register)]
        counts = len(status.surveys), len(status.certificates), len(status.findings)
        outcomes.add((record.status, *counts, *due, len(record.unanswered)))
    assert outcomes == {
        ("draft", 1, 1, 0, "certificate", "annual", 0),
        ("signed", 3, 2, 1, "finding", 0),
    }


@pytest.mark.parametrize(
    ("last", "kinds"),
    [
        ({"special": "2022-06-30", "annual": "2026-06-30", "docking": "2026-06-30"}, ("annual",)),
        (
            {"special": "2024-06-30", "annual": "2026-06-30", "docking": "2024-07-01"},
            ("docking", "annual"),
        ),
    ],
)
def test_an_expired_certificate_gets_a_survey_that_renews_it_and_keeps_the_cycle(
    file_register, last, kinds
):
    api.fleet.add_vessel(file_register, BOAT, certificate_expiry="2026-12-01")
    for kind, on in last.items():
        api.surveys.record_survey(file_register, BOAT, kind, on=on, issue_certificate=False)
    assert inspections.get_briefing(file_register, BOAT).proposed == kinds

"""A pass clears only a failure or damage that its surveyor could have known of."""

import pytest
from alembic.migration import MigrationContext
from alembic.operations import Operations

import survey_mgr as api
from db.migrations.format_0002 import standing_conflicts
from survey_mgr import decisions, field
from survey_mgr.surveys import record_survey, void_survey
from tests.db.support import tamper
from tests.survey_mgr.field.support import A, hand_in, pick, short_draft, sign, status, vessel


def survey(register, result="passed", kind="annual", **more):
    return record_survey(register, A, kind, on=register.today(), result=result, **more)


def is_unfit(register):
    return vessel(register).standing == "unfit"


def kinds_open(register):
    return [conflict.kind for conflict in field.list_conflicts(register, A)]


@pytest.mark.parametrize(("keep", "unfit"), [("unfit", True), ("cleared", False)])
def test_a_failure_entered_after_the_days_pass_stands_until_it_is_settled(office, keep, unfit):
    survey(office, kind="annual+docking")
    receipt = survey(office, "failed", kind="annual+docking")
    assert receipt.standing == "unfit"
    assert receipt.warnings[-1].remedy is api.Remedy.SETTLE_CONFLICT
    page = status(office)
    assert "passed without knowing" in page.grounds[0]
    assert page.warnings[0].startswith("Open conflict: Passed without knowing")
    with pytest.raises(api.Refused, match="unfit, cleared"):
        pick(office, "office")
    pick(office, keep)
    assert (is_unfit(office), status(office).warnings) == (unfit, ())


def test_a_repeat_entered_after_the_failure_clears_it(office):
    survey(office, "failed")
    survey(office)
    assert (is_unfit(office), kinds_open(office)) == (False, [])


def test_the_conflict_ends_with_a_pass_that_knows_and_returns_if_that_is_voided(office, clock):
    survey(office, kind="occasional")
    decisions.report_damage(office, A, "Aground")
    clock.advance()
    knowing = survey(office, kind="occasional")
    assert (is_unfit(office), kinds_open(office)) == (False, [])
    void_survey(office, knowing.id, reason="Another boat")
    assert (is_unfit(office), kinds_open(office)) == (True, ["unseen"])


def test_a_checklist_begun_before_the_days_damage_does_not_clear_it(office):
    draft, *_items = short_draft(office)
    decisions.report_damage(office, A, "Aground")
    sign(office, draft)
    assert (is_unfit(office), kinds_open(office)) == (True, ["unseen"])


@pytest.mark.parametrize(
    ("rows", "unfit"),
    [
        (["annual,passed", "annual,failed"], False),
        (["annual,failed", "occasional,passed"], False),
        (["occasional,passed", "annual,failed"], True),
    ],
)
def test_within_one_import_a_pass_of_the_same_kind_is_the_repeat(office, tmp_path, rows, unfit):
    lines = ["registration,completed,kind,result", *(f"{A},2026-12-01,{row}" for row in rows)]
    (file := tmp_path / "history.csv").write_text("\n".join(lines), encoding="utf-8")
    api.importing.import_surveys(office, file)
    assert is_unfit(office) == unfit


@pytest.mark.parametrize("passing_first", [True, False])
def test_two_laptops_that_pass_and_fail_one_boat_leave_it_unfit(office, take_out, passing_first):
    passing, failing = take_out("Lan"), take_out("Minh")
    survey(passing, issue_certificate=True)
    survey(failing, "failed")
    done = hand_in(office, *((passing, failing) if passing_first else (failing, passing)))
    assert is_unfit(office) and [each.kind for each in done.conflicts] == ["duplicate"]
    assert status(office).warnings[0].remedy is api.Remedy.SETTLE_CONFLICT
    field.resolve_conflict(office, done.conflicts[0].id, "both")
    assert (is_unfit(office), kinds_open(office)) == (True, ["unseen"])
    assert "Void it if it must not be used" in pick(office, "unfit").warnings[0]
    assert is_unfit(office)


@pytest.mark.parametrize(("keep", "unfit"), [("office", True), ("field", False)])
def test_a_laptops_pass_does_not_clear_damage_that_it_never_saw(
    office, take_out, clock, keep, unfit
):
    laptop = take_out(clock=clock)
    decisions.report_damage(office, A, "Aground")
    clock.advance(2)
    survey(laptop)
    done = hand_in(office, laptop)
    [conflict] = done.conflicts
    assert "Aground" in conflict.office and "Passed" in conflict.field
    assert is_unfit(office) and "but is unfit" in done.warnings[0]
    assert is_unfit(take_out("Minh", clock=clock))
    assert hand_in(office, laptop).conflicts == ()
    pick(office, keep)
    assert is_unfit(office) == unfit


def test_the_offices_pass_does_not_clear_damage_that_was_still_on_a_laptop(office, laptop, clock):
    decisions.report_damage(laptop, A, "Aground")
    clock.advance(2)
    survey(office)
    hand_in(office, laptop)
    assert (is_unfit(office), kinds_open(office)) == (True, ["unseen"])


def test_a_laptop_that_held_the_damage_clears_it(office, take_out):
    decisions.report_damage(office, A, "Aground")
    survey(laptop := take_out(), kind="occasional")
    assert hand_in(office, laptop).conflicts == ()
    assert not is_unfit(office)


def test_a_conflict_that_is_settled_on_the_laptop_comes_in_settled(office, laptop):
    survey(laptop)
    survey(laptop, "failed")
    pick(laptop, "cleared")
    assert hand_in(office, laptop).conflicts == ()
    assert not is_unfit(office)


def test_a_reinstatement_does_not_lift_a_suspension_that_it_never_saw(office, take_out, clock):
    decisions.record_decision(office, A, "suspended", reason="Overdue")
    laptop = take_out(clock=clock)
    clock.advance()
    decisions.record_decision(office, A, "suspended", reason="Unlicensed master")
    clock.advance()
    survey(laptop)
    decisions.record_decision(laptop, A, "reinstated", reason="Surveyed")
    assert "without knowing of another" in hand_in(office, laptop).warnings[0]
    assert vessel(office).standing == "suspended"
    decisions.record_decision(office, A, "reinstated", reason="Licence seen")
    assert vessel(office).standing != "suspended"


@pytest.mark.parametrize(
    ("results", "unfit"), [(("passed", "failed"), True), (("failed", "passed"), False)]
)
def test_an_upgrade_finds_a_failure_that_the_days_earlier_pass_had_hidden(office, results, unfit):
    for result in results:
        survey(office, result)
    tamper(office, "DROP TABLE standing_conflict")
    with office.database.writing() as link, Operations.context(MigrationContext.configure(link)):
        standing_conflicts.upgrade()
    api.integrity.rebuild(office)
    assert (is_unfit(office), kinds_open(office)) == (unfit, ["unseen"] * unfit)


def test_of_two_expiries_that_one_days_surveys_state_the_earlier_counts(office, laptop):
    survey(office, kind="special", class_expiry="2029-06-01")
    survey(laptop, kind="special", class_expiry="2031-12-01")
    hand_in(office, laptop)
    assert str(vessel(office).class_expiry) == "2029-06-01"


def test_a_pass_that_was_forged_stays_marked_when_a_laptop_brings_it_back(
    office, take_out, tmp_path
):
    backup = api.backups.back_up(office, tmp_path / "monday.db").file
    survey(office, "failed")
    tamper(office, "UPDATE survey SET result = 'passed'")
    api.fleet.edit_vessel(laptop := take_out(), A, crew=9)
    api.backups.restore(office, backup)
    assert "had been altered" in field.check_in(office, laptop.path).warnings[-1]
    assert [each.registration for each in api.integrity.check(office).altered] == [A]

from datetime import UTC, datetime

import pytest

import survey_mgr as api
from survey_mgr.fleet import add_vessel, vessel_status
from survey_mgr.surveys import record_survey, void_survey
from tests.support import day

REG = "KH-1-TS"


def certificate_expiry(register):
    return vessel_status(register, REG).vessel.certificate_expiry


def standing(register):
    return vessel_status(register, REG).vessel.standing


def classed(register, rules="tcvn-7111", built="2025-12-10"):
    add_vessel(register, REG, rules=rules, certificate_expiry="2026-12-10")
    return record_survey(register, REG, "initial", on=built, issue_certificate=False)


@pytest.mark.parametrize(
    ("rules", "kinds", "expiry"),
    [
        ("tcvn-7111", "annual", "2027-12-01"),
        ("qcvn-03", "annual", "2030-12-10"),
        ("qcvn-84", "annual+docking", "2027-12-01"),
        ("qcvn-84", "docking", "2026-12-10"),
        ("harmonised", "annual", "2030-12-10"),
        ("tcvn-7111", "docking", None),
        ("tcvn-7111", "occasional", None),
    ],
)
def test_the_next_certificate_lasts_as_its_pack_says(register, rules, kinds, expiry):
    classed(register, rules)
    issued = record_survey(register, REG, kinds, on="2026-12-01").certificate
    assert (issued and str(issued.expires)) == expiry
    assert certificate_expiry(register) == day(expiry or "2026-12-10")


def test_a_years_certificate_stops_at_the_class_expiry(register):
    add_vessel(register, REG, class_expiry="2027-06-01", certificate_expiry="2026-12-10")
    assert record_survey(register, REG, "annual", on="2026-12-01").certificate.expires == day(
        "2027-06-01"
    )


def test_a_first_certificate_is_offered_and_not_issued_unasked(register):
    add_vessel(register, REG)
    with pytest.raises(api.Refused, match="without a passed survey"):
        api.certificates.issue_certificate(register, REG)
    receipt = record_survey(register, REG, "initial", on="2026-12-01")
    assert (receipt.certificate, receipt.offers_certificate) == (None, True)
    assert api.certificates.issue_certificate(register, REG).expires == day("2027-12-01")


def test_no_certificate_is_issued_while_another_survey_is_overdue(register):
    classed(register, built="2023-12-10")
    receipt = record_survey(register, REG, "annual", on="2026-12-01")
    assert receipt.certificate is None
    assert "overdue: Docking (2026-06-10)" in receipt.warnings[0]
    record_survey(register, REG, "docking", on="2026-12-05")
    assert api.certificates.issue_certificate(register, REG).expires == day("2027-12-01")


@pytest.mark.parametrize("decision", ["suspended", "withdrawn"])
def test_no_certificate_is_issued_until_class_is_reinstated(register, decision):
    classed(register)
    api.decisions.record_decision(register, REG, decision, reason="Missed", on="2026-11-01")
    with pytest.raises(api.Refused, match="needs a passed survey on or after"):
        api.decisions.record_decision(register, REG, "reinstated", reason="Asked")
    receipt = record_survey(register, REG, "annual", on="2026-12-01")
    assert receipt.certificate is None and "No certificate" in receipt.warnings[0]
    api.decisions.record_decision(register, REG, "reinstated", reason="Surveyed")
    api.certificates.issue_certificate(register, REG)
    assert standing(register) == "upcoming"
    void_survey(register, receipt.id, reason="Wrong boat")
    assert standing(register) == decision


def test_a_provisional_certificate_lasts_three_months_at_most(register):
    classed(register)
    with pytest.raises(api.InvalidInput, match="2027-03-01 at most"):
        record_survey(
            register,
            REG,
            "annual",
            on="2026-12-01",
            provisional=True,
            certificate_expiry="2027-03-02",
        )
    record_survey(register, REG, "annual", on="2026-12-01", provisional=True)
    assert certificate_expiry(register) == day("2027-03-01")


def test_voiding_takes_the_whole_visit_and_its_certificate_and_keeps_the_record(register):
    before = classed(register).after
    record_survey(register, REG, ["annual", "docking"], on="2026-12-01")
    annual = next(s for s in vessel_status(register, REG).surveys if s.kind == "annual")
    void_survey(register, api.short_id(annual.id), reason="Wrong boat")
    status = vessel_status(register, REG)
    assert status.obligations == before
    assert [s.void_reason for s in status.surveys] == ["Wrong boat", "Wrong boat", None]
    with pytest.raises(api.Refused, match="already voided"):
        void_survey(register, annual.id, reason="Again")


@pytest.mark.parametrize(
    ("kind", "options", "message"),
    [
        ("annual", {"on": "2026-12-21"}, "in the future"),
        (
            "annual",
            {"on": "2026-12-01", "class_expiry": "2030-01-01"},
            "only an initial or special",
        ),
        ("special", {"on": "2026-12-01", "class_expiry": "2026-12-01"}, "after the survey"),
        ("special", {"on": "2026-12-01", "class_expiry": "2050-01-01"}, "Check the year"),
        ("special", {"on": "2026-12-01", "docked": "2026-12-02"}, "cannot be after"),
        ("annual", {"on": "2026-12-01", "certificate_expiry": "2026-11-30"}, "from 2026-12-01 on"),
        (
            "annual",
            {"on": "2026-12-01", "result": "failed", "certificate_expiry": "2027-01-01"},
            "issues no",
        ),
        ("initial", {"on": "2025-12-10"}, "already has this survey"),
        ("yearly-ish", {"on": "2026-12-01"}, "write one of: initial"),
    ],
)
def test_a_doubtful_survey_is_refused_whole(register, kind, options, message):
    classed(register)
    with pytest.raises(api.SurveyMgrError, match=message):
        record_survey(register, REG, kind, **options)
    assert len(vessel_status(register, REG).surveys) == 1


@pytest.mark.parametrize(
    ("kind", "on", "warning"),
    [
        ("annual", "2026-09-09", "before the window, which opens on 2026-09-10"),
        ("annual", "2026-09-10", None),
        ("special", "2026-09-10", "starts a new cycle, to 2031-09-10"),
    ],
)
def test_a_survey_before_its_window_is_warned_of(register, kind, on, warning):
    classed(register)
    warnings = record_survey(register, REG, kind, on=on).warnings
    assert warning in warnings[0] if warning else not warnings


def test_a_dry_run_shows_the_effect_and_writes_nothing(register):
    before = classed(register).after
    receipt = record_survey(register, REG, "annual", on="2026-12-01", dry_run=True)
    assert receipt.after[0].due == day("2027-12-10")
    assert vessel_status(register, REG).obligations == receipt.before == before


def test_damage_makes_a_vessel_unfit_until_it_is_surveyed_or_the_report_is_voided(register):
    add_vessel(register, REG, class_expiry="2030-01-01")
    report = api.decisions.report_damage(register, REG, "Holed", on="2026-12-01")
    assert standing(register) == "unfit"
    api.decisions.void_damage(register, report.id, reason="Wrong boat")
    assert standing(register) == "upcoming"
    api.decisions.report_damage(register, REG, "Holed", on="2026-12-01")
    assert "stays unfit" in record_survey(register, REG, "occasional", on="2026-11-30").warnings[0]
    record_survey(register, REG, "occasional", on="2026-12-02")
    assert standing(register) == "upcoming"


def test_an_extension_turns_overdue_days_into_grace_until_it_is_voided(register):
    classed(register, built="2024-06-01")
    grant = {"until": "2027-03-01", "reference": "12/GH"}
    with pytest.raises(api.Refused, match="had to be granted"):
        api.extensions.grant_extension(register, REG, "docking", **grant)
    receipt = api.extensions.grant_extension(register, REG, "docking", on="2026-11-20", **grant)
    assert api.due.list_due(register, kinds="docking")[0].state == "grace"
    assert vessel_status(register, REG).extensions[0].granted_by == "Tester"
    api.extensions.void_extension(register, receipt.id, reason="Not signed")
    assert api.due.list_due(register, kinds="docking")[0].state == "overdue"


def test_today_is_taken_in_the_registers_time_zone(location):
    evening = datetime(2026, 12, 19, 17, 0, tzinfo=UTC)
    with api.open_register(location, create=True, clock=lambda: evening) as register:
        assert register.today() == day("2026-12-20")
        api.settings.update_settings(register, time_zone="Europe/Stockholm")
        assert register.today() == day("2026-12-19")
        with pytest.raises(api.InvalidInput, match="write a time zone"):
            api.settings.update_settings(register, time_zone="../Mars")


def test_damage_after_the_days_survey_makes_the_vessel_unfit_until_it_is_seen_again(register):
    add_vessel(register, REG, class_expiry="2030-01-01")
    record_survey(register, REG, "occasional", on="2026-12-01")
    [warning] = api.decisions.report_damage(register, REG, "Holed", on="2026-12-01").warnings
    assert warning.remedy is api.Remedy.SETTLE_CONFLICT
    assert standing(register) == "unfit"
    record_survey(register, REG, "occasional", on="2026-12-01", result="conditional")
    assert standing(register) == "upcoming"


def test_a_failure_or_damage_that_is_already_answered_says_so(register):
    classed(register)
    failure = record_survey(register, REG, "initial", on="2025-12-09", result="failed")
    damage = api.decisions.report_damage(register, REG, "Holed", on="2025-12-09")
    assert "is not unfit" in failure.warnings[0] and "is not unfit" in damage.warnings[0]


@pytest.mark.parametrize(("damaged", "issued"), [("2026-12-01", False), ("2026-12-02", True)])
def test_only_damage_up_to_the_surveys_day_holds_its_certificate_back(register, damaged, issued):
    classed(register)
    api.decisions.report_damage(register, REG, "Holed", on=damaged)
    receipt = record_survey(register, REG, "annual", on="2026-12-01")
    assert (bool(receipt.certificate), receipt.standing) == (issued, "unfit")
    with pytest.raises(api.Refused, match="Unfit"):
        api.certificates.issue_certificate(register, REG)


@pytest.mark.parametrize("decision", ["laid-up", "removed"])
def test_a_vessel_that_comes_back_into_service_gets_its_certificate(register, decision):
    classed(register)
    api.decisions.record_decision(register, REG, decision, reason="Letter", on="2026-06-01")
    assert record_survey(register, REG, "annual", on="2026-12-01").certificate


def test_an_exempt_boat_stays_exempt_with_a_finding_which_is_still_shown(register):
    add_vessel(register, REG, length_m=8)
    api.findings.raise_finding(register, REG, "Rot", on="2026-11-01", fix_by="2026-12-01")
    status = vessel_status(register, REG)
    assert (status.vessel.standing, status.obligations, len(status.findings)) == ("exempt", (), 1)


def test_an_initial_and_a_special_survey_entered_apart_for_one_day_are_pointed_out(file_register):
    api.fleet.add_vessel(file_register, "KH-7-TS")
    api.surveys.record_survey(file_register, "KH-7-TS", "initial", on="2026-12-01")
    receipt = api.surveys.record_survey(file_register, "KH-7-TS", "special", on="2026-12-01")
    assert "do not go together: Initial + Special" in receipt.warnings[0]

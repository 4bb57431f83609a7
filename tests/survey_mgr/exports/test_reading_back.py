"""The fleet and its history come back through the import as they went out."""

from dataclasses import replace
from datetime import date, timedelta
from random import Random

import pytest

import survey_mgr as api
from survey_mgr import exports, importing
from survey_mgr.fleet import add_vessel
from survey_mgr.surveys import record_survey
from tests.helpers.papers import AWKWARD, records_of, sheet_of

FORMS = [("xlsx", "en"), ("xlsx", "vi"), ("xlsx", "both"), ("csv", "vi"), ("csv", "both")]


@pytest.fixture
def read_back(tmp_path, clock):
    with api.open_register(tmp_path / "other.db", create=True, clock=clock) as other:

        def through_files(register, suffix="xlsx", language="en"):
            fleet = exports.export_fleet(register, tmp_path / f"f.{suffix}", language=language)
            history = exports.export_surveys(register, tmp_path / f"s.{suffix}", language=language)
            for summary in (
                importing.import_vessels(other, fleet.path),
                importing.import_surveys(other, history.path),
            ):
                assert summary.skipped == 0
                assert all(column.field for column in summary.columns)
            return other

        yield through_files


def picture_of(register, registration):
    status = api.fleet.vessel_status(register, registration)
    return (
        replace(status.vessel, id="", owner_id=None),
        [(o.kind, o.opens, o.due, o.deadline, o.state, o.basis) for o in status.obligations],
        sorted(
            (s.completed, s.kind, s.result, s.inspector, s.place, s.docked, s.remarks)
            for s in status.surveys
            if not s.voided_on
        ),
    )


def assert_same(register, other, registrations=None):
    everyone = [vessel.registration for vessel in api.fleet.list_vessels(register)]
    assert [vessel.registration for vessel in api.fleet.list_vessels(other)] == everyone
    for registration in registrations or everyone:
        assert picture_of(other, registration) == picture_of(register, registration)


def test_the_demo_fleet_comes_back_but_for_what_the_warning_counts(register, read_back, tmp_path):
    api.demo.fill_with_demo(register, vessels=100)
    statuses = [
        api.fleet.vessel_status(register, v.registration) for v in api.fleet.list_vessels(register)
    ]
    plain = [s for s in statuses if not (s.extensions or s.findings or s.decisions or s.damages)]
    assert len(plain) > 80
    other = read_back(register)
    assert_same(register, other, [status.vessel.registration for status in plain])
    assert len(api.owners.list_owners(other)) == len(api.owners.list_owners(register))
    [warning] = exports.export_fleet(register, tmp_path / "a.csv").warnings
    for words, records in {
        "extensions": "extensions",
        "findings": "findings",
        "decisions": "decisions",
        "damage reports": "damages",
    }.items():
        assert f"{words} ({sum(len(getattr(s, records)) for s in statuses)})" in warning
    assert warning.remedy is api.Remedy.BACK_UP


@pytest.mark.parametrize(("suffix", "language"), FORMS)
def test_awkward_values_come_back_as_they_were(file_register, read_back, suffix, language):
    office = file_register
    add_vessel(
        office,
        "BĐ-1-TS",
        name=AWKWARD,
        notation="VR _H_ II (M)",
        imo="0012345",
        call_sign="-A1",
        hull="ferrocement",
        sheathed=False,
        length_m=12.345,
        tonnage=1.125,
        power_hp=90,
        passengers=0,
        owner="=Lê An",
        owner_phone="+84 901 000 001",
        owner_address='\'Tổ 3, "Bến"; Cá',
        certificate_number="001/2026",
        certificate_expiry="2027-02-01",
    )
    add_vessel(
        office, "007", rules="tcvn-6259-8a", power_kw=0, tonnage=1200, owner_phone="0901234567"
    )
    add_vessel(office, "KH-3-TS", length_m=8)
    record_survey(
        office, "007", "special", on="2024-03-02", docked="2024-01-02", remarks="=A1\n\nb"
    )
    record_survey(office, "007", "annual+docking", on="2025-03-04", inspector="@Bình")
    record_survey(office, "007", "annual", on="2026-03-04", result="failed")
    slip = record_survey(office, "007", "special", on="2026-05-01")
    api.surveys.void_survey(office, slip.id, reason="Wrong vessel")
    assert_same(office, read_back(office, suffix, language))


def test_a_special_survey_keeps_the_expiry_that_it_gave(file_register, read_back, clock):
    clock.today = date(2020, 1, 1)
    for name in "late", "early", "history":
        add_vessel(file_register, name, rules="harmonised", class_expiry="2024-08-31")
    clock.today = date(2026, 12, 20)
    record_survey(file_register, "late", "special", on="2019-08-01", class_expiry="2024-06-30")
    record_survey(file_register, "late", "special", on="2024-10-10")
    record_survey(file_register, "early", "special", on="2023-01-10")
    record_survey(file_register, "history", "special", on="2019-08-01")
    other = read_back(file_register)
    assert [str(vessel.class_expiry) for vessel in api.fleet.list_vessels(other)] == [
        "2028-01-10",
        "2024-08-31",
        "2029-06-30",
    ]
    assert_same(file_register, other)


def test_random_histories_come_back_to_the_same_obligations(file_register, read_back, clock):
    chance, today = Random(4), clock.today
    packs = [pack.id for pack in api.rules.list_packs(file_register)]
    for number in range(30):
        clock.today = today - timedelta(chance.randrange(3000))
        stated = chance.choice([None, clock.today + timedelta(chance.randrange(-400, 1800))])
        add_vessel(file_register, f"V{number}", rules=chance.choice(packs), class_expiry=stated)
        clock.today = today
        for back in chance.sample(range(4000), 4):
            day = today - timedelta(back)
            kind = chance.choice([*api.SurveyKind, "special"])
            states = kind == "special" and chance.random() < 0.3
            record_survey(
                file_register,
                f"V{number}",
                kind,
                on=day,
                result=chance.choice([*api.Result, "passed"]),
                class_expiry=day + timedelta(1700) if states else None,
            )
    assert_same(file_register, read_back(file_register))


def test_an_offices_own_pack_and_an_owners_wishes_are_warned_of(register, tmp_path):
    source = api.rules.pack_source(register, "qcvn-03")
    (tmp_path / "own.toml").write_text(source, encoding="utf-8")
    add_vessel(register, "A1", rules="qcvn-03", owner="Lê An", port="Sa Kỳ")
    add_vessel(register, "KH-2-TS", port="Đá Bạc")
    assert exports.export_fleet(register, tmp_path / "a.xlsx").warnings == ()
    api.rules.add_pack(register, tmp_path / "own.toml")
    api.owners.edit_owner(register, "A1", opted_out=True)
    [warning] = exports.export_surveys(register, tmp_path / "a.xlsx").warnings
    assert "own rule packs (1)" in warning
    assert "no reminders (1)" in warning
    part = exports.export_fleet(register, tmp_path / "a.xlsx", port="da bac")
    assert ([row["Registration"] for row in records_of(part)], part.warnings) == (["KH-2-TS"], ())


@pytest.mark.parametrize("language", ["vi", "en", "both"])
def test_a_filled_in_template_is_imported(file_register, tmp_path, language):
    rows = {"vessels": ["KH-1-TS"], "surveys": ["KH-1-TS", "HN", "31/08/2026", "Đạt"]}
    for subject, row in rows.items():
        template = exports.export_template(subject, tmp_path / "t.xlsx", language=language)
        assert records_of(template) == []
        sheet = sheet_of(template)
        sheet.append(row)
        sheet.parent.save(template.path)
        summary = getattr(importing, f"import_{subject}")(file_register, template.path)
        assert summary.added == 1
        assert all(column.field for column in summary.columns)

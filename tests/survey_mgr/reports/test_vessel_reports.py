import pytest

import survey_mgr as api
from survey_mgr import reports
from survey_mgr.surveys import record_survey
from tests.helpers.papers import AWKWARD, pages_of, text_of

BOAT, SHIP = "KH-1-TS", "SG-2"


@pytest.fixture
def file(tmp_path):
    return tmp_path / "report.pdf"


@pytest.fixture
def office(register):
    """The boat's class runs to 2029-08-31, and its docking, due 2027-02-28, is extended."""
    api.settings.update_settings(register, office_name="Trạm Mẫu", office_address="1 Bến Cá")
    api.fleet.add_vessel(
        register, BOAT, name=AWKWARD, notation="VR _H_ II M", length_m=16, crew=10, owner="Lê An"
    )
    record_survey(register, BOAT, "initial", on="2024-08-31")
    record_survey(
        register, BOAT, "annual", on="2025-09-10", inspector="Trần Bình", certificate_number="C-1"
    )
    api.extensions.grant_extension(register, BOAT, "docking", until="2027-05-31", reference="CV-7")
    return register


def test_the_status_gives_each_obligation_with_its_dates(office, file):
    text = text_of(reports.write_status(office, "kh 1 ts", file))
    assert text.startswith("Trạm Mẫu 1 Bến Cá Class status report")
    assert AWKWARD in text
    assert "Standing on 2026-12-20: Overdue" in text
    assert "2025-09-10 2026-05-31 2026-08-31 2026-11-30 Overdue" in text
    assert "2024-08-31 2026-11-28 2027-02-28 2027-05-31 Window open" in text
    assert "H Hull built under a recognised society" in text
    assert "C-1 2025-09-10 2026-09-10" in text
    assert "Docking 2027-02-28 2027-05-31 2026-12-20 Tester CV-7" in text
    assert "Five-year timeline 2025 2026 2027 2028 2029" in text
    assert "Indicative" not in text


def test_the_status_of_an_earlier_day_knows_nothing_of_later_records(office, file):
    finding = api.findings.raise_finding(office, BOAT, "Leak", on="2025-01-01", fix_by="2025-04-01")
    later = {"until": "2025-06-01", "reason": "No parts", "on": "2025-03-20"}
    api.findings.postpone_finding(office, finding.id, **later)
    api.findings.close_finding(office, finding.id, note="Seen", on="2025-05-01")
    text = text_of(reports.write_status(office, BOAT, file, as_of="2025-03-01"))
    assert "Leak Major 2025-01-01 Tester 2025-04-01" in text
    assert not [
        later for later in ("C-1", "CV-7", "2025-09-10", "No parts", "Seen") if later in text
    ]
    assert "No parts" in text_of(reports.write_status(office, BOAT, file, as_of="2025-04-15"))
    assert "Leak" not in text_of(reports.write_status(office, BOAT, file))


def test_dates_from_figures_that_were_not_read_are_marked_indicative(office, file):
    api.fleet.add_vessel(office, SHIP, rules="harmonised", class_expiry="2029-08-31")
    text = text_of(reports.write_status(office, SHIP, file))
    assert "2029-05-31* 2029-08-31* 2029-08-31* Upcoming" in text
    assert "* Indicative: it rests on" in text


def test_a_vessel_with_no_records_gets_no_guessed_date(register, file):
    api.fleet.add_vessel(register, BOAT)
    saved = reports.write_status(register, BOAT, file)
    assert text_of(saved).count("— — — — Unknown") == 3
    assert "no office name" in saved.warnings[0]


def test_a_decision_comes_first_with_its_reason(office, file):
    api.decisions.record_decision(office, BOAT, "suspended", reason="Missed the annual")
    assert "Suspended Decided on 2026-12-20: Missed the annual" in text_of(
        reports.write_status(office, BOAT, file)
    )


def test_the_status_carries_the_owners_link_once_there_is_a_public_address(office, file):
    assert "Scan this" not in text_of(reports.write_status(office, BOAT, file))
    api.settings.update_settings(office, public_url="https://surveys.example.com")
    text = text_of(reports.write_status(office, BOAT, file))
    assert api.feeds.get_link(office, BOAT).page in text
    assert "example.com" not in text_of(reports.write_status(office, BOAT, file, link=False))


def test_a_report_is_in_the_language_asked_for(office, file):
    english, vietnamese = "Hull built under a recognised society", "Báo cáo tình trạng cấp tàu"
    for language, expected in ("vi", (False, True)), ("both", (True, True)), (None, (True, False)):
        text = text_of(reports.write_status(office, BOAT, file, language=language))
        assert (english in text, vietnamese in text) == expected
    with pytest.raises(api.InvalidInput, match="en, vi, both"):
        reports.write_status(office, BOAT, file, language="fr")


def test_a_certificate_shows_which_anniversaries_are_endorsed(office, file):
    text = text_of(reports.write_certificate(office, BOAT, file))
    assert "expired after 2026-09-10" in text
    assert "2025-08-31 2025-05-31 – 2025-11-30 2025-09-10 Annual · Passed Trần Bình" in text
    assert "2026-11-30 None on record. 2027-08-31 2027-05-31 – 2027-11-30 2028-08-31" in text
    assert "It is not the certificate itself" in text


def test_a_late_annual_endorses_its_anniversary_and_supersedes_the_certificate(office, file):
    [old] = api.fleet.vessel_status(office, BOAT).certificates
    record_survey(office, BOAT, "annual", on="2026-12-10")
    text = text_of(reports.write_certificate(office, BOAT, file))
    assert "runs to 2027-12-10" in text
    assert "2026-11-30 2026-12-10 Annual · Passed After the deadline" in text
    assert "Superseded" in text_of(reports.write_certificate(office, api.short_id(old.id), file))


def test_a_running_certificate_does_not_hide_that_the_vessel_is_unfit(office, file):
    record_survey(office, BOAT, "annual", on="2026-12-10")
    api.decisions.report_damage(office, BOAT, "Aground")
    assert "2026-12-20: Unfit" in text_of(reports.write_certificate(office, BOAT, file))


def test_a_voided_certificate_says_so_and_is_not_the_vessels(office, file):
    [old] = api.fleet.vessel_status(office, BOAT).certificates
    api.certificates.void_certificate(office, old.id, reason="Wrong vessel")
    pages = pages_of(reports.write_certificate(office, old.id, file))
    assert all("VOIDED" in page for page in pages)
    assert "Wrong vessel" in pages[0]
    with pytest.raises(api.NotFound, match="has no certificate"):
        reports.write_certificate(office, BOAT, file)


def test_a_blank_checklist_has_every_item_with_the_vessels_own_figures(office, file):
    saved = reports.write_checklist(office, BOAT, "annual+docking", file)
    text = text_of(saved)
    items = api.checklists.get_checklist(office, BOAT, "annual+docking").items
    assert [str(item.title) for item in items if str(item.title) not in text] == []
    assert text.count("☐ ☐ ☐") == len(items)
    assert "Lifejackets: at least 11" in text
    assert "Power (kW)" in saved.warnings[0]


@pytest.mark.parametrize("pack", ["qcvn-03", "qcvn-84", "tcvn-6259-8a", "wooden-seagoing"])
def test_each_packs_checklist_prints_in_both_languages(file_register, file, pack):
    api.fleet.add_vessel(file_register, SHIP, rules=pack, hull="wood", length_m=20)
    saved = reports.write_checklist(file_register, SHIP, "initial", file, language="both")
    assert not [warning for warning in saved.warnings if "font" in warning]
    assert "Phiếu kiểm tra Survey checklist" in pages_of(saved)[0]


def test_a_report_is_refused_a_missing_folder_and_a_spreadsheets_name(office, tmp_path):
    with pytest.raises(api.FileError, match="There is no folder"):
        reports.write_status(office, BOAT, tmp_path / "none" / "a.pdf")
    with pytest.raises(api.InvalidInput, match="is a PDF"):
        reports.write_status(office, BOAT, tmp_path / "a.xlsx")

import pytest
from PIL import Image

import survey_mgr as api
from survey_mgr import inspections, reports
from survey_mgr.surveys import record_survey, void_survey
from tests.helpers.papers import AWKWARD, images_of, pages_of, picture, text_of

BOAT = "KH-1-TS"
ORIENTATION, TURNED_RIGHT = 0x0112, 6


@pytest.fixture
def file(tmp_path):
    return tmp_path / "report.pdf"


@pytest.fixture
def office(register):
    particulars = {"notation": "VR H II M", "length_m": 16, "crew": 10, "owner": "Lê An"}
    api.fleet.add_vessel(register, BOAT, class_expiry="2029-12-31", **particulars)
    return register


@pytest.fixture
def draft(office):
    started = inspections.start_inspection(office, BOAT, "annual", inspector="Trần Bình")
    inspections.answer_item(office, BOAT, "lifejackets", readings={"lifejackets": 8})
    return started


def sign(office, draft, **details):
    inspections.mark_rest(office, draft.id)
    inspections.finish_inspection(office, draft.id, **details)


def test_a_signed_survey_prints_all_that_was_captured(office, draft, file, tmp_path):
    hull = next(item for item in draft.checklist.items if item.takes_thickness)
    inspections.add_thickness(office, BOAT, hull.id, inspections.Thickness("Frame 12", 8, 6, 20))
    sideways = Image.Exif()
    sideways[ORIENTATION] = TURNED_RIGHT
    photo = picture(tmp_path / "p.jpg", (4000, 2000), exif=sideways)
    inspections.add_photo(office, BOAT, hull.id, photo, caption="Port side")
    sign(office, draft, representative="Võ Út", remarks=AWKWARD, certificate_number="C-9")
    api.fleet.edit_vessel(office, BOAT, name="Renamed since")
    saved = reports.write_survey(office, api.short_id(draft.id), file)
    text = text_of(saved)
    for expected in (
        "Result: Conditional",
        f"1 {hull.title} {hull.clause} N Deficient",
        "at least 11 8 Outside the limit",
        "Frame 12 8 6 25 Outside the limit 20",
        "Lifejackets: found 8, required at least 11.",
        "Port side",
        "Certificate C-9 is issued, to 2027-12-20.",
        AWKWARD,
        "2026-12-20 2027-09-30 2027-12-31 2028-03-31",
        "Võ Út Trần Bình",
    ):
        assert expected in text
    assert not [word for word in ("DRAFT", "VOIDED", "Renamed") if word in text]
    assert [image.size for image in images_of(saved)] == [(550, 1100)]


def test_a_drafted_finding_follows_the_reports_language_and_a_typed_one_stays(office, draft, file):
    inspections.answer_item(office, BOAT, "lifebuoys", "deficient", finding="Line is rotten")
    sign(office, draft)
    text = text_of(reports.write_survey(office, draft.id, file, language="vi"))
    assert "Line is rotten" in text
    assert "Phao áo:" in text
    assert "Lifejackets" not in text


def test_a_draft_says_so_across_every_page(office, draft, file):
    inspections.suspend_inspection(office, BOAT, reason="Tide")
    pages = pages_of(reports.write_survey(office, draft.id, file))
    assert len(pages) > 1
    assert all("DRAFT" in page for page in pages)
    assert f"{len(draft.checklist.items) - 1} items have no answer" in pages[0]
    assert "On hold since 2026-12-20: Tide" in pages[0]


def test_a_voided_survey_says_so_and_gives_no_dates(office, draft, file):
    sign(office, draft, certificate_number="C-9")
    void_survey(office, draft.id, reason="Wrong vessel")
    saved = reports.write_survey(office, draft.id, file, language="both")
    assert all("ĐÃ HỦY / VOIDED" in page for page in pages_of(saved))
    assert "Wrong vessel" in text_of(saved)
    assert not [word for word in ("C-9", "Next due", "has passed") if word in text_of(saved)]


def test_a_survey_with_no_checklist_gives_the_dates_that_it_left(office, file):
    words = [f"w{n}" for n in range(4000)]
    record_survey(office, BOAT, "annual+docking", on="2025-12-01", remarks=" ".join(words))
    record_survey(office, BOAT, "annual", on="2026-12-01")
    second_of_the_visit = api.fleet.vessel_status(office, BOAT).surveys[1]
    saved = reports.write_survey(office, second_of_the_visit.id, file)
    text = text_of(saved)
    assert "Docking + Annual" in text
    assert "2025-12-01 2026-09-30 2026-12-31 2027-03-31" in text
    assert len(pages_of(saved)) > 3
    assert [word for word in text.split() if word[0] == "w" and word[1:].isdigit()] == words


def test_a_survey_of_an_earlier_cycle_is_given_no_dates_from_this_one(office, file):
    old = record_survey(office, BOAT, "annual", on="2018-12-01")
    assert "as this survey left them Unknown" in text_of(reports.write_survey(office, old.id, file))


def test_an_unknown_survey_writes_nothing(office, file):
    with pytest.raises(api.NotFound, match="vessel's records"):
        reports.write_survey(office, "00000000", file)
    assert not file.exists()

from pathlib import Path

import pytest
from sqlalchemy import event, select

import survey_mgr as api
from db.tables.inspections import answers
from survey_mgr import inspections
from survey_mgr.inspections import Mark, answer_item, get_inspection, read_thickness
from tests.helpers.surveying import BOAT, add_due_vessel, picture, signed, started
from tests.support import day

HEIC = Path(__file__).parent / "photo.heic"


def jackets(register, id, count, *mark, **more):
    return answer_item(register, id, "lifejackets", *mark, readings={"lifejackets": count}, **more)


def test_eleven_lifejackets_of_fourteen_are_deficient_and_draft_the_finding(register):
    id = started(register)
    answer = jackets(register, id, "11")
    assert answer.mark is Mark.DEFICIENT
    assert answer.finding.description == "Lifejackets: found 11, required at least 14."
    assert (answer.finding.clause, answer.finding.fix_by) == (
        "TCVN 7111 Bảng 6-A/2.2",
        day("2027-01-19"),
    )
    assert get_inspection(register, api.short_id(id)).answer("lifejackets") == answer


def test_a_corrected_reading_corrects_the_mark_and_drops_the_finding(file_register):
    id = started(file_register)
    jackets(file_register, id, 11)
    answer_item(file_register, id, "lifejackets", "deficient")
    answer = jackets(file_register, id, 14)
    assert (answer.mark, answer.finding) == (Mark.SATISFACTORY, None)
    assert jackets(file_register, id, "").mark is None


def test_a_deficiency_that_was_seen_outlives_a_good_count(file_register):
    id = started(file_register)
    answer_item(file_register, id, "lifejackets", "2", note="Rotten straps")
    assert jackets(file_register, id, 14).finding.description == "Lifejackets: Rotten straps"


def test_a_short_count_undoes_an_earlier_pass(file_register):
    id = started(file_register)
    answer_item(file_register, id, "lifejackets", "Đạt")
    assert jackets(file_register, id, 13).mark is Mark.DEFICIENT


@pytest.mark.parametrize("mark", ["satisfactory", "not-applicable"])
def test_overruling_needs_a_reason_and_lasts_until_the_readings_change(file_register, mark):
    id = started(file_register)
    with pytest.raises(api.InvalidInput, match="Give a reason"):
        jackets(file_register, id, 11, mark)
    answer = jackets(file_register, id, 11, mark, reason="Three are ashore")
    assert (answer.mark, answer.judged, answer.finding) == (mark, "deficient", None)
    assert answer_item(file_register, id, "lifejackets", mark, note="x").overruling
    again = jackets(file_register, id, 9)
    assert (again.mark, again.overruling) == (Mark.DEFICIENT, None)


@pytest.mark.parametrize(("typed", "mark"), [("0,9", "deficient"), ("1.5", "satisfactory")])
def test_readings_take_a_decimal_comma_or_point(file_register, typed, mark):
    id = started(file_register)
    [figure] = [
        f
        for f in get_inspection(file_register, id).checklist.item("radio").figures
        if f.unit == "MΩ"
    ]
    assert answer_item(file_register, id, "radio", readings={figure.id: typed}).mark == mark


@pytest.mark.parametrize(
    ("item", "given", "words"),
    [
        ("keel", {"mark": "ok"}, "no item “keel”"),
        ("rails", {"mark": "fine"}, "write one of"),
        ("rails", {"mark": "ok", "reason": "why not"}, "Use a note"),
        ("rails", {"mark": "ok", "severity": "minor"}, "Only a deficient item"),
        ("rails", {"mark": "2", "fix_by": "19/12/2026"}, "give a day from 2026-12-20"),
        ("lifejackets", {"readings": {"lifejackets": "11,5"}}, "whole number"),
        ("lifejackets", {"readings": {"lifejackets": -1}}, "whole number"),
        ("lifejackets", {"readings": {"jackets": 3}}, "Its readings are: lifejackets"),
    ],
)
def test_a_bad_answer_is_refused_whole(file_register, item, given, words):
    id = started(file_register)
    with pytest.raises(api.SurveyMgrError, match=words):
        answer_item(file_register, id, item, note="kept?", **given)
    assert get_inspection(file_register, id).answers == {}


def test_thicknesses_are_a_table_judged_against_the_inspectors_allowance(register):
    id = started(register)
    for line in ("Đáy", "8", "7,2", "10"), ("Đáy", 8, 7):
        answer = inspections.add_thickness(register, id, "hull-structure", read_thickness(*line))
    assert [each.loss_percent for each in answer.thicknesses] == [10, 12.5]
    assert answer.mark is Mark.SATISFACTORY
    worn = inspections.add_thickness(
        register, id, "hull-structure", read_thickness("Mạn", 8, 6, 20)
    )
    assert "Mạn: 6 mm left of 8 mm, a loss of 25 %" in worn.finding.description
    assert answer_item(register, id, "hull-structure", thicknesses=[]).mark is None


def test_the_rest_of_a_section_leaves_answers_and_other_sections_alone(register):
    id = started(register)
    jackets(register, id, 11)
    answer_item(register, id, "rails", "n/a")
    answer_item(register, id, "tanks", note="Seen from the deck")
    marked = inspections.mark_rest(register, id, section_of="steering")
    draft = get_inspection(register, id)
    assert len(marked) == 15
    assert [draft.answer(i).mark for i in ("lifejackets", "rails", "tanks", "gearbox")] == [
        "deficient",
        "not-applicable",
        "satisfactory",
        None,
    ]
    assert draft.answer("tanks").note == "Seen from the deck"


def test_a_particular_given_later_judges_the_reading_already_typed(register):
    id = started(register, crew=None)
    assert "crew" in get_inspection(register, id).checklist.needs
    assert jackets(register, id, 11).mark is None
    inspections.mark_rest(register, id)
    assert "Lifejackets: a reading is not judged" in " ".join(
        signed(register, id, dry_run=True).warnings
    )
    api.fleet.edit_vessel(register, BOAT, crew=12)
    assert get_inspection(register, id).answer("lifejackets").mark is Mark.DEFICIENT
    assert signed(register, id).result == "conditional"
    assert get_inspection(register, id).checklist.item("lifejackets").figures[0].minimum == 14


def test_an_answered_item_stays_when_the_vessel_turns_out_not_to_need_it(file_register):
    id = started(file_register)
    answer_item(file_register, id, "gearbox", "deficient")
    api.fleet.edit_vessel(file_register, BOAT, power_kw=0)
    ids = [item.id for item in get_inspection(file_register, id).checklist.items]
    assert "gearbox" in ids
    assert "main-engine" not in ids


def test_an_occasional_survey_keeps_to_the_items_picked(file_register):
    add_due_vessel(file_register)
    id = inspections.start_inspection(file_register, BOAT, "BT", items=["rails", "gearbox"]).id
    api.fleet.edit_vessel(file_register, BOAT, crew=5)
    assert [item.id for item in get_inspection(file_register, id).unanswered] == [
        "rails",
        "gearbox",
    ]


def test_two_copies_answering_one_item_make_the_same_row(file_register, tmp_path):
    id, rows = started(file_register), []
    copy = tmp_path / "laptop.db"
    copy.write_bytes(file_register.path.read_bytes())
    for place in file_register.path, copy:
        with api.open_register(place) as register:
            answer_item(register, id, "rails", "ok")
            with register.reading() as connection:
                rows += connection.scalars(select(answers.c.id)).all()
    assert rows[0] == rows[1]


def test_an_answer_reads_and_writes_no_derived_table_and_no_survey(file_register):
    id, statements = started(file_register), []
    engine = file_register.database.location.engine
    event.listen(engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    jackets(file_register, id, 11)
    assert any("INSERT INTO inspection_answer" in each for each in statements)
    assert not [s for s in statements if {"summary", "obligation", "survey"} & set(s.split())]


def test_a_suspended_survey_takes_no_answer_until_it_is_resumed(register):
    id = started(register)
    answer_item(register, id, "rails", "ok")
    with pytest.raises(api.InvalidInput, match="Reason is empty"):
        inspections.suspend_inspection(register, id, reason=" ")
    inspections.suspend_inspection(register, BOAT, reason="Tide turned")
    [held] = inspections.list_unfinished(register)
    assert (held.status, held.answered, held.items) == ("suspended", 1, 36)
    for step in (lambda: answer_item(register, id, "tanks", "ok")), lambda: signed(register, id):
        with pytest.raises(api.Refused, match="Tide turned"):
            step()
    assert inspections.resume_inspection(register, id).answer("rails").mark is Mark.SATISFACTORY
    signed(register, id)
    assert get_inspection(register, id).suspension_reason == "Tide turned"


def test_a_vessel_has_one_draft_until_that_is_discarded(register):
    id = started(register)
    with pytest.raises(api.Refused, match=api.short_id(id)):
        inspections.start_inspection(register, BOAT, "docking")
    inspections.discard_inspection(register, id)
    with pytest.raises(api.NotFound):
        answer_item(register, id, "rails", "ok")
    assert inspections.list_unfinished(register) == []
    assert inspections.start_inspection(register, BOAT, "annual").answers == {}


@pytest.mark.parametrize("name", ["ảnh.jpg", "a.png", "a.webp"])
def test_a_photo_comes_back_as_it_went_in(register, tmp_path, name):
    id, file = started(register), picture(tmp_path / name)
    photo = inspections.add_photo(register, id, "rails", file, caption="Gãy")
    signed(register, id)
    assert get_inspection(register, id).photos == (photo,)
    assert (
        inspections.save_photo(register, photo.id, tmp_path / "out").read_bytes()
        == file.read_bytes()
    )
    with pytest.raises(api.Refused, match="locked"):
        inspections.remove_photo(register, id, photo.id)


def test_what_is_not_a_whole_picture_of_a_fair_size_is_refused(file_register, tmp_path):
    from PIL import Image

    id, file = started(file_register), tmp_path / "bad.jpg"
    whole = picture(tmp_path / "whole.jpg", (600, 600)).read_bytes()
    Image.new("1", (9000, 9000)).save(tmp_path / "vast.png")
    for content, words in [
        (b"", "not a whole"),
        (b"%PDF-1.4", "not a whole"),
        (whole[: len(whole) // 2], "not a whole"),
        (HEIC.read_bytes()[:-200], "not a whole"),
        ((tmp_path / "vast.png").read_bytes(), "megapixels"),
    ]:
        file.write_bytes(content)
        with pytest.raises(api.FileError, match=words):
            inspections.add_photo(file_register, id, "rails", file)
    assert get_inspection(file_register, id).photos == ()


def test_what_was_changed_since_the_draft_was_shown_is_not_written_over(register):
    id = started(register)
    shown = get_inspection(register, id)
    other = jackets(register, id, 11)
    for step in (
        lambda: answer_item(register, id, "lifejackets", "ok", expected=shown),
        lambda: answer_item(register, id, "lifejackets", "", expected=shown),
        lambda: answer_item(register, id, "lifejackets", note="Fine", expected=shown),
        lambda: jackets(register, id, 14, expected=shown),
        lambda: inspections.mark_rest(register, id, section_of="lifejackets", expected=shown),
        lambda: inspections.finish_inspection(register, id, expected=shown),
        lambda: inspections.discard_inspection(register, id, expected=shown),
    ):
        with pytest.raises(api.EditConflict, match=r"Deficient · .*found 11"):
            step()
    assert get_inspection(register, id).answers == {"lifejackets": other}
    assert answer_item(register, id, "lifejackets", "deficient", expected=shown) == other
    assert answer_item(register, id, "rails", "ok", expected=shown).mark is Mark.SATISFACTORY


def test_midnight_changes_no_answer_but_an_unseen_photo_stops_the_signing(
    file_register, clock, tmp_path
):
    id = started(file_register)
    jackets(file_register, id, 11)
    inspections.mark_rest(file_register, id)
    shown = get_inspection(file_register, id)
    clock.advance()
    inspections.finish_inspection(file_register, id, expected=shown, dry_run=True)
    inspections.add_photo(file_register, id, "rails", picture(tmp_path / "a.png"))
    with pytest.raises(api.EditConflict, match="photos of"):
        inspections.finish_inspection(file_register, id, expected=shown)

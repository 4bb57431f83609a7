"""Captured surveys on their way back, and surveys that two sides recorded."""

from dataclasses import replace

import pytest

import survey_mgr as api
from db.tables.inspections import answers, photos
from survey_mgr.field import list_conflicts, resolve_conflict
from survey_mgr.inspections import (
    add_photo,
    answer_item,
    discard_inspection,
    get_inspection,
    list_unfinished,
    remove_photo,
    resume_inspection,
    save_photo,
    start_inspection,
    suspend_inspection,
)
from survey_mgr.surveys import record_survey, void_survey
from tests.support import day
from tests.survey_mgr.field.support import (
    A,
    C,
    hand_in,
    listed,
    pick,
    picture,
    rows,
    short_draft,
    sign,
    status,
    two_items,
    vessel,
)


def standing(register):
    return sorted(s.inspector or s.kind for s in status(register).surveys if not s.voided_on)


def test_a_survey_comes_back_as_a_draft_and_then_signed_with_all_it_made(office, laptop, tmp_path):
    id, item = start_inspection(laptop, A, "annual").id, two_items(laptop)[0]
    answer_item(laptop, id, item, "deficient", note="Mục ván")
    kept = add_photo(laptop, id, item, picture(tmp_path), caption="Mạn trái")
    blurred = add_photo(laptop, id, item, picture(tmp_path, "blue"))
    assert hand_in(office, laptop).photos == 2
    assert get_inspection(office, id) == get_inspection(laptop, id)
    remove_photo(laptop, id, blurred.id)
    signed = sign(laptop, id, issue_certificate=True)
    done = hand_in(office, laptop)
    assert (done.surveys, done.certificates, done.findings, done.conflicts) == (1, 1, 1, ())
    assert get_inspection(office, id) == signed and status(office) == status(laptop)
    assert [row.id for row in rows(office, photos)] == [kept.id]
    saved = save_photo(office, kept.id, tmp_path / "saved.png")
    assert saved.read_bytes() == picture(tmp_path).read_bytes()


def test_a_survey_of_a_vessel_that_the_office_had_all_along_is_that_vessels(office, laptop):
    api.fleet.add_vessel(laptop, C, length_m=16)
    id = sign(laptop, short_draft(laptop, C)[0]).id
    hand_in(office, laptop)
    assert get_inspection(office, id).vessel.id == vessel(office, C).id


def test_a_draft_started_on_each_side_is_pointed_out(office, laptop):
    for register in office, laptop:
        short_draft(register)
    assert "more than one unfinished" in hand_in(office, laptop).warnings[0]


class TestADraftThatBothSidesHave:
    @pytest.fixture(autouse=True)
    def started(self, office, take_out, tmp_path):
        self.id, self.first, self.second = short_draft(office)
        self.photo = add_photo(office, self.id, self.first, picture(tmp_path))
        self.laptop = take_out()

    def test_answers_merge_item_by_item(self, office):
        answer_item(office, self.id, self.first, note="Office")
        answer_item(self.laptop, self.id, self.first, "ok")
        answer_item(office, self.id, self.second, "ok")
        answer_item(self.laptop, self.id, self.second, "deficient")
        hand_in(office, self.laptop)
        assert listed(office) == [("Satisfactory", "Deficient")]
        pick(office, "field")
        merged = get_inspection(office, self.id)
        assert (merged.answer(self.first).mark, merged.answer(self.first).note) == (
            "satisfactory",
            "Office",
        )
        assert list(merged.findings) == [self.second]

    def test_a_hold_and_a_discarding_are_a_conflict(self, office):
        suspend_inspection(office, self.id, reason="Bão")
        discard_inspection(self.laptop, self.id)
        hand_in(office, self.laptop)
        assert listed(office) == [("On hold · 2026-12-20 · Bão", "Discarded")]
        assert resume_inspection(office, self.id).status == "draft"

    @pytest.mark.parametrize("discarded_in_office", [True, False])
    def test_answers_do_not_vanish_with_the_other_sides_discarding(
        self, office, discarded_in_office
    ):
        discarder, answerer = [office, self.laptop][:: 1 if discarded_in_office else -1]
        discard_inspection(discarder, self.id)
        answer_item(answerer, self.id, self.second, note="Seen")
        hand_in(office, self.laptop)
        pick(office, "field" if discarded_in_office else "office")
        assert get_inspection(office, self.id).answer(self.second).note == "Seen"

    def test_signed_on_the_laptop_alone_it_keeps_its_id(self, office):
        signed = sign(self.laptop, self.id)
        assert hand_in(office, self.laptop).warnings == ()
        assert get_inspection(office, self.id) == signed

    def test_signed_in_the_office_it_is_not_altered_and_the_laptops_goes_on(self, office, tmp_path):
        signed, sealed = sign(office, self.id), rows(office, answers)
        answer_item(self.laptop, self.id, self.first, "deficient")
        remove_photo(self.laptop, self.id, self.photo.id)
        [conflict] = hand_in(office, self.laptop).conflicts
        assert conflict.choices == ("office", "both")
        [parted] = list_unfinished(office)
        answer_item(self.laptop, self.id, self.second, "deficient")
        add_photo(self.laptop, self.id, self.second, picture(tmp_path, "blue"))
        theirs = sign(self.laptop, self.id)
        assert hand_in(office, self.laptop).conflicts == ()
        assert get_inspection(office, parted.id).answers == theirs.answers
        assert get_inspection(office, self.id) == signed
        assert set(sealed) < set(rows(office, answers)) and len(rows(office, photos)) == 2
        pick(office, "field")
        assert standing(office) == ["Tester"] and len(status(office).findings) == 2
        assert get_inspection(office, self.id).status == "voided"

    def test_signed_on_both_sides_there_are_two_whole_surveys(self, office, tmp_path):
        for register, note in (office, "Office"), (self.laptop, "Laptop"):
            answer_item(register, self.id, self.first, "deficient", note=note)
        ours = sign(office, self.id, on="2026-12-19")
        theirs = sign(self.laptop, self.id, inspector="Lan")
        [conflict] = hand_in(office, self.laptop).conflicts
        parted = get_inspection(office, conflict.record_id)
        assert get_inspection(office, self.id) == ours
        assert (parted.id, parted.answers) == (conflict.record_id, theirs.answers)
        assert save_photo(office, parted.photos[0].id, tmp_path / "saved.png").read_bytes()
        # What the laptop does next is to its own finding, though the office's has the same id.
        api.findings.close_finding(self.laptop, status(self.laptop).findings[0].id, note="Mended")
        hand_in(office, self.laptop)
        closed = {f.survey_id: f.closing_note for f in status(office).findings}
        assert closed == {self.id: None, parted.id: "Mended"}

    def test_the_office_answers_stay_a_draft_when_the_laptop_has_signed(self, office, take_out):
        answer_item(office, self.id, self.second, note="Office")
        signed = sign(self.laptop, self.id)
        [conflict] = hand_in(office, self.laptop).conflicts
        assert get_inspection(office, self.id).answer(self.second).note == "Office"
        parted = get_inspection(office, conflict.record_id)
        assert replace(parted, id=self.id, photos=signed.photos) == signed
        later = take_out("Minh")
        answer_item(later, self.id, self.second, note="Later")
        assert hand_in(office, later).conflicts == ()
        assert get_inspection(office, self.id).answer(self.second).note == "Later"
        pick(office, "field")
        assert list_unfinished(office) == []

    def test_a_pick_cannot_alter_a_survey_that_has_been_signed_since(self, office):
        answer_item(office, self.id, self.first, "ok")
        answer_item(self.laptop, self.id, self.first, "deficient")
        [conflict] = hand_in(office, self.laptop).conflicts
        sign(office, self.id)
        with pytest.raises(api.Refused, match="never altered"):
            resolve_conflict(office, conflict.id, "field")


@pytest.mark.parametrize(
    ("side", "left"), [("office", ["Minh"]), ("field", ["Lan"]), ("both", ["Lan", "Minh"])]
)
def test_the_same_survey_recorded_twice_is_kept_and_flagged(office, laptop, side, left):
    for register, name in (office, "Minh"), (laptop, "Lan"):
        record_survey(register, A, "annual", on="2026-12-19", inspector=name, provisional=True)
    assert hand_in(office, laptop).conflicts[0].kind == "duplicate"
    assert standing(office) == ["Lan", "Minh"]
    pick(office, side)
    assert standing(office) == left
    assert sum(not c.voided_on for c in status(office).certificates) == len(left)


def test_a_special_survey_recorded_twice_renews_class_once(office, laptop):
    for register in office, laptop:
        api.fleet.edit_vessel(register, A, class_expiry="2027-01-31")
        record_survey(register, A, "special", on="2026-12-19")
    hand_in(office, laptop)
    assert vessel(office).class_expiry == day("2032-01-31")


def test_a_pick_does_not_void_a_survey_that_only_one_side_did(office, laptop):
    record_survey(office, A, "annual", on="2026-12-19", issue_certificate=True)
    record_survey(laptop, A, "annual+docking", on="2026-12-19")
    [conflict] = hand_in(office, laptop).conflicts
    with pytest.raises(api.Refused, match="field, both"):
        resolve_conflict(office, conflict.id, "office")
    assert pick(office, "field").warnings[0].remedy is api.Remedy.ISSUE_CERTIFICATE


def test_a_failure_and_a_pass_on_one_laptop_are_no_duplicate_but_on_two_they_are(office, take_out):
    lan, minh = take_out("Lan"), take_out("Minh")
    for result in "failed", "passed":
        record_survey(lan, A, "annual", on="2026-12-19", result=result)
        assert hand_in(office, lan).conflicts == ()
    id = record_survey(minh, A, "annual", on="2026-12-19", result="conditional").id
    assert len(hand_in(office, minh).conflicts) == 2
    void_survey(office, id, reason="Twice")
    assert list_conflicts(office) == []


def test_certificates_issued_on_two_laptops_both_stay_and_are_pointed_out(office, take_out):
    record_survey(office, A, "annual", on="2026-12-18")
    laptops = take_out("Lan"), take_out("Minh")
    issued = [api.certificates.issue_certificate(laptop, A).number for laptop in laptops]
    assert hand_in(office, laptops[0]).warnings == ()
    [warning] = hand_in(office, laptops[1]).warnings
    assert all(number in warning for number in issued)
    assert {each.number for each in status(office).certificates} == set(issued)

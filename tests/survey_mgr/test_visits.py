"""Which kinds of survey make a visit, wherever a visit is named."""

from dataclasses import replace

import pytest

import survey_mgr as api
from tests.helpers.surveying import BOAT, add_due_vessel, signed, started

BOTH = "initial+special"
REFUSAL = "either initial or special"


@pytest.fixture
def office(file_register):
    add_due_vessel(file_register)
    return file_register


def book(office, kind):
    return api.appointments.book_appointment(office, BOAT, kind, on="2026-12-22", inspector="An")


def book_proposal(office, kinds):
    visit = api.planning.plan_vessel(office, BOAT, inspector="An").visits[0]
    api.planning.book_proposal(office, [replace(visit, kinds=tuple(kinds.split("+")))])


WAYS = {
    "start": lambda office, kinds: api.inspections.start_inspection(office, BOAT, kinds),
    "record": lambda office, kinds: api.surveys.record_survey(office, BOAT, kinds, on="2026-12-01"),
    "checklist": lambda office, kinds: api.checklists.get_checklist(office, BOAT, kinds),
    "book": book,
    "move": lambda office, kinds: api.appointments.move_appointment(
        office, book(office, "annual").id, kind=kinds
    ),
    "proposal": book_proposal,
}


@pytest.mark.parametrize("way", WAYS)
def test_a_visit_is_never_both_initial_and_special(office, way):
    with pytest.raises(api.InvalidInput, match=REFUSAL) as refused:
        WAYS[way](office, BOTH)
    assert refused.value.field == "kind"


def test_the_import_skips_such_a_row_and_says_why(office, tmp_path):
    file = tmp_path / "surveys.csv"
    rows = f"{BOAT},{BOTH},2026-11-01\n{BOAT},docking+annual,2026-12-01\n"
    file.write_text("registration,kind,completed\n" + rows, encoding="utf-8")
    summary = api.importing.import_surveys(office, file)
    assert (summary.added, summary.skipped) == (2, 1)
    [notice] = [notice for notice in summary.warnings if notice.row == 2]
    assert REFUSAL in notice.message


def test_what_an_earlier_release_accepted_still_opens_and_can_be_put_right(
    office, monkeypatch, tmp_path
):
    with monkeypatch.context() as earlier:
        earlier.setattr(api.entry, "read_visit", lambda k: [*map(api.SurveyKind, k.split("+"))])
        survey = api.surveys.record_survey(office, BOAT, BOTH, on="2026-12-01").id
        booked = book(office, BOTH).id
    assert len(api.fleet.vessel_status(office, BOAT).surveys) == 3
    api.reports.write_survey(office, survey, tmp_path / "survey.pdf")
    api.planning.plan_vessel(office, BOAT)
    api.appointments.move_appointment(office, booked, on="2026-12-23")
    with pytest.raises(api.InvalidInput, match="Move the appointment"):
        api.appointments.start_appointment(office, booked)
    api.appointments.move_appointment(office, booked, kind="special")
    assert api.appointments.start_appointment(office, booked).kinds == ("special",)


def test_a_form_offers_the_proposed_visit_first_and_only_what_the_rules_have(office):
    def offered(*arguments):
        return ["+".join(visit) for visit in api.surveys.visit_choices(*arguments)]

    assert offered()[:4] == ["annual", "intermediate", "docking+annual", "docking+intermediate"]
    without = next(pack for pack in api.rules.list_packs(office) if not pack.intermediate)
    choices = offered(["annual", "docking"], without)
    assert choices[:3] == ["docking+annual", "annual", "initial"]
    assert not any("intermediate" in visit for visit in choices)
    assert api.surveys.states_class_expiry("docking+special")
    assert not api.surveys.states_class_expiry("docking+annual")


def test_a_deficient_reading_rules_out_a_plain_pass_and_a_milder_mark(file_register):
    id, inspections = started(file_register), api.inspections
    assert inspections.allowed_results(inspections.get_inspection(file_register, id))[0] == "passed"
    answer = inspections.answer_item(file_register, id, "lifejackets", readings={"lifejackets": 1})
    marks = "satisfactory", "not-applicable", "deficient", None
    assert [inspections.needs_reason(answer, mark) for mark in marks] == [True, True, False, False]
    draft = inspections.get_inspection(file_register, id)
    assert inspections.allowed_results(draft) == ["conditional", "failed"]
    assert signed(file_register, id).result == "conditional"


@pytest.mark.parametrize("language", api.LANGUAGES)
def test_an_error_in_a_reading_names_it_by_its_label(office, language):
    for item in api.checklists.get_checklist(office, BOAT, "special").items:
        for each in *item.inputs, *item.figures:
            with api.language(language), pytest.raises(api.InvalidInput) as refused:
                api.inspections.read_readings(item, {each.id: "x"})
            assert str(refused.value).startswith(f"{getattr(each.label, language)} “x”")
            assert refused.value.field == each.id

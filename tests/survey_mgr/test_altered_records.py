"""A record that another program changed is named, and nothing but a person's word blesses it."""

import re

import pytest
from pypdf import PdfReader

import survey_mgr as api
from db.engine.ids import short_id
from db.tables.records import certificates, surveys
from survey_mgr.integrity import accept_record, check, rebuild
from tests.db.support import contents, sql, tamper
from tests.survey_mgr.field.support import A, hand_in, laptop_of, picture, short_draft, sign

FAILED = "WHERE result = 'failed'"
ALTERATIONS = {
    f"UPDATE survey SET result = 'passed' {FAILED}": "Survey .* is not as survey-mgr wrote it",
    f"UPDATE survey SET inspector = 'Ai đó' {FAILED}": r"Survey \(Annual.*2026-08-20",
    f"UPDATE survey SET voided_on = '2026-12-01' {FAILED}": "Survey",
    f"DELETE FROM survey {FAILED}": "Survey, id .*, is missing",
    "UPDATE certificate SET expires = '2031-01-01'": "Certificate",
    "UPDATE vessel SET class_expiry = '2031-01-01'": "Vessel",
    "UPDATE damage SET voided_on = NULL": "Damage",
    "DELETE FROM damage": "Damage, id .*, is missing",
    "INSERT INTO damage (id, vessel_id, day, reported_by, description) "
    "SELECT 'forged-1', id, '2026-12-01', '', '' FROM vessel": "Damage .* was not entered",
}


@pytest.fixture
def office(register):
    api.fleet.add_vessel(
        register, A, length_m=16, class_expiry="2029-08-31", certificate_expiry="2027-08-31"
    )
    api.surveys.record_survey(register, A, "annual", on="2026-08-20", result="failed")
    damage = api.decisions.report_damage(register, A, "Gãy bánh lái", on="2026-09-01")
    api.decisions.void_damage(register, damage.id, reason="Another boat")
    return register


def signed(register, folder, registration=A):
    survey, item, _other = short_draft(register, registration)
    api.inspections.add_photo(register, survey, item, picture(folder))
    return sign(register, survey).id


def printed(register, survey, folder):
    report = api.reports.write_survey(register, survey, folder / "survey.pdf")
    text = " ".join(PdfReader(report.path).pages[0].extract_text().split())
    return re.search(r"Record digest ((?:[0-9A-F]{4} ){4})", text)[1], "outside survey-mgr" in text


def test_each_alteration_is_named_and_not_rebuilt_until_it_is_accepted(office, tmp_path):
    backup = api.backups.back_up(office, tmp_path / "sound.db").file
    for statement, named in ALTERATIONS.items():
        tamper(office, statement)
        report, before = check(office), contents(office)
        [record] = report.altered
        assert re.match(f"{A}: {named}", record.text) and report.damage == (record.text,)
        with pytest.raises(api.RegisterError, match=f"altered record. {A}"):
            rebuild(office)
        assert contents(office) == before
        assert accept_record(office, short_id(record.id), reason="As on the paper") == [record]
        assert check(office).sound
        assert "As on the paper" in api.history.list_history(office, A)[0].text
        api.backups.restore(office, backup)
    assert check(office).sound
    with pytest.raises(api.NotFound, match="No altered record"):
        accept_record(office, record.id, reason="Again")


def test_work_goes_on_around_an_altered_record_and_does_not_bless_it(office, tmp_path):
    tamper(office, f"UPDATE survey SET result = 'passed' {FAILED}")
    [record] = check(office).altered
    laptop = laptop_of(office, tmp_path / "laptop.db")
    assert check(laptop).altered == (record,)
    api.surveys.void_survey(laptop, record.id, reason="Not what I signed")
    signed(laptop, tmp_path)
    assert api.field.check_in(office, laptop.path).surveys == 1
    api.backups.copy_register(office, tmp_path / "copy.db")
    with api.open_register(tmp_path / "copy.db") as copy:
        assert check(copy).altered == check(office).altered == (record,)
    with pytest.raises(api.FileError, match=f"copy.db is damaged.* {A}: Survey"):
        api.backups.restore(office, tmp_path / "copy.db")


def test_a_laptops_only_copy_comes_in_once_its_damage_is_accepted(office, tmp_path):
    laptop = laptop_of(office, tmp_path / "laptop.db")
    signed(laptop, tmp_path)
    sql(laptop.path, "UPDATE inspection_photo SET content = zeroblob(size)")
    with pytest.raises(api.FileError, match=f"{A}: Photo, id"):
        api.field.check_in(office, laptop.path)
    accept_record(laptop, check(laptop).altered[0].id, reason="The disk failed")
    assert hand_in(office, laptop).surveys == 1
    assert any("The disk failed" in each.text for each in api.history.list_history(office, A))


def test_an_amended_number_and_an_undone_record_keep_their_digests_right(office):
    with office.writing("vessel.import") as change:
        row = change.connection.execute(certificates.select()).one()
        change.update(certificates, row, number="12/2026")
        change.update(certificates, row, voided_by="A second change, from the stale row")
        change.delete(surveys, change.connection.execute(surveys.select()).one(), undoing=True)
    assert check(office).sound


def test_the_printed_digest_outlasts_new_ids_and_voiding_but_no_alteration(office, tmp_path):
    laptop = laptop_of(office, tmp_path / "laptop.db")
    for register in office, laptop:
        api.fleet.add_vessel(register, "KH-9-TS", length_m=16)
    survey = signed(laptop, tmp_path, "KH-9-TS")
    on_paper, flagged = printed(laptop, survey, tmp_path)
    assert not flagged and hand_in(office, laptop).vessels_added == 0
    api.surveys.void_survey(office, survey, reason="Wrong boat")
    assert printed(office, survey, tmp_path) == (on_paper, False)
    tamper(office, "UPDATE inspection_seal SET snapshot = replace(snapshot, 'Lan', 'Mai')")
    digest, flagged = printed(office, survey, tmp_path)
    assert flagged and digest != on_paper


def test_a_damaged_mark_or_code_gives_a_clear_error_and_fails_the_check(file_register, tmp_path):
    register = file_register
    api.fleet.add_vessel(register, A, length_m=16)
    api.appointments.book_appointment(register, A, "annual", on="2026-12-28", inspector="Lan")
    done = signed(register, tmp_path)
    draft, item, _other = short_draft(register)
    api.inspections.answer_item(register, draft, item, "ok")
    opening, history = api.inspections.get_inspection, api.history.list_history
    sound = register.path.read_bytes()
    for change, read, *arguments in (
        ("inspection_answer SET mark = 'x'", opening, draft),
        ("inspection_answer SET readings = '{'", opening, draft),
        ("inspection_answer SET thicknesses = '[1]'", opening, draft),
        ("inspection SET status = 'x'", opening, draft),
        ("checklist_copy SET snapshot = '{}'", opening, draft),
        ("inspection_seal SET snapshot = '[]'", opening, done),
        ("appointment SET kinds = 'x'", api.appointments.list_appointments),
        ("journal SET at = 'noon'", history),
        ("""journal SET changes = '[["vessel","a","update",{"name":1}]]'""", history),
    ):
        register.path.write_bytes(sound)
        tamper(register, f"UPDATE {change}")
        with pytest.raises(api.SurveyMgrError, match="damaged"):
            read(register, *arguments)
        assert check(register).damage, change

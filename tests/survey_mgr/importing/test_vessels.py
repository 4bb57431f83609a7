import pytest

import survey_mgr as api
from tests.support import day
from tests.survey_mgr.importing.lists import codes

FULL = """
    registration,name,owner,owner_phone,length_m,class_expiry,certificate_expiry,last_annual
    KH-1-TS,Hải Âu,Lê Đông,0912345678,14.5,2028-08-31,2027-03-05,2026-08-20
    KH-2-TS,,Lê Đông,+84 912 345 678,-3,,,
"""


def test_a_list_gives_vessels_owners_certificates_and_surveys(any_office):
    summary = any_office.vessels(FULL)
    assert (summary.added, summary.certificates_added, summary.surveys_added) == (2, 1, 1)
    status = any_office.status()
    assert (status.vessel.name, status.vessel.rules) == ("Hải Âu", "tcvn-7111")
    assert status.vessel.owner_id == any_office.vessel("KH-2-TS").owner_id
    assert [(s.kind, s.result) for s in status.surveys] == [("annual", "passed")]
    assert [(c.expires, c.issued) for c in status.certificates] == [(day("2027-03-05"), None)]
    assert status.obligations[0].due == day("2027-08-31")


def test_importing_again_writes_nothing(any_office, clock):
    any_office.vessels(FULL)
    before = any_office.journal_length()
    clock.advance(30)
    again = any_office.vessels(FULL)
    assert (again.added, again.updated, again.unchanged) == (0, 0, 2)
    assert any_office.journal_length() == before
    assert len(any_office.status("KH-2-TS").bad_cells) == 1


def test_a_long_list_is_stored_as_a_short_one_is(any_office):
    rows = [
        f"KH-{n}-TS,{'Sao' if n % 2 else ''},{'yes' if n % 2 else ''},{n % 2 * 14.5},2027-03-05"
        for n in range(2100)
    ]
    text = "\n".join(["registration,name,sheathed,length_m,certificate_expiry", *rows])
    steps = []
    any_office.vessels(text, progress=lambda done, total: steps.append(done / total))
    odd, even = any_office.vessel("KH-2099-TS"), any_office.vessel("KH-2098-TS")
    assert (odd.name, odd.sheathed, odd.length_m) == ("Sao", True, 14.5)
    assert (even.name, even.sheathed, even.length_m) == (None, None, None)
    assert even.certificate_expiry == day("2027-03-05")
    assert steps == sorted(steps) and len(steps) > 4 and steps[-1] == 1
    assert any_office.vessels(text).unchanged == 2100


def test_an_empty_cell_erases_nothing_and_a_full_one_updates(office):
    office.vessels(FULL)
    summary = office.vessels("registration,name,length_m,owner,owner_email\nkh 1 ts,,15,,a@b.vn")
    vessel = office.vessel()
    assert (summary.updated, vessel.registration, vessel.name) == (1, "KH-1-TS", "Hải Âu")
    assert (vessel.length_m, vessel.owner, vessel.owner_email) == (15, "Lê Đông", "a@b.vn")


def test_a_new_address_alone_counts_as_an_update(office):
    office.vessels(FULL)
    assert office.vessels("registration,address\nKH-1-TS,Hòn Rớ").updated == 1


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("certificate_expiry", "31/02/2027"),
        ("certificate_expiry", "14/03/2502"),
        ("class_expiry", "2032-03-21"),
        ("last_annual", "2026-12-21"),
        ("length_m", "-14"),
        ("hull", "paper"),
        ("owner_email", "nobody"),
        ("owner_phone", "9.12346E+11"),
        ("owner", "Nguy?n Ba"),
        ("rules", "lloyds"),
    ],
)
def test_a_bad_cell_is_named_and_kept_and_does_not_cost_the_row(office, field, text):
    [notice] = office.vessels(f"registration,name,{field}\nKH-1-TS,Sao,{text}").warnings
    assert (notice.code, notice.row, notice.column, notice.value) == ("bad-cell", 2, field, text)
    assert all(part in notice.message for part in ("Row 2", "KH-1-TS", field, text))
    status = office.status()
    assert status.vessel.name == "Sao"
    assert [(c.field, c.text, c.source) for c in status.bad_cells] == [(field, text, "list.csv")]
    assert not (status.surveys or status.certificates or status.vessel.class_expiry)


def test_an_expiry_63_months_ahead_is_still_believed(office):
    office.vessels("registration,class_expiry\nKH-1-TS,2032-03-20")
    assert office.vessel().class_expiry == day("2032-03-20")


def test_a_later_list_clears_a_bad_cell(office):
    office.vessels("registration,power_hp\nKH-1-TS,lots")
    office.vessels("registration,power_kw\nKH-1-TS,66")
    assert office.status().bad_cells == ()


def test_a_corrected_cell_does_not_come_back_but_a_new_slip_does(any_office):
    any_office.vessels(FULL)
    api.fleet.edit_vessel(any_office.register, "KH-2-TS", length_m=13)
    before = any_office.journal_length()
    assert any_office.vessels(FULL).warnings == ()
    assert any_office.journal_length() == before
    assert codes(any_office.vessels(FULL.replace(",-3", ",-4"))) == ["bad-cell"]
    assert any_office.vessel("KH-2-TS").length_m == 13


def test_strict_refuses_and_a_dry_run_reports_and_neither_makes_a_register(office):
    with pytest.raises(api.InvalidInput, match=r"(?s)1 fault.*Row 3.*-3"):
        office.vessels(FULL, strict=True)
    summary = office.vessels(FULL, dry_run=True)
    assert (summary.added, codes(summary)) == (2, ["bad-cell"])
    assert not office.register.path.exists()


def test_a_failure_half_way_leaves_nothing(any_office):
    def fail_late(done, total):
        if done == total:
            raise KeyboardInterrupt

    any_office.vessels("registration\nKH-9-TS")
    with pytest.raises(KeyboardInterrupt):
        any_office.vessels(FULL, progress=fail_late)
    assert any_office.registrations() == ["KH-9-TS"]


def test_an_older_list_never_undoes_a_newer_certificate(office):
    office.vessels("registration,certificate_expiry\nKH-1-TS,2026-12-31")
    api.surveys.record_survey(office.register, "KH-1-TS", "initial", on="2026-12-01")
    summary = office.vessels("registration,certificate_expiry\nKH-1-TS,2025-12-31")
    assert office.vessel().certificate_expiry == day("2027-12-01")
    assert codes(summary) == ["certificate-kept"]


def test_a_newer_list_renews_the_certificate_and_a_voided_one_stays_void(office):
    office.vessels("registration,certificate_expiry\nKH-1-TS,2026-01-31")
    newer = "registration,certificate_expiry\nKH-1-TS,2027-01-31"
    office.vessels(newer)
    assert office.vessel().certificate_expiry == day("2027-01-31")
    wrong = office.status().certificates[0].id
    api.certificates.void_certificate(office.register, wrong, reason="Another vessel's")
    assert office.vessels(newer).certificates_added == 0
    assert office.vessel().certificate_expiry == day("2026-01-31")


def test_a_certificates_number_needs_its_expiry_and_may_come_later(office):
    head = "registration,certificate_number,certificate_expiry\n"
    assert codes(office.vessels(head + "KH-1-TS,7/KH,")) == ["certificate-without-expiry"]
    office.vessels(head + "KH-1-TS,,2027-01-31")
    office.vessels(head + "KH-1-TS,7/KH,2027-01-31")
    assert [c.number for c in office.status().certificates] == ["7/KH"]


def test_an_older_list_never_undoes_a_later_class_expiry(office):
    head = "registration,class_expiry\nKH-1-TS,"
    office.vessels(head + "2027-01-31")
    api.surveys.record_survey(office.register, "KH-1-TS", "special", on="2026-12-01")
    assert office.vessels(head + "2027-01-31").warnings == ()
    assert codes(office.vessels(head + "2028-01-31")) == ["class-expiry-kept"]
    assert office.vessels(head + "2032-01-31").unchanged == 1
    assert office.vessel().class_expiry == day("2032-01-31")


def test_a_class_expiry_corrected_by_hand_is_not_put_back(office):
    listed = "registration,class_expiry\nKH-1-TS,2030-01-31"
    office.vessels(listed)
    api.fleet.edit_vessel(office.register, "KH-1-TS", class_expiry="2028-01-31")
    assert codes(office.vessels(listed)) == ["class-expiry-kept"]
    assert office.vessel().class_expiry == day("2028-01-31")


def test_the_last_special_survey_is_history_beside_a_listed_class_expiry(office):
    office.vessels("registration,class_expiry,last_special\nKH-1-TS,2029-08-31,2024-07-02")
    assert office.vessel().class_expiry == day("2029-08-31")


def test_repeated_rows_are_one_vessel_with_the_later_date_and_one_owner(office):
    summary = office.vessels("""
        registration,owner,phone,certificate_number,certificate_expiry,port
        KH-1-TS,Lê Đông,0912345678,new,2027-01-31,Hòn Rớ
        KH-1-TS,Lê Đông,0912345678,new,2027-01-31,
        KH 1 TS,Võ Nam,,old,2026-01-31,
    """)
    vessel = office.vessel()
    assert [(n.code, n.row) for n in summary.warnings] == [("repeated", 4)]
    assert (summary.added, vessel.port, vessel.certificate_number) == (1, "Hòn Rớ", "new")
    assert (vessel.owner, vessel.owner_phone) == ("Võ Nam", None)


def test_a_former_number_finds_its_vessel_and_does_not_rename_it(any_office):
    any_office.vessels("registration\nKH-1-TS")
    api.fleet.edit_vessel(any_office.register, "KH-1-TS", registration="KH-7-TS")
    summary = any_office.vessels("registration,port\nKH-1-TS,Hòn Rớ")
    assert codes(summary) == ["former-number"]
    assert any_office.registrations() == ["KH-7-TS"]
    assert any_office.vessel("KH-7-TS").port == "Hòn Rớ"


def test_the_pack_is_the_column_then_the_option_for_new_vessels_then_the_number(office):
    office.vessels("registration\nKH-1-TS")
    office.vessels("registration,rules\nKH-1-TS,\nKH-2-TS,\nSG-3,QCVN 84:2014", rules="qcvn-03")
    packs = [office.vessel(number).rules for number in office.registrations()]
    assert packs == ["tcvn-7111", "qcvn-03", "qcvn-84"]


def test_a_vessel_with_no_pack_is_named_with_the_remedy(office):
    with pytest.raises(api.InvalidInput, match=r"SG-3.*which rules.*qcvn-03"):
        office.vessels("registration\nSG-3")
    summary = office.vessels("registration\nSG-3\nKH-1-TS")
    assert (summary.added, summary.skipped, codes(summary)) == (1, 1, ["no-rules"])


def test_scope_and_notation_are_warned_of_in_groups(office):
    rows = "".join(f"KH-{n}-TS,30,odd\n" for n in range(50))
    summary = office.vessels("registration,length_m,notation\n" + rows)
    assert codes(summary).count("outside-scope") == codes(summary).count("notation") == 50
    lines = summary.grouped_warnings()
    assert len(lines) == 8 and "47 more" in lines[-1]


def test_an_identity_card_number_is_never_stored_or_shown(office):
    listed = """
        Số ĐK,Chủ tàu,Số CMND,Điện thoại,Lmax,Địa chỉ
        KH-1-TS,"Lê Ba, CMND số 225000111",225000111,225000111,225000111,Hòn Rớ (CCCD: 056000000222)
        KH-2-TS,Võ Tư,,056000000222,,
    """
    summary = office.vessels(listed)
    preview = api.importing.preview_file(office.file(listed))
    assert (office.vessel().owner, office.vessel().owner_address) == ("Lê Ba", "Hòn Rớ")
    for number in "225000111", "056000000222":
        assert number not in repr(summary)
        assert number.encode() not in office.register.path.read_bytes()
    assert (preview.columns[2].identity, preview.columns[2].samples) == (True, ())
    with pytest.raises(api.InvalidInput, match="never stored"):
        office.vessels(listed, mapping={"imo": "Số CMND"})


def test_a_later_list_gives_a_certificate_its_number(office):
    office.vessels("registration,certificate_expiry\nKH-1-TS,2027-06-30")
    office.vessels("registration,certificate_expiry,certificate_number\nKH-1-TS,2027-06-30,12/26")
    assert office.vessel().certificate_number == "12/26"

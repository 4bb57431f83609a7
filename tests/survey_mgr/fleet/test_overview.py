import re

import pytest

import survey_mgr as api
from survey_mgr import exports, fleet, reports
from tests.helpers.papers import pages_of, records_of, sheet_of, text_of


def stock(register):
    """1 is overdue, 2 open, 3 upcoming, 4 unfit with nothing pressing, and 5 laid up."""
    for number, port, expiry in (
        (1, "Vinh", "2026-12-10"),
        (2, "Trà Vinh", "2027-01-15"),
        (3, "Vĩnh", "2027-11-30"),
        (4, "VINH", "2027-11-30"),
        (5, "Sa Kỳ", "2027-11-30"),
    ):
        name = f"KH-{number}-TS"
        fleet.add_vessel(register, name, port=port, owner=f"Lê {number}", certificate_expiry=expiry)
        api.surveys.record_survey(register, name, "occasional", on="2026-11-01")
    api.decisions.report_damage(register, "KH-4-TS", "Aground", on="2026-12-01")
    api.decisions.record_decision(register, "KH-5-TS", "laid-up", reason="Letter", on="2026-12-01")
    return register


def numbers(found):
    return {int(number) for number in re.findall(r"KH-(\d)-TS", str(found))}


def test_an_unfit_vessel_comes_first_and_needs_a_survey_whatever_is_due(register):
    lines = fleet.list_overview(stock(register), **fleet.overview_filters())
    assert [(line.registration, line.standing, line.needs_survey) for line in lines] == [
        ("KH-4-TS", "unfit", True),
        ("KH-1-TS", "overdue", False),
        ("KH-2-TS", "open", False),
    ]


def test_every_paper_holds_the_vessels_of_the_list(register, tmp_path):
    stock(register)
    pdf, sheet = tmp_path / "a.pdf", tmp_path / "a.xlsx"
    for choice, more, expected, words in (
        (["unfit"], {}, {4}, "Standing: Unfit"),
        (["unfit", "certificate"], {}, {4}, "Kind: Certificate"),
        (["overdue", "certificate"], {}, {1}, "State: Overdue"),
        (["attention"], {"exact_port": "Vinh"}, {1, 4}, "Port: Vinh"),
        (["all"], {"search": "kh-3"}, {3}, "Search: kh-3"),
    ):
        filters = fleet.overview_filters(*choice) | more
        assert numbers(fleet.list_overview(register, **filters)) == expected
        assert fleet.count_overview(register, **filters) == len(expected)
        for write in reports.write_overdue, reports.write_notices:
            saved = write(register, pdf, **filters)
            assert numbers(text_of(saved)) == expected
            assert words in pages_of(saved)[0]
        for write in exports.export_due, exports.export_fleet, exports.export_surveys:
            assert numbers(records_of(write(register, sheet, **filters))) == expected
            assert words in sheet_of(sheet).oddHeader.left.text
        assert numbers(records_of(exports.export_book(register, sheet, **filters))) == expected
        exports.export_quarterly(register, sheet, quarter="2026-Q4", **filters)
        *_rows, total = (row for row in sheet_of(sheet).values if row[0] == "Total")
        assert total[2] == len(expected)
        assert words in str(list(sheet_of(sheet).values))


def test_a_listed_vessel_that_owes_nothing_is_counted_in_a_warning(file_register, tmp_path):
    filters = fleet.overview_filters("all")
    saved = exports.export_due(stock(file_register), tmp_path / "a.xlsx", **filters)
    assert numbers(records_of(saved)) == {1, 2, 3, 4}
    assert saved.warnings[0].startswith("1 vessel is left out")


def test_an_exact_port_minds_accents_but_not_case(register, tmp_path):
    stock(register)
    assert numbers(fleet.list_vessels(register, port="Vinh")) == {1, 2, 3, 4}
    assert numbers(fleet.list_vessels(register, exact_port="Vinh")) == {1, 4}
    assert numbers(fleet.list_vessels(register, exact_port="vĩnh", as_of="2026-10-01")) == {3}
    assert numbers(api.due.list_due(register, exact_port="Vinh")) == {1}
    assert sum(fleet.count_standings(register, exact_port="Vinh").values()) == 2
    assert numbers(api.reminders.call_sheet(register, exact_port="Vinh").calls) == {1}
    calendar = api.calendars.save_calendar(register, tmp_path / "a.ics", exact_port="Vinh")
    assert numbers(calendar.path.read_text(encoding="utf-8")) == {1, 4}
    assert api.planning.workload(register, exact_port="Vĩnh").behind == 0
    assert api.field.check_out(register, tmp_path / "f.db", exact_port="Vinh").vessels == 2
    with pytest.raises(api.NotFound, match="Tra Vinh"):
        api.field.check_out(register, tmp_path / "g.db", exact_port="Tra Vinh")


def test_commands_take_the_standing_and_the_exact_port(file_register, cli, tmp_path):
    stock(file_register)
    day, sheet = ("--as-of", "2026-12-20"), tmp_path / "a.xlsx"
    assert numbers(cli.json("overview", "--exact-port", "vinh", *day)) == {1, 4}
    assert numbers(cli.json("due", "--standing", "unfit", *day)) == {4}
    cli("export", "fleet", "--exact-port", "Vĩnh", "-o", sheet)
    assert numbers(records_of(sheet)) == {3}
    cli("export", "due", "--standing", "unfit", *day, "-o", sheet)
    assert numbers(records_of(sheet)) == {4}

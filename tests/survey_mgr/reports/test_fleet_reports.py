import re

import pytest

import survey_mgr as api
from survey_mgr import reports
from survey_mgr.fleet import add_vessel
from tests.helpers.papers import pages_of, records_of, text_of


@pytest.fixture
def file(tmp_path):
    return tmp_path / "report.pdf"


@pytest.fixture
def office(register):
    """Two owners have one name. KH-4 is unfit, with nothing due."""
    for number, port, owner, phone, expiry in (
        (1, "Sa Kỳ", "Lê An", "0901000001", "2026-12-10"),
        (2, "Đá Bạc", "Lê An", "0901000002", "2027-01-15"),
        (3, "Sa Kỳ", "Lê An", "0901000001", "2027-01-20"),
        (4, "Sa Kỳ", "Võ Út", "0901000004", "2027-11-30"),
        (5, None, None, None, "2026-01-01"),
    ):
        fields = {"port": port, "owner": owner, "owner_phone": phone, "certificate_expiry": expiry}
        add_vessel(register, f"KH-{number}-TS", **fields)
    api.decisions.report_damage(register, "KH-4-TS", "Aground", on="2026-12-01")
    return register


def numbers(text):
    return [int(number) for number in re.findall(r"KH-(\d)-TS", text)]


def test_unfit_vessels_go_above_the_overdue_ones_which_go_by_port(office, file):
    text = text_of(reports.write_overdue(office, file))
    assert numbers(text) == [4, 2, 1, 3, 5]
    assert "Unfit Damage was reported on 2026-12-01" in text
    assert "Sa Kỳ 2 obligations, 2 vessels KH-1-TS" in text
    assert "Certificate 2026-12-10 2026-12-10 Overdue 10" in text
    assert "Unfit: 1 vessel Overdue: 2 · Window open: 2" in text


def test_two_owners_of_one_name_are_two_groups(office, file):
    text = text_of(reports.write_overdue(office, file, by="owner"))
    assert "Lê An · 0901000001 2 obligations" in text
    assert "Lê An · 0901000002 1 obligation" in text


def test_the_chart_counts_the_year_ahead_whatever_the_state(office, file):
    text = text_of(reports.write_overdue(office, file, states="overdue"))
    assert "by month 1 2 0 0 0 0 0 0 0 0 0 1 12/2026 01/2027" in text
    text = text_of(reports.write_overdue(office, file, port="da bac"))
    assert "by month 0 1 0 0 0 0 0 0 0 0 0 0 12/2026" in text


@pytest.mark.parametrize(
    "filters",
    [
        {"port": "da bac"},
        {"owner": "le an", "states": "open"},
        {"vessels": ["KH-1-TS", "KH-5-TS"], "limit": 1},
        {"as_of": "2026-06-01", "kinds": "certificate"},
    ],
)
def test_the_report_has_the_lines_of_the_due_list(office, file, filters):
    listing = text_of(reports.write_overdue(office, file, by="none", **filters)).split("Days late")
    due = api.due.list_due(office, sort="worst", **filters)
    assert due
    assert numbers(listing[1]) == numbers(" ".join(line.registration for line in due))


def test_a_filtered_report_says_that_it_is_one(office, file):
    text = text_of(reports.write_overdue(office, file, port="Sa Kỳ", limit=1))
    assert "Port: Sa Kỳ · Only the first: 1" in text
    with pytest.raises(api.InvalidInput, match="harbour"):
        reports.write_overdue(office, file, harbour="Sa Kỳ")


def test_indicative_dates_are_explained_on_every_page(file_register, file):
    api.demo.fill_with_demo(file_register, vessels=200)
    pages = pages_of(reports.write_overdue(file_register, file, language="both"))
    assert len(pages) > 2
    assert all("* Indicative" in page for page in pages)


def test_an_empty_register_gives_a_page_that_says_so(register, file):
    [page] = pages_of(reports.write_overdue(register, file))
    assert "Nothing to list." in page


def test_a_spreadsheets_name_gives_the_spreadsheet(office, tmp_path):
    assert len(records_of(reports.write_overdue(office, tmp_path / "a.xlsx"))) == 4


def test_each_owner_gets_one_letter_in_their_language_with_their_own_link(office, file):
    api.settings.update_settings(office, public_url="https://example.com", office_phone="0258 1")
    api.owners.edit_owner(office, "KH-2-TS", language="en", address="2 Bến Cá")
    reached = []
    saved = reports.write_notices(office, file, progress=lambda *step: reached.append(step))
    two_boats, english, ownerless = pages_of(saved)
    assert (numbers(two_boats), numbers(english)) == ([1, 3], [2])
    assert "Kính gửi: Lê An" in two_boats
    assert "Trang 1/1" in two_boats
    assert "To: Lê An 2 Bến Cá" in english
    assert "Bring the present certificate" in english
    assert "please call 0258 1" in english
    assert "at once" not in english
    assert "Chủ tàu KH-5-TS" in ownerless
    links = [api.feeds.get_link(office, f"KH-{n}-TS").page for n in (1, 2)]
    found = [re.findall(r"https://\S+", page) for page in (two_boats, english, ownerless)]
    assert found == [links[:1], links[1:], []]
    assert reached[-1] == (3, 3)


def test_a_letter_names_the_finding_and_warns_of_an_unfit_vessel(office, file):
    api.findings.raise_finding(office, "KH-4-TS", "Renew plank 3", fix_by="2027-01-05")
    [page] = pages_of(reports.write_notices(office, file, vessels="KH-4-TS", language="en"))
    assert "at once KH-4-TS: Unfit" in page
    assert "Renew plank 3" in page


def test_no_letter_is_written_when_nothing_is_due(office, file):
    with pytest.raises(api.NotFound, match="no letter to write"):
        reports.write_notices(office, file, vessels="KH-4-TS")
    assert not file.exists()

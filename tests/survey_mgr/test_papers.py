"""Papers, and a list's “forbidden to operate”."""

import asyncio

import pytest

import survey_mgr as api
from survey_mgr.serving.link_contents import owner_calendar, owner_page
from tests.support import day, running

BOAT, SMALL = "KH-1-TS", "KH-2-TS"
LIST = "Số ĐK,Lmax,Số giấy phép,Hạn giấy phép,Kết quả kiểm tra\nKH-1-TS,15,GP-1,{},{}\n"


def fleet(register):
    owner = {"owner": "Lê Ba", "owner_phone": "0900000001"}
    api.fleet.add_vessel(register, BOAT, length_m=15, certificate_expiry="2027-01-10", **owner)
    api.fleet.add_vessel(register, SMALL, length_m=8, **owner)
    return register


def add(register, sort, expires, vessel=BOAT, **more):
    return api.papers.add_paper(register, vessel, sort, expires=expires, **more)


def owed(register, **filters):
    lines = api.due.list_due(register, kinds="paper", states=list(api.State), **filters)
    return [(line.registration, line.sort, str(line.opens), line.state) for line in lines]


def standing(register):
    return api.fleet.vessel_status(register, BOAT).vessel.standing


def imported(register, tmp_path, expiry="15/01/2027", result="", **options):
    (file := tmp_path / "list.csv").write_text(LIST.format(expiry, result), encoding="utf-8")
    return api.importing.import_vessels(register, file, **options)


def test_the_latest_of_each_sort_is_owed(register):
    add(fleet(register), "Giấy phép khai thác", "2026-01-01")
    renewed = add(register, "licence", "2027-05-31")
    add(register, "food-safety", "2027-05-31")
    add(register, "Bảo hiểm", "2026-11-30", SMALL)
    assert add(register, "BẢO HIỂM", "2025-11-30", SMALL).warnings
    assert owed(register) == [
        (SMALL, "Bảo hiểm", "2026-08-30", "overdue"),
        (BOAT, "food-safety", "2026-11-30", "open"),
        (BOAT, "licence", "2027-02-28", "upcoming"),
    ]
    api.papers.void_paper(register, renewed.id, reason="Mistyped")
    assert owed(register)[0] == (BOAT, "licence", "2025-10-01", "overdue")
    assert len(api.papers.list_papers(register)) == 3
    assert len(api.papers.list_papers(register, BOAT, sort="licence", everything=True)) == 2
    api.decisions.record_decision(register, BOAT, "laid-up", reason="Letter")
    assert [line[0] for line in owed(register)] == [SMALL]
    assert len(owed(register, as_of="2026-12-01")) == 3


def test_what_cannot_be_a_paper_is_refused(file_register):
    add(fleet(file_register), "licence", "2027-01-01")
    with pytest.raises(api.Refused):
        add(file_register, "License", "2027-01-01")
    for sort, expires in (" ", "2027-01-01"), ("licence", ""), ("licence", "2072-01-01"):
        with pytest.raises(api.InvalidInput):
            add(file_register, sort, expires)


def test_nothing_shows_a_paper_unless_asked(register, tmp_path):
    link = api.feeds.make_link(fleet(register), BOAT)
    secret = link.page.rpartition("/")[2]

    def calendar(**options):
        return api.calendars.save_calendar(
            register, tmp_path / "a.ics", **options
        ).path.read_bytes()

    def outputs():
        return (
            api.due.list_due(register, states=list(api.State)),
            api.due.list_due(register, standings=list(api.Standing), sort="worst", limit=9),
            api.due.explain(register, BOAT),
            api.fleet.list_vessels(register, sort="worst"),
            api.fleet.list_overview(register),
            api.fleet.vessel_status(register, BOAT).obligations,
            api.planning.workload(register),
            api.reminders.call_sheet(register),
            calendar(),
            owner_calendar(register, secret),
        )

    before = outputs()
    add(register, "licence", "2026-01-01", number="GP-<1>")
    add(register, "licence", "2027-02-01", SMALL)
    add(register, "food-safety", "2027-02-01", SMALL)
    assert outputs() == before
    assert b"GP-&lt;1&gt;" in owner_page(register, secret)
    uids = [line for line in calendar(papers=True).splitlines() if line.startswith(b"UID")]
    assert len(set(uids)) == len(uids) == calendar().count(b"UID:") + 6
    api.settings.update_settings(register, remind_of_papers=True)
    assert owner_calendar(register, secret).count(b"UID:") == len(uids)
    assert calendar() == before[-2]
    api.reports.write_overdue(register, tmp_path / "a.pdf", kinds="paper")


def test_two_sorts_of_one_expiry_are_each_told_once(register):
    api.reminders.tick_off(fleet(register), BOAT)
    api.settings.update_settings(register, remind_of_papers=True)
    for sort in "licence", "food-safety":
        add(register, sort, "2027-01-10")
        [call] = api.reminders.call_sheet(register).calls
        assert [told.sort for told in api.reminders.tick_off(register, call)] == [sort]
    assert not api.reminders.call_sheet(register).calls


def test_papers_travel_in_a_field_file(register, tmp_path, clock):
    old = add(fleet(register), "licence", "2027-01-10")
    api.field.check_out(register, tmp_path / "field.db", vessels=[BOAT])
    with api.open_register(tmp_path / "field.db", actor="Inspector", clock=clock) as laptop:
        api.papers.void_paper(laptop, old.id, reason="Another boat's")
        add(laptop, "licence", "2026-12-01")
    api.field.check_in(register, tmp_path / "field.db")
    assert owed(register) == [(BOAT, "licence", "2026-09-01", "overdue")]


def test_a_list_renews_a_paper_once_and_is_taken_back(register, tmp_path):
    assert imported(register, tmp_path).papers_added == 1
    again = imported(register, tmp_path)
    assert (again.papers_added, again.unchanged) == (0, 1)
    [change] = imported(register, tmp_path, "15/01/2029", dry_run=True).changes
    assert (change.field, change.old) == ("licence_expiry", day("2027-01-15"))
    imported(register, tmp_path, "15/01/2029", "Cấm hoạt động")
    assert standing(register) == "unfit"
    assert api.importing.undo_import(register).papers_removed == 1
    assert standing(register) != "unfit"
    [paper] = api.papers.list_papers(register, everything=True)
    api.papers.void_paper(register, paper.id, reason="Wrong")
    assert imported(register, tmp_path).papers_added == 0


@pytest.mark.parametrize("language", ["en", "vi", "both"])
def test_the_export_reads_back(file_register, tmp_path, clock, language):
    imported(file_register, tmp_path, result="Cấm hoạt động")
    add(file_register, "food-safety", "2028-03-04", number="007")
    add(file_register, 'Hull; "P&I"', "2028-03-04", number="a;b")
    add(file_register, "VMS", "2027-03-04")
    file = api.exports.export_fleet(file_register, tmp_path / "fleet.csv", language=language).path
    with api.open_register(tmp_path / "other.db", create=True, actor="A", clock=clock) as other:
        api.importing.import_vessels(other, file, strict=True)
        here, there = (
            {(p.sort, p.number, p.expires) for p in api.papers.list_papers(each)}
            for each in (file_register, other)
        )
        assert (len(here), there, standing(other)) == (4, here, "unfit")


def test_a_ban_holds_until_a_pass_and_does_not_come_back(register, tmp_path):
    imported(register, tmp_path, result="Cấm hoạt động")
    status = api.fleet.vessel_status(register, BOAT)
    assert (status.vessel.standing, status.surveys) == ("unfit", ())
    assert "list.csv" in status.grounds[0]
    api.surveys.record_survey(register, BOAT, "annual", on="2026-06-01")
    assert standing(register) == "unfit"
    api.surveys.record_survey(register, BOAT, "annual", on="2026-12-20")
    assert standing(register) != "unfit"
    again = imported(register, tmp_path, result="Cấm hoạt động")
    assert standing(register) != "unfit"
    assert (again.unchanged, again.warnings[-1].code) == (1, "forbidden-cleared")


def test_a_pass_entered_before_the_ban_does_not_clear_it(file_register, tmp_path):
    api.surveys.record_survey(fleet(file_register), BOAT, "annual", on="2026-12-20")
    imported(file_register, tmp_path, result="Không cấm hoạt động")
    assert standing(file_register) != "unfit"
    imported(file_register, tmp_path, result="Forbidden to operate")
    assert standing(file_register) == "unfit"


def test_the_commands(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("SURVEY_MGR_DB", str(tmp_path / "office.db"))
    cli("vessel", "add", BOAT)
    cli("paper", "add", BOAT, "licence", "--expires", "31/01/2026", "--number", "GP-1")
    [paper] = cli.json("vessel", "show", BOAT)["papers"]
    assert (paper["sort"], paper["number"], paper["expires"]) == ("licence", "GP-1", "2026-01-31")
    assert cli.json("due") == []
    assert [line["sort"] for line in cli.json("due", "--kind", "paper")] == ["licence"]
    cli("paper", "void", paper["id"], "--reason", "Wrong")
    assert cli.json("paper", "list") == []


def test_the_vessels_page_adds_shows_and_voids_one(file_register, tmp_path):
    async def drive():
        async with running(fleet(file_register)) as app:
            await app.press("enter", "m")
            await app.choose("Add a paper")
            await app.fill(paper_expiry="31/01/2027", number="GP-1")
            await app.press("ctrl+s")
            assert "Fishing licence" in app.text
            assert "GP-1" in app.text
            await app.press("m")
            await app.choose("Calendar and")
            await app.choose("with its papers")
            await app.fill(file=str(tmp_path / "a.ics"))
            await app.press("enter", "escape")
            assert b"Fishing licence" in (tmp_path / "a.ics").read_bytes()
            await app.press("3", "down", "v")
            await app.fill(reason="Wrong")
            await app.press("ctrl+s")

    asyncio.run(drive())
    [paper] = api.papers.list_papers(file_register, everything=True)
    assert paper.void_reason == "Wrong"


@pytest.mark.parametrize(
    ("first", "again"), [("licence", "Giấy phép khai thác thuỷ sản"), ("Bảo hiểm", "Bao hiem")]
)
def test_a_renewal_counts_however_its_sort_is_spelt(file_register, first, again):
    api.fleet.add_vessel(file_register, "KH-7-TS")
    api.papers.add_paper(file_register, "KH-7-TS", first, expires="2026-01-01")
    api.papers.add_paper(file_register, "KH-7-TS", again, expires="2029-01-01")
    assert api.due.list_due(file_register, kinds="paper") == []


@pytest.mark.parametrize("limit", [None, 1])
def test_an_exempt_boats_expired_paper_comes_before_one_that_is_only_open(file_register, limit):
    for number, length, expires in ("KH-7-TS", 16, "2027-01-10"), ("KH-8-TS", 8, "2026-01-01"):
        api.fleet.add_vessel(file_register, number, length_m=length)
        api.papers.add_paper(file_register, number, "licence", expires=expires)
    lines = api.due.list_due(file_register, kinds="paper", sort="worst", limit=limit)
    assert (lines[0].registration, lines[0].standing) == ("KH-8-TS", "exempt")

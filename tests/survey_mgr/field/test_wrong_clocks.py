"""Whatever a laptop's clock says, no failure, damage report or suspension is lost."""

import random
from contextlib import suppress
from datetime import timedelta
from types import SimpleNamespace

import pytest

import survey_mgr as api
from db.engine import ids
from survey_mgr import decisions, field
from survey_mgr.surveys import record_survey
from tests.support import TODAY, Clock, day, running
from tests.survey_mgr.field.support import A, hand_in, laptop_of, opened, pick, stocked, vessel

WRONG_DAYS = [day("2025-12-20"), day("2027-12-20"), day("2000-01-01")]
BAD_NEWS = {
    "failure": ("unfit", lambda r: record_survey(r, A, "annual", on=r.today(), result="failed")),
    "damage": ("unfit", lambda r: decisions.report_damage(r, A, "Aground")),
    "suspension": ("suspended", lambda r: decisions.record_decision(r, A, "suspended", reason="x")),
}


def unguarded(file, today):
    """With a clock of its own, which is believed, as release 0.1.0 believes any."""
    return opened(file, clock=Clock(today))


def with_system_clock(file, monkeypatch, clock):
    monkeypatch.setattr("survey_mgr.register.datetime", SimpleNamespace(now=lambda _zone: clock()))
    return api.open_register(file)


@pytest.fixture
def id_clock(monkeypatch):
    """Call it with a day, and ids are made as by a newly started program on that day."""

    def start(today):
        nanoseconds = int(Clock(today)().timestamp()) * 10**9
        monkeypatch.setattr(ids, "time", SimpleNamespace(time_ns=lambda: nanoseconds))
        monkeypatch.setattr(ids, "_last_tick", 0)

    return start


@pytest.fixture
def quay(file_register, tmp_path):
    return field.check_out(stocked(file_register), tmp_path / "quay.db").file


@pytest.mark.parametrize("wrong", WRONG_DAYS, ids=str)
def test_a_wrong_clock_is_refused_until_todays_date_is_given(
    file_register, quay, wrong, monkeypatch
):
    laptop = with_system_clock(quay, monkeypatch, Clock(wrong))
    with pytest.raises(api.WrongClock, match=f"date is {wrong}.*2026-12-20"):
        decisions.report_damage(laptop, A, "Aground")
    with pytest.raises(api.WrongClock):
        api.due.list_due(laptop)
    assert api.integrity.check(laptop).sound
    for slip in "19/12/2026", "20/12/2062":
        with pytest.raises(api.InvalidInput, match="checked out on 2026-12-20"):
            laptop.set_today(slip)
    laptop.set_today("20/12/2026")
    decisions.report_damage(laptop, A, "Aground")
    assert hand_in(file_register, laptop).conflicts == ()
    assert api.fleet.vessel_status(file_register, A).damages[0].day == TODAY


def test_a_laptop_whose_clock_is_right_can_work_though_the_offices_was_fast(quay, monkeypatch):
    laptop = with_system_clock(quay, monkeypatch, Clock(day("2025-12-20")))
    laptop.set_today("20/12/2025")
    assert laptop.today() == day("2025-12-20")


def test_a_clock_that_went_back_between_two_check_ins_is_noticed(office, take_out, clock):
    laptop = take_out(clock=(its_clock := Clock(TODAY + timedelta(10))))
    record_survey(laptop, A, "annual", on=its_clock.today)
    clock.advance(10)
    hand_in(office, laptop)
    its_clock.advance(-5)
    decisions.report_damage(laptop, A, "Aground")
    assert [each.kind for each in hand_in(office, laptop).conflicts] == ["clock"]
    assert vessel(office).standing == "unfit"


def test_a_clock_that_goes_back_after_a_change_is_refused(quay):
    laptop = opened(quay, clock=(clock := Clock(day("2026-12-25"))))
    decisions.report_damage(laptop, A, "Aground")
    clock.advance(-1)
    with pytest.raises(api.WrongClock, match="2026-12-25"):
        laptop.check_clock()


def test_a_command_names_the_option_and_the_office_has_no_use_for_it(cli, tmp_path):
    with api.open_register(
        tmp_path / "register.db", create=True, clock=Clock(day("2020-01-01"))
    ) as office:
        quay = field.check_out(stocked_small(office), tmp_path / "quay.db").file
    assert "--today" in cli("--db", quay, "damage", "report", A, "Aground", code=1).err
    cli("--db", quay, "damage", "report", A, "Aground", "--today", "02/01/2020")
    [damage] = cli.json("--db", quay, "--today", "2020-01-03", "vessel", "show", A)["damages"]
    assert damage["day"] == "2020-01-02"
    assert "Only a field file" in cli("--today", "02/01/2020", "due", code=1).err


def stocked_small(office):
    api.fleet.add_vessel(office, A)
    return office


async def test_the_app_asks_for_todays_date(quay):
    laptop = opened(quay, clock=Clock(day("2000-01-01")))
    async with running(laptop) as app:
        assert "date is 2000-01-01" in app.text
        await app.type("21/12/2026")
        await app.press("enter")
        assert "2026-12-21" in app.text and "Field file" in app.text


@pytest.mark.parametrize("news", BAD_NEWS)
@pytest.mark.parametrize("wrong", WRONG_DAYS, ids=str)
def test_bad_news_under_a_wrong_clock_counts_at_once(office, take_out, clock, wrong, news):
    decisions.record_decision(office, A, "suspended", reason="Overdue", on="2026-05-01")
    record_survey(office, A, "annual", on="2026-06-01")
    decisions.record_decision(office, A, "reinstated", reason="Surveyed", on="2026-06-01")
    standing, enter = BAD_NEWS[news]
    enter(laptop := unguarded(take_out().path, wrong))
    done = hand_in(office, laptop)
    assert [each.kind for each in done.conflicts] == ["clock"]
    assert "clock was wrong" in done.warnings[0]
    assert vessel(office).standing == standing
    assert ("field" in done.conflicts[0].choices) == (wrong < TODAY)
    pick(office, "office")
    assert vessel(office).standing == standing
    clock.advance()
    record_survey(office, A, "occasional", on=clock.today)
    assert vessel(office).standing != "unfit"


def test_a_misdated_pass_is_voided_with_its_certificate_or_accepted(office, take_out):
    for name, keep in ("Lan", "office"), ("Minh", "field"):
        laptop = unguarded(take_out(name).path, day("2027-01-20"))
        record_survey(laptop, A, "annual+docking", on=laptop.today(), issue_certificate=True)
        hand_in(office, laptop)
        pick(office, keep)
        page = api.fleet.vessel_status(office, A)
        standing = [each for each in (*page.surveys, *page.certificates) if not each.voided_on]
        assert len(standing) == (3 if keep == "field" else 0)


@pytest.mark.parametrize("wrong", WRONG_DAYS, ids=str)
def test_no_tie_goes_by_a_laptops_clock(office, take_out, id_clock, wrong):
    id_clock(TODAY)
    record_survey(office, A, "annual", on=TODAY)
    apart = take_out("Minh")
    api.certificates.issue_certificate(office, A, expires="2027-03-01")
    decisions.record_decision(office, A, "suspended", reason="Overdue")
    id_clock(wrong)
    api.certificates.issue_certificate(apart, A, expires="2027-09-01")
    decisions.record_decision(apart, A, "laid-up", reason="Ashore")
    hand_in(office, apart)
    assert (vessel(office).standing, vessel(office).certificate_expiry) == (
        "suspended",
        day("2027-03-01"),
    )
    knowing = take_out("Lan")
    id_clock(day("2000-01-01"))
    decisions.record_decision(knowing, A, "reinstated", reason="Surveyed")
    assert vessel(knowing).standing not in ("suspended", "laid-up")


@pytest.mark.parametrize("seed", range(6))
def test_what_nobody_has_seen_repaired_never_leaves_a_vessel_fit(
    seed, file_register, clock, tmp_path, id_clock
):
    """Three laptops and the office, in any order. Each knows what it entered or was handed."""
    rng, office = random.Random(seed), stocked(file_register)
    errors = [0, -365, 365, -9850, -2, 2, 30]
    known, laptops, repaired = {office: set()}, [], set()

    def take_out():
        laptops.append(laptop_of(office, tmp_path / f"{len(known)}.db", vessels=A))
        known[laptops[-1]] = set(known[office])

    def bring_back(laptop):
        id_clock(clock.today)
        field.check_in(office, laptop.path)
        known[office] |= known[laptop]

    def assert_not_fit():
        for as_of in clock.today, clock.today + timedelta(400):
            page = api.fleet.vessel_status(office, A, as_of=as_of)
            for news, _number in known[office] - repaired:
                if news == "suspension":
                    assert page.vessel.standing == "suspended", as_of
                else:
                    assert page.vessel.standing in ("unfit", "suspended"), as_of
                    assert any("failed" in why or "Damage" in why for why in page.grounds), as_of

    def settle():
        """By any choice that does not say that the repair has been seen."""
        for conflict in field.list_conflicts(office)[:1]:
            side = {"unseen": "unfit", "duplicate": "both"}.get(conflict.kind)
            if side is None and conflict.office.startswith("It counts"):
                side = rng.choice(conflict.choices)
            field.resolve_conflict(office, conflict.id, side or "field")

    for _laptop in range(3):
        take_out()
    for number in range(24):
        clock.advance(rng.choice([0, 0, 1]))
        who = rng.choice([office, *laptops])
        action = rng.choice(
            [*BAD_NEWS, "pass", "pass", "pass", "reinstate", "in", "in", "swap", "settle"]
        )
        if action == "settle":
            settle()
            assert_not_fit()
            continue
        if action in ("in", "swap"):
            bring_back(laptop := rng.choice(laptops))
            if action == "swap":
                laptops.remove(laptop)
                take_out()
            assert_not_fit()
            continue
        today = clock.today + timedelta(0 if who is office else rng.choice(errors))
        id_clock(today)
        here = office if who is office else unguarded(who.path, today)
        with suppress(api.Refused):
            if action == "pass":
                record_survey(here, A, rng.choice(["annual", "occasional"]), on=today)
                repaired |= {each for each in known[who] if each[0] != "suspension"}
            elif action == "reinstate":
                decisions.record_decision(here, A, "reinstated", reason="Surveyed")
                repaired |= {each for each in known[who] if each[0] == "suspension"}
            else:
                BAD_NEWS[action][1](here)
                known[who].add((action, number))
        assert_not_fit()
    for laptop in laptops:
        bring_back(laptop)
    assert_not_fit()
    # And no vessel is held for good: a pass that knows of everything clears it.
    clock.advance()
    record_survey(office, A, "occasional", on=clock.today, result="conditional")
    assert vessel(office).standing != "unfit"

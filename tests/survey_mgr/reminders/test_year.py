"""A year of daily sweeps, judged by the mail that arrives."""

import re
from collections import defaultdict
from datetime import date, timedelta

import survey_mgr as api
from tests.helpers.mail_server import classed, listed, text_of

SERVER_DOWN, ASLEEP = range(60, 67), range(200, 207)
KINDS = {"Annual": "annual", "Docking": "docking", "Certificate": "certificate"}


def announced(mail):
    for paragraph in text_of(mail).split("\r\n\r\n"):
        for what, deadline in re.findall(r"^- (\w+) \w+: (\d{4}-\d\d-\d\d)", paragraph, re.M):
            yield paragraph.split()[0], KINDS[what], date.fromisoformat(deadline)


def test_each_step_goes_once_and_no_deadline_passes_unannounced(file_register, mailbox, clock):
    register, start = file_register, clock.today
    api.settings.update_settings(register, owner_language="en")
    # Steps and deadlines fall inside both gaps and on their edges.
    for number, days_left in enumerate((-40, 3, 59, 63, 66, 74, 152, 199, 203, 213, 236, 340), 10):
        listed(register, number, days_left, f"owner{number % 5}")
    classed(register)
    surveys = {20: "docking", 150: "annual"}

    heard, owed, swept = defaultdict(list), defaultdict(list), []
    for n in range(365):
        clock.today = today = start + timedelta(n)
        if n in surveys:
            api.surveys.record_survey(register, "KH-1-TS", surveys[n], on=today)
        for line in api.due.list_due(register):
            owed[line.registration, line.kind, line.deadline, line.opens].append(today)
        if n == SERVER_DOWN.start:
            mailbox.stop()
        if n == SERVER_DOWN.stop:
            mailbox.start()
        if n in ASLEEP:
            continue
        assert bool(api.reminders.sweep(register).problems) == (n in SERVER_DOWN)
        swept += [] if n in SERVER_DOWN else [today]
        mails = mailbox.take()
        assert len({mail["To"] for mail in mails}) == len(mails)
        for mail in mails:
            for registration, kind, deadline in announced(mail):
                number = int(registration.split("-")[1])
                owner = "an" if number == 1 else f"owner{number % 5}"
                assert mail.recipients == [f"{owner}@example.com"]
                heard[registration, kind, deadline].append(today)

    assert len(owed) >= 14
    assert heard.keys() == {key[:3] for key in owed}
    for (registration, kind, deadline, opens), days in owed.items():
        # Each step goes at the first sweep that gets through, and steps missed together are one.
        step_days = [opens, *(deadline - timedelta(n) for n in (30, 14, 7, -1))]
        chances = sorted(set(days) & set(swept))
        first_chances = {next((d for d in chances if d >= step), None) for step in step_days}
        assert heard[registration, kind, deadline] == sorted(first_chances - {None})
        assert heard[registration, kind, deadline][0] <= max(deadline, start)

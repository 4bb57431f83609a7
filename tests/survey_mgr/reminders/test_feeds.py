"""Owners' links, through a real server on this computer."""

import http.client
import re
import shutil
import signal
import socket
import subprocess
import sys
import threading
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import pytest
import uvicorn
import vobject
from sqlalchemy import select

import survey_mgr as api
from db.tables.register import journal
from survey_mgr.feeds import ensure_links, get_link, make_link, revoke_link
from survey_mgr.serving import link_contents
from survey_mgr.serving.scheduled_jobs import ScheduledJobs
from survey_mgr.serving.web import web_app
from tests.helpers.mail_server import by_phone, classed, listed, text_of
from tests.support import PROGRAM

PUBLIC = "https://surveys.example.com"


def fetch(port, link, method="GET", **headers):
    """Only the link's path is used: the request always goes to the test's own server."""
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request(method, urlsplit(link).path, headers=named)
        response = connection.getresponse()
        response.text = response.read().decode()
        return response


@contextmanager
def serving(register):
    server = uvicorn.Server(uvicorn.Config(web_app(register), log_config=None, access_log=False))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield listener.getsockname()[1]
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture
def port(register):
    with serving(register) as number:
        yield number


def shown(port, link):
    page, feed = (
        set(re.findall(r"KH-\d+-TS", fetch(port, address).text))
        for address in (link.page, link.calendar)
    )
    assert page == feed
    return page


def test_a_link_shows_its_owners_vessels_until_they_are_sold(register, port):
    for number in 1, 2, 3:
        listed(register, number, 10)
    listed(register, 4, 10, owner_email="namesake@example.com")
    link = make_link(register, "KH-1-TS")
    api.appointments.book_appointment(register, "KH-3-TS", "annual", on="2026-12-22", inspector="A")
    assert shown(port, link) == {"KH-1-TS", "KH-2-TS", "KH-3-TS"}
    api.fleet.edit_vessel(register, "KH-2-TS", owner="Buyer")
    api.decisions.record_decision(register, "KH-3-TS", "removed", reason="Sold to another province")
    assert shown(port, link) == {"KH-1-TS"}


def test_a_wrong_revoked_or_replaced_link_gets_404(register, port):
    number = listed(register, 1, 10)
    first = make_link(register, number)
    assert make_link(register, number) == first == get_link(register, number)
    second = make_link(register, number, replace=True)
    assert re.fullmatch(r"http://127\.0\.0\.1:8000/o/[0-9a-f]{32}", second.page)
    assert fetch(port, second.page).status == 200
    wrong = [first.page, first.calendar, second.page[:-1], "/", "/o/", "/o/%00", "/o/None"]
    assert {fetch(port, link).status for link in wrong} == {404}
    assert fetch(port, second.page, "POST").status == 405
    revoke_link(register, number)
    assert {fetch(port, link).status for link in (second.page, second.calendar)} == {404}


def test_the_link_of_an_owner_who_was_merged_away_ends(register, port):
    kept = make_link(register, listed(register, 1, 10))
    absorbed = make_link(register, listed(register, 2, 10, "binh"))
    api.owners.merge_owners(register, "KH-1-TS", "KH-2-TS")
    assert fetch(port, absorbed.page).status == 404
    assert shown(port, kept) == {"KH-1-TS", "KH-2-TS"}


def test_a_feeds_etag_changes_only_with_its_dates(register, port, clock, mailbox):
    number = classed(register)
    feed = make_link(register, number).calendar
    first = fetch(port, feed)
    tag = first.headers["ETag"]
    assert first.headers["Content-Type"] == "text/calendar; charset=utf-8"
    assert len(vobject.readOne(first.text).vevent_list) == 7
    clock.advance(40)
    classed(register, "KH-2-TS", owner="Binh")
    api.reminders.sweep(register)
    for held in tag, f'"other", W/{tag}':
        again = fetch(port, feed, If_None_Match=held)
        assert (again.status, again.text, again.headers["ETag"]) == (304, "", tag)
    api.surveys.record_survey(register, number, "annual", on=clock.today)
    assert fetch(port, feed, If_None_Match=tag).status == 200


def test_owners_get_links_once_there_is_a_public_address_but_not_after_a_revoking(
    register, mailbox
):
    listed(register, 1, 10)
    revoke_link(register, listed(register, 2, 11, "binh"))
    by_phone(register, 3, 10)
    assert ensure_links(register) == 0
    api.settings.update_settings(register, public_url=PUBLIC)
    done = api.reminders.sweep(register)
    link = get_link(register, "KH-1-TS")
    assert link.page.startswith(PUBLIC) and link.page in text_of(mailbox.mails[0])
    assert PUBLIC not in text_of(mailbox.mails[1])
    assert ensure_links(register) == 1
    [call] = api.reminders.call_sheet(register).calls
    assert call.message.endswith(get_link(register, "KH-3-TS").page)
    assert [each.revoked for each in api.feeds.list_links(register)] == [False, False, True]
    with register.reading() as connection:
        journalled = connection.execute(select(journal)).all()
    assert link.page[-32:] not in repr((journalled, done, link))


def test_a_reader_gets_no_new_link_and_no_error(file_register, deny_writing):
    listed(file_register, 1, 10)
    api.settings.update_settings(file_register, public_url=PUBLIC)
    deny_writing(file_register)
    assert ensure_links(file_register) == 0


def test_a_field_file_serves_no_link(file_register, take_to_the_field):
    link = make_link(file_register, listed(file_register, 1, 10))
    take_to_the_field(file_register)
    with serving(file_register) as port:
        assert fetch(port, link.page).status == 404
    for refused in (lambda r: api.serving.serve(r, port=0)), (lambda r: make_link(r, "KH-1-TS")):
        with pytest.raises(api.Refused, match="field file"):
            refused(file_register)


def test_a_fault_is_logged_without_the_secret(file_register, monkeypatch, caplog):
    link = make_link(file_register, listed(file_register, 1, 10))

    def broken(_connection, secret):
        raise KeyError(secret)

    monkeypatch.setattr(link_contents, "owner_with_secret", broken)
    with serving(file_register) as port:
        assert fetch(port, link.page).status == 503
    assert "KeyError" in caplog.text and link.page[-32:] not in caplog.text


def test_a_port_in_use_is_refused(file_register):
    with (
        socket.create_server(("127.0.0.1", 0)) as taken,
        pytest.raises(api.Refused, match="another host or port"),
    ):
        api.serving.serve(file_register, port=taken.getsockname()[1])


def test_a_failed_backup_does_not_stop_the_sweep(file_register, mailbox, caplog):
    listed(file_register, 1, 10)
    api.backups.backups_folder(file_register).write_text("A file is in the folder's place.")
    ScheduledJobs(file_register, 1).tick()
    assert len(mailbox.mails) == 1
    assert any(record.levelname == "ERROR" for record in caplog.records)


def test_serve_sweeps_on_its_schedule_backs_up_and_logs_no_link(location, mailbox):
    arrived = threading.Semaphore(0)
    mailbox.at_data = lambda _mail: arrived.release()
    command = [*PROGRAM, "--db", location, "serve", "--port", "0", "--every", "0.01"]
    with api.open_register(location, create=True) as register:
        link = make_link(register, listed(register, 1, 10))
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
            try:
                port = int(re.search(r"http://127\.0\.0\.1:(\d+)", server.stderr.readline())[1])
                assert arrived.acquire(timeout=60)
                listed(register, 2, 10, "binh")
                assert arrived.acquire(timeout=60)
                assert fetch(port, link.page).status == 200
                assert fetch(port, link.page + "/more").status == 404
                fetch(port, link.page, Connection="Upgrade", Upgrade="websocket")
            finally:
                server.send_signal(signal.SIGTERM if sys.platform == "win32" else signal.SIGINT)
                log = server.stderr.read()
        assert len(api.backups.list_backups(register)) == 1
    assert [mail["To"].addresses[0].username for mail in mailbox.mails] == ["an", "binh"]
    assert "1 mail was sent." in log and "Traceback" not in log and link.page[-32:] not in log
    assert sys.platform == "win32" or server.returncode == 0


@pytest.fixture
def phone():
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        program = shutil.which("chromium") or driver.chromium.executable_path
        if not Path(program).exists():
            pytest.skip("There is no Chromium")
        with closing(driver.chromium.launch(executable_path=program)) as browser:
            yield browser.new_page(viewport={"width": 320, "height": 640}, is_mobile=True)


def test_the_page_fits_a_phone_and_loads_nothing_else(file_register, phone):
    register, typed = file_register, "<script>document.title='run'</script>" + "W" * 80
    number = classed(register, name=typed)
    listed(register, 2, -5)
    api.decisions.report_damage(register, "KH-2-TS", description="Holed")
    api.findings.raise_finding(register, number, "<img src=x>", fix_by="2027-01-02")
    api.appointments.book_appointment(register, number, "docking", on="2027-01-05", inspector="Hà")
    path = urlsplit(make_link(register, number).page).path
    asked, complaints = [], []
    phone.on("request", lambda request: asked.append(request.url))
    phone.on("console", lambda message: complaints.append(message.text))
    with serving(register) as port:
        headers = phone.goto(f"http://127.0.0.1:{port}{path}").headers
        download = urljoin(phone.url, phone.get_by_text("Tải lịch về").get_attribute("href"))
        assert fetch(port, download).text.startswith("BEGIN:VCALENDAR")
    assert (asked, complaints) == ([phone.url], [])
    assert headers["content-security-policy"].startswith("default-src 'none'")
    assert headers["referrer-policy"] == "no-referrer" and "noindex" in headers["x-robots-tag"]
    assert phone.evaluate("document.documentElement.scrollWidth") == 320
    unfit, other = phone.locator("article").all_inner_texts()
    assert "Không an toàn" in unfit and "15/12/2026 · quá hạn 5 ngày" in unfit
    assert "Chưa rõ ngày" in unfit
    for words in typed, "<img src=x>", "15/01/2027 · còn 26 ngày", "05/01/2027 · Lịch hẹn":
        assert words in other
    bar, today = (phone.locator(each).last.bounding_box() for each in ("rect.open", "line.today"))
    assert bar["width"] > 0 and 0 < today["x"] < 320
    overdue = phone.locator("rect.overdue")
    assert overdue.evaluate("bar => getComputedStyle(bar).fill") == "rgb(183, 28, 28)"

"""Mail servers that fail, sweeps that crash, and sweeps that meet."""

import ssl
import subprocess
import threading

import pytest
from aiosmtpd.smtp import AuthResult

import survey_mgr as api
from db.reminders import sweep_lock
from survey_mgr.reminders import call_sheet, list_sent, sweep
from tests.helpers.mail_server import listed, mail_server, text_of
from tests.support import PROGRAM

pytestmark = pytest.mark.filterwarnings("ignore:Requiring AUTH", "ignore:Session.login_data")


def three_owners(register):
    for number, who in enumerate(("an", "binh", "chi"), 1):
        listed(register, number, number, who)


def addresses(mails):
    return [mail.recipients[0].partition("@")[0] for mail in mails]


def start_sweep(location):
    return subprocess.Popen([*PROGRAM, "--db", location, "remind"], stdout=subprocess.DEVNULL)


def test_with_no_server_nothing_is_recorded_as_sent(register):
    three_owners(register)
    done = sweep(register)
    assert (done.sent, len(done.mails), list_sent(register)) == (0, 3, [])
    assert "No mail server is set" in done.problems[0]


def test_a_dry_run_needs_no_write_access_and_sends_nothing(file_register, mailbox, deny_writing):
    three_owners(file_register)
    deny_writing(file_register)
    assert [mail.owner for mail in sweep(file_register, dry_run=True).mails] == [
        "An",
        "Binh",
        "Chi",
    ]
    with pytest.raises(api.RegisterError):
        sweep(file_register)
    assert mailbox.mails == []


def test_mail_waits_while_the_server_is_down_and_then_goes_as_one(register, mailbox):
    listed(register, 1, 5)
    mailbox.stop()
    assert "takes no mail" in sweep(register).problems[0]
    assert list_sent(register) == []
    listed(register, 2, 5)
    mailbox.start()
    assert [len(mail.reminders) for mail in sweep(register).mails if mail.sent] == [2]


@pytest.mark.parametrize(("answer", "calls"), [("550 No such user", ["Binh"]), ("451 Later", [])])
def test_one_bad_address_does_not_hold_up_the_rest(register, mailbox, answer, calls):
    three_owners(register)
    mailbox.refusing["binh@example.com"] = answer
    assert sweep(register).problems == (f"Mail to binh@example.com was not sent: {answer}.",)
    assert addresses(mailbox.take()) == ["an", "chi"]
    assert [call.owner for call in call_sheet(register).calls] == calls
    mailbox.refusing.clear()
    assert not sweep(register).problems
    assert addresses(mailbox.take()) == ["binh"]


def test_a_mail_refused_at_its_end_is_sent_later(file_register, mailbox):
    three_owners(file_register)
    mailbox.at_data = lambda mail: "552 Full" if mail.recipients == ["an@example.com"] else None
    assert [mail.sent for mail in sweep(file_register).mails] == [False, True, True]
    mailbox.at_data = None
    assert [mail.owner for mail in sweep(file_register).mails] == ["An"]


def test_a_server_that_limits_a_connection_is_called_again(file_register, monkeypatch):
    three_owners(file_register)
    with mail_server(monkeypatch, command_call_limit={"MAIL": 1}) as mailbox:
        assert not sweep(file_register).problems
    assert addresses(mailbox.mails) == ["an", "binh", "chi"]


def test_a_line_that_goes_dead_keeps_the_id_and_what_is_new_gets_another(register, mailbox):
    listed(register, 1, 5)

    def hang_up(mail):
        mail.line.loop.call_soon_threadsafe(mail.line.transport.abort)

    mailbox.at_data = hang_up
    assert sweep(register).problems
    mailbox.at_data = None
    listed(register, 2, 5)
    assert not sweep(register).problems
    first, again, new = mailbox.mails
    assert first["Message-ID"] == again["Message-ID"] != new["Message-ID"]
    assert text_of(first) == text_of(again) and "KH-1-TS" not in text_of(new)


def test_a_killed_sweep_is_taken_over_with_the_same_message_id(location, mailbox):
    with api.open_register(location, create=True) as register:
        three_owners(register)

        def kill(mail):
            if mail.recipients == ["binh@example.com"]:
                process.kill()
                process.wait()

        mailbox.at_data = kill
        process = start_sweep(location)
        assert process.wait(60) != 0
        mailbox.at_data = None
        assert not sweep(register).problems
    assert addresses(mailbox.mails) == ["an", "binh", "binh", "chi"]
    assert mailbox.mails[1]["Message-ID"] == mailbox.mails[2]["Message-ID"]


def test_two_processes_at_once_send_nothing_twice(location, mailbox):
    with api.open_register(location, create=True) as register:
        for number in range(8):
            listed(register, number, 5, f"owner{number}")
        # Slow enough that the second finds the first at work.
        mailbox.at_data = lambda _mail: threading.Event().wait(0.15)
        processes = [start_sweep(location), start_sweep(location)]
        assert [process.wait(90) for process in processes] == [0, 0]
        assert sorted(addresses(mailbox.mails)) == [f"owner{number}" for number in range(8)]
        assert len(list_sent(register)) == 8


def test_a_sweep_leaves_the_mail_to_one_that_is_still_sending(register, mailbox, monkeypatch):
    monkeypatch.setattr(sweep_lock, "WAIT_SECONDS", 0)
    listed(register, 1, 5)
    meanwhile = []
    mailbox.at_data = lambda _mail: meanwhile.extend(sweep(register).problems)
    assert sweep(register).sent == len(mailbox.mails) == 1
    assert meanwhile == ["Another sweep is still sending. Leave the mail to it."]


def test_what_users_typed_adds_no_header(file_register, mailbox):
    name = '=?utf-8?q?x=0D=0ABcc:_other@example.com?= "Út", <b@example.com> ' + "Đ" * 300
    listed(file_register, "=?utf-8?q?=0ABcc:a?=", 5, owner=name)
    sweep(file_register)
    [mail] = mailbox.mails
    assert mail["Bcc"] is None and mail.recipients == ["an@example.com"]
    assert [to.addr_spec for to in mail["To"].addresses] == ["an@example.com"]
    assert name in text_of(mail)


@pytest.fixture
def authority():
    return pytest.importorskip("trustme").CA()


@pytest.mark.parametrize("scheme", ["smtps", "smtp+starttls"])
@pytest.mark.parametrize(
    ("trusted", "issued_to", "sent"),
    [(True, "127.0.0.1", 1), (False, "127.0.0.1", 0), (True, "other.example.com", 0)],
)
def test_the_servers_certificate_is_verified(
    file_register, monkeypatch, tmp_path, authority, scheme, trusted, issued_to, sent
):
    listed(file_register, 1, 5)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert(issued_to).configure_cert(context)
    if trusted:
        authority.cert_pem.write_to_path(tmp_path / "authority.pem")
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
    tls = {"ssl_context" if scheme == "smtps" else "tls_context": context}
    with mail_server(monkeypatch, f"{scheme}://127.0.0.1", **tls) as mailbox:
        done = sweep(file_register)
    assert done.sent == len(mailbox.mails) == sent
    assert sent or "certificate verify failed" in done.problems[0]


def test_a_server_without_starttls_is_not_used_in_the_clear(file_register, monkeypatch):
    listed(file_register, 1, 5)
    with mail_server(monkeypatch, "smtp+starttls://127.0.0.1") as mailbox:
        assert "STARTTLS" in sweep(file_register).problems[0]
    assert mailbox.mails == []


@pytest.mark.parametrize(
    ("typed", "sent"), [("hush%2F%40hush", 1), ("hush-mật-khẩu", 1), ("hush-wrong", 0)]
)
def test_the_password_is_used_and_never_kept(file_register, monkeypatch, typed, sent):
    def check(_server, _session, _envelope, _mechanism, login):
        known = login.password.decode() in ("hush/@hush", "hush-mật-khẩu")
        echo = None if known else f"535 Not {login.password.decode()}"
        return AuthResult(success=known and login.login == b"me@x", handled=False, message=echo)

    listed(file_register, 1, 5)
    options = {"authenticator": check, "auth_required": True, "auth_require_tls": False}
    with mail_server(monkeypatch, f"smtp://me%40x:{typed}@127.0.0.1", **options):
        done = sweep(file_register)
    assert done.sent == sent
    assert "hush" not in repr(done) and b"hush" not in file_register.path.read_bytes()


@pytest.mark.parametrize(
    "address",
    ["127.0.0.1:25", "http://u:hush@127.0.0.1", "smtp://u:hush/x@127.0.0.1", "smtp://u:hush@"],
)
def test_an_unreadable_server_address_is_refused_unquoted(file_register, monkeypatch, address):
    monkeypatch.setenv("SURVEY_MGR_SMTP_URL", address)
    with pytest.raises(api.InvalidInput, match="SURVEY_MGR_SMTP_URL cannot be read") as refusal:
        sweep(file_register)
    assert "hush" not in str(refusal.value) and refusal.value.__context__ is None


def test_the_sender_is_needed_and_may_have_a_name(file_register, mailbox, monkeypatch):
    listed(file_register, 1, 5)
    for wrong in "", "office":
        monkeypatch.setenv("SURVEY_MGR_MAIL_FROM", wrong)
        with pytest.raises(api.InvalidInput, match="SURVEY_MGR_MAIL_FROM"):
            sweep(file_register)
    monkeypatch.setenv("SURVEY_MGR_MAIL_FROM", '"Đăng kiểm, KH" <dk@example.com>')
    sweep(file_register)
    assert mailbox.mails[0]["From"] == '"Đăng kiểm, KH" <dk@example.com>'

from datetime import UTC, datetime
from email import message_from_bytes
from email.header import decode_header, make_header

from hypothesis import given, strategies as st

from forms.notices.mail import Party, compose
from forms.notices.reminders import Letter

WORDS = ["Tàu", "KH-90001-TS:", "Kiểm", "tra", "hạn", "chót", "by", "2026-12-20", "=?utf-8?q?=0A?="]


@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=30).map(" ".join))
def test_a_subject_and_a_name_arrive_word_for_word(words):
    party = Party(words, "an@example.com")
    raw = compose(Letter(words, "Xin chào"), party, party, "1", datetime(2026, 1, 1, tzinfo=UTC))
    assert raw.isascii() and b"\n" not in raw.replace(b"\r\n", b"")
    mail = message_from_bytes(raw)
    subject, to = (
        str(make_header(decode_header(mail[name].replace("\r\n", ""))))
        for name in ("Subject", "To")
    )
    assert subject == words
    assert to.replace('"', "") == f"{words} <an@example.com>"

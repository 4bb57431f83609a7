import random

import pytest

from scheduling.common.ordering import name_order, registration_order
from scheduling.common.phones import with_zero
from scheduling.common.text import number_key, tidy


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("KH-90001-TS", "kh.090001.ts.", True),
        ("KH-90001-TS", "KH-90.001-TS", True),
        ("BĐ-7-TS", "BÐ 007 TS", True),
        ("ZZ-2020-1", "ZZ.2020.001", True),
        ("KH-901-TS", "KH-90.001-TS", False),
        ("KH-901-TS", "KH-90001-TS", False),
        ("KH-9-TS", "KH-90-TS", False),
        ("1.23", "12.3", False),
        ("1-023", "123", False),
        ("A0B", "AB", False),
        ("BD-7-TS", "BĐ-7-TS", False),
    ],
)
def test_dots_and_leading_zeros_make_no_other_number(one, other, same):
    assert (number_key(one) == number_key(other)) is same


@pytest.mark.parametrize("text", ["Đặng Văn Đức", "BĐ-1-TS", "12/GCNĐK", "TGĐ", "đường số 2"])
def test_the_lookalike_letter_is_put_right(text):
    assert tidy(text.replace("Đ", "Ð").replace("đ", "ð")) == text


@pytest.mark.parametrize("text", ["GUÐRÚN", "Sigurður", "BARÐI NK", "Norðborg", "HAFÐI", "Viðoy"])
def test_icelandic_and_faroese_keep_their_letter(text):
    assert tidy(text) == text


@pytest.mark.parametrize(
    ("key", "listed"),
    [
        (name_order, "An,Ánh,Ăn,Âu,Doãn,Dương,Đặng,Đỗ,Lê Yến,Lên,Tàu 9,Tàu 10,Vu Yến,Vũ An,Vư"),
        (name_order, "Ma,Mà,Mả,Mã,Má,Mạ,Mai,Moi,Môi,Mơ"),
        (registration_order, "7,12-3,12-10,B-5,BD-9,BĐ-1,KH-5-TS,kh 009 ts,KH10TS,KH-100-TS"),
    ],
)
def test_order(key, listed):
    right = listed.split(",")
    assert sorted(random.Random(1).sample(right, len(right)), key=key) == right


@pytest.mark.parametrize(
    ("typed", "rules", "owner", "stored"),
    [
        ("912345678", "tcvn-7111", None, "0912345678"),
        ("912.345.678", "qcvn-03", "Le Ba", "0912345678"),
        ("2583812345", "harmonised", "Nguyễn Ba", "02583812345"),
        ("912345678", "harmonised", "José Muñoz", "912345678"),
        ("612345678", "tcvn-7111", None, "612345678"),
        ("9123456789", "tcvn-7111", None, "9123456789"),
        ("3812345", "tcvn-7111", None, "3812345"),
        ("+34912345678", "tcvn-7111", None, "+34912345678"),
    ],
)
def test_only_a_vietnamese_phone_gets_its_zero_back(typed, rules, owner, stored):
    assert with_zero(typed, rules, owner) == stored

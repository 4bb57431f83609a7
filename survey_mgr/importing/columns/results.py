"""The words for a survey's result, in a cell or at the head of a column of ticks."""

import re
from collections.abc import Collection
from functools import lru_cache

from scheduling.common.errors import InvalidInput
from scheduling.model.terms import Result
from survey_mgr import entry
from survey_mgr.importing.columns.headings import TIER, heading_key
from survey_mgr.importing.files.sheets import cell_key

_ALSO_WRITTEN = {
    **dict.fromkeys(("dat yc", "ok", "du dieu kien"), Result.PASSED),
    **dict.fromkeys(("han che", "dat co dk", "conditional pass"), Result.CONDITIONAL),
}
# Only with the stroke: D may be a grade, and KD a business.
_INITIALS = {"Đ": Result.PASSED, "KĐ": Result.FAILED}
_FAILURES = (
    "(khong|chua|ko|k) (dat|thoa man|du dieu kien|(dam bao|bao dam)( an toan)?|an toan)"
    "|cam hoat dong|fail(ed)?|unsatisfactory"
    "|forbidden to operate|truot|rejected|not (passed|ok|satisfactory)|unfit"
)
_FAILED = re.compile(rf"({_FAILURES})( yeu cau| yc)?")
_BAN = re.compile(r"\b(cam hoat dong|forbidden to operate)\b")
_FORBIDDEN = re.compile(rf"(khong dat |tau |dang |bi |tam |thoi )*{_BAN.pattern}( .*)?")
_LIFTED = re.compile(r"\b(da (go|bo|het|duoc)|het han cam|lifted|ended)\b")
_MENTIONS_FAILURE = re.compile(rf"\b({_FAILURES})\b")
_RESULT_HEADING = re.compile(
    r"\b(ket qua|ket luan|kq|danh gia|xep loai|results?|outcome|verdict|dat|pass(ed)?|fail(ed)?)\b"
)
# Without accents, “lắp đặt” and “nơi đặt” (fitted, placed) end like “đạt”.
_BESIDE_A_RESULT = re.compile(r"^(ngay|nguoi|so|co quan)\b|\b(date|(lap|noi|vi tri) dat)\b")


@lru_cache(maxsize=1 << 10)
def result_of(text: str) -> Result | None:
    if "?" in text:
        return None
    if initials := _INITIALS.get(re.sub(r"[ .]", "", text).upper().replace("Ð", "Đ")):
        return initials
    key = heading_key(text)
    if _FAILED.fullmatch(key):
        return Result.FAILED
    try:
        return _ALSO_WRITTEN.get(key) or entry.read_term(Result, key, "result")
    except InvalidInput:
        return None


def ticked_result(heading: str) -> Result | None:
    """Give the result that a tick under this heading stands for, as under “Kết quả / Đạt”."""
    above, _tier, last = re.sub(r"\(.{0,12}\b[xX]\)|\?", "", heading).rpartition(TIER)
    if heading_key(last) in ("khong", "no") and speaks_of_result(above):
        return Result.FAILED
    if heading_key(last) in ("co", "yes") and result_of(above) is Result.PASSED:
        return Result.PASSED
    # “Pass / Fail” heads one column of words, and “KĐ” may be “kiểm định”.
    return None if result_of(above) or last.strip().upper() in _INITIALS else result_of(last)


def speaks_of_result(heading: str) -> bool:
    return bool(_RESULT_HEADING.search(heading_key(heading)))


def mentions_pass(text: str) -> bool:
    return bool(re.search(r"\b(dat|thoa man|pass(ed)?)\b", heading_key(text)))


def gives_result(heading: str) -> bool:
    """Whether it heads the result itself, and not its date, number or author."""
    return speaks_of_result(heading) and not _BESIDE_A_RESULT.search(heading_key(heading))


def speaks_of_state(heading: str) -> bool:
    return bool(re.search(r"\b(trang thai|tinh trang|status|condition)\b", heading_key(heading)))


def are_results(texts: Collection[str]) -> bool:
    """Whether most of these cells, none of them blank, are results."""
    return 2 * sum(result_of(text.replace("?", "")) is not None for text in texts) > len(texts)


def forbids(text: str) -> bool:
    """Whether a cell says that its vessel is forbidden to operate."""
    key = heading_key(text)
    return bool(_FORBIDDEN.fullmatch(key)) and not _LIFTED.search(key)


def mentions_ban(text: str) -> bool:
    return bool(_BAN.search(heading_key(text)))


def speaks_of_remarks(heading: str) -> bool:
    return bool(
        re.search(r"\b(ghi chu|nhan xet|notes?|remarks?|comments?)\b", heading_key(heading))
    )


def mentions_failure(text: str) -> bool:
    if len(text) < 6 and result_of(text) is Result.FAILED:
        return True
    return bool(_MENTIONS_FAILURE.search(cell_key(text).replace("_", " ")))

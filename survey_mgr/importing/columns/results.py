"""The words for a survey's result, in a cell or at the head of a column of ticks."""

import re
from collections.abc import Collection
from functools import lru_cache

from scheduling.common.errors import InvalidInput
from scheduling.model.terms import Result
from survey_mgr import entry
from survey_mgr.importing.columns.headings import TIER, heading_key

_ALSO_WRITTEN = {
    **dict.fromkeys(("dat yc", "ok", "du dieu kien"), Result.PASSED),
    **dict.fromkeys(("han che", "dat co dk", "conditional pass"), Result.CONDITIONAL),
}
_FAILURES = (
    "(khong|chua|ko|k) (dat|thoa man|du dieu kien)|cam hoat dong|fail(ed)?|unsatisfactory"
    "|forbidden to operate|truot|rejected|not (passed|ok|satisfactory)|unfit"
)
_FAILED = re.compile(rf"({_FAILURES})( yeu cau| yc)?")
_FORBIDDEN = re.compile(r"(tau |dang |bi )*cam hoat dong( .*)?|forbidden to operate( .*)?")
_MENTIONS_FAILURE = re.compile(rf"\b({_FAILURES})\b")
_RESULT_HEADING = re.compile(
    r"\b(ket qua|ket luan|kq|danh gia|xep loai|results?|outcome|verdict|dat|pass(ed)?|fail(ed)?)\b"
)


@lru_cache(maxsize=1 << 10)
def result_of(text: str) -> Result | None:
    key = heading_key(text)
    if _FAILED.fullmatch(key):
        return Result.FAILED
    try:
        return _ALSO_WRITTEN.get(key) or entry.read_term(Result, key, "result")
    except InvalidInput:
        return None


def ticked_result(heading: str) -> Result | None:
    """Give the result that a tick under this heading stands for, as under “Kết quả / Đạt”."""
    above, _tier, last = re.sub(r"\(.{0,12}\b[xX]\)", "", heading).rpartition(TIER)
    if heading_key(last) in ("khong", "no") and speaks_of_result(above):
        return Result.FAILED
    if heading_key(last) in ("co", "yes") and result_of(above) is Result.PASSED:
        return Result.PASSED
    # “Pass / Fail” heads one column of words.
    return None if result_of(above) else result_of(last)


def speaks_of_result(heading: str) -> bool:
    return bool(_RESULT_HEADING.search(heading_key(heading)))


def speaks_of_state(heading: str) -> bool:
    return bool(re.search(r"\b(trang thai|tinh trang|status|condition)\b", heading_key(heading)))


def are_results(texts: Collection[str]) -> bool:
    """Whether most of these cells, none of them blank, are results."""
    return 2 * sum(result_of(text) is not None for text in texts) > len(texts)


def forbids(text: str) -> bool:
    """Whether a cell says that its vessel is forbidden to operate."""
    return bool(_FORBIDDEN.fullmatch(heading_key(text)))


def mentions_failure(folded: str) -> bool:
    return bool(_MENTIONS_FAILURE.search(folded))

"""What else a column can be about: another of the vessel's papers, or another person."""

import re
from typing import NamedTuple

from scheduling.common.i18n import N_
from survey_mgr.importing.columns.headings import heading_key, speaks_of_expiry


class Subject(NamedTuple):
    message: str
    """Its English label."""
    words: str
    """A pattern that finds it in a heading's key."""


# By sort. The first that a heading names is taken.
PAPERS = {
    "food-safety": Subject(
        N_("the food-safety certificate"), "attp|atvstp|vsattp|thuc pham|food|haccp"
    ),
    "licence": Subject(
        N_("the fishing licence"),
        "giay phep|gp|gpkt|gpktts|licen[cs]e|permit|authori[sz]ation",
    ),
}
PERSON = "person"
SUBJECTS = PAPERS | {
    "paper": Subject(
        N_("another paper"),
        "bao hiem|insurance|(chung nhan|gcn) dang ky|chung chi|van bang|vms|giam sat hanh trinh",
    ),
    PERSON: Subject(
        N_("someone other than the owner"),
        "thuyen truong|may truong|tai cong|nguoi (lien he|dai dien|than|thue|ban|mua|nhan)"
        "|chu (tau )?cu|dong so huu|master|captain|skipper|operator|charterer|agent|manager"
        "|builder|shipyard|co so dong|contact (person|name)|(previous|former) owner"
        "|spouse|wife|husband|vo chong|can bo|phu trach|dang kiem vien|nguoi (kiem tra|lap|nhap"
        "|khai|nop|quan ly|bao lanh|duoc uy quyen)|officer|inspector|surveyor|representative",
    ),
}
_NUMBER = re.compile(r"\b(so|no)\b")
# Any other word may make it another paper, as a radio licence, or another of its dates.
_OF_A_PAPER = re.compile(
    r"\b(giay chung nhan|chung nhan|gcn|cert(ificate)?|giay( to)?|thong tin|details|of|the|cua"
    r"|tau( ca)?|vessel|khai thac|(thuy|hai) san|kt?ts|kiem tra|fishing|an toan|ve sinh|safety"
    r"|co so|du dieu kien|so|no|ngay|date|dd|mm|yyyy|(thoi han|het|han|con) (hieu luc|su dung)"
    r"|(co )?(hieu luc|gia tri) den|thoi han|het|han|den|expiry|expires?|expiration"
    r"|valid( until| to)?|on|(tinh trang )?phap ly|ho so|(noi|ngay|co quan) cap|cap|issued?)\b"
)


def subject_of(heading: str) -> str | None:
    key = heading_key(heading)
    return next((id for id, it in SUBJECTS.items() if re.search(rf"\b({it.words})\b", key)), None)


def is_plain(heading: str, sort: str) -> bool:
    """Whether every word of the heading is understood, as being about this sort of paper."""
    rest = re.sub(rf"\b({PAPERS[sort].words})\b", "", heading_key(heading))
    return not _OF_A_PAPER.sub("", rest).strip()


def paper_part(heading: str) -> str | None:
    """Tell which part of a paper a column holds: its `number`, when it `expires`, or neither."""
    if speaks_of_expiry(heading):
        return "expires"
    return "number" if _NUMBER.search(heading_key(heading)) else None

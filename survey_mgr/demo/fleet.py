"""Invent vessels and their histories. No person, phone or address here is real."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date, timedelta
from itertools import product
from random import Random
from typing import Any, NamedTuple

from db.engine.ids import new_id
from scheduling.common.dates import add_months
from scheduling.common.text import registration_key
from scheduling.counting.certificates import default_expiry
from scheduling.counting.schedule import work_out
from scheduling.model.facts import Facts, SurveyFact
from scheduling.model.terms import DecisionKind, Hull, Result, Severity, SurveyKind
from scheduling.packs import Pack, builtin_packs
from survey_mgr._shared.records.owner_matching import name_key
from survey_mgr.vessel_fields import kw_from_hp


class _Type(NamedTuple):
    number: str
    hulls: tuple[Hull, ...]
    lengths: tuple[float, float]
    notations: tuple[str, ...]
    purpose: str


_WOOD, _STEEL, _COMPOSITE = Hull.WOOD, Hull.STEEL, Hull.COMPOSITE
_TYPES = {
    "tcvn-7111": _Type(
        "{}-{}-TS",
        (_WOOD, _WOOD, _COMPOSITE, _STEEL),
        (12, 20),
        ("VR H I M", "VR H II M", "Hạn chế III"),
        "Khai thác thủy sản",
    ),
    "qcvn-03": _Type(
        "{}-{}-TB", (_COMPOSITE, _STEEL), (8, 23), ("Vùng 2", "Vùng 3", "Vùng 4"), "Tàu công tác"
    ),
    "qcvn-84": _Type("{}-{}", (_WOOD,), (20, 32), ("VR-SI", "VR-SII"), "Chở hàng khô"),
    "tcvn-6259-8a": _Type("{}-{}-SL", (_STEEL,), (35, 75), ("*VRH II", "*VRH III"), "Sà lan boong"),
    "wooden-seagoing": _Type("{}-{}-VG", (_WOOD,), (18, 30), ("*VRH III Gỗ",), "Chở hàng khô"),
    "harmonised": _Type("{}-{}-VT", (_STEEL,), (45, 90), ("*VRH *VRM",), "Chở hàng khô"),
}
# A story is a kind of history, such as "lapsed". Vessels take packs and stories from these lists
# in turn, so that even a small demo has every pack and every story. The two lengths
# share no factor, so each pack meets each story.
_PACKS = (*_TYPES, *["tcvn-7111"] * 9, "qcvn-03", "qcvn-84")
_STORIES = (
    *("lapsed", "kept", "open", "failed", "no-records", "kept", "small", "suspended", "listed"),
    *("finding", "laid-up", "grace", "withdrawn", "removed", "damaged", "extended", "lapsed"),
    *["kept", "kept", "kept", "open", "kept", "listed", "kept", "grace", "kept", "small", "kept"]
    * 3,
)
# How many days ago the latest anniversary was.
_ANNIVERSARY = {"open": (-28, -1), "grace": (1, 28), "lapsed": (95, 300)}
_PORTS = (
    ("KH", "Khánh Hòa", "Hòn Rớ"),
    ("KH", "Khánh Hòa", "Đá Bạc"),
    ("BĐ", "Gia Lai", "Quy Nhơn"),
    ("QNg", "Quảng Ngãi", "Sa Kỳ"),
    ("ĐNa", "Đà Nẵng", "Thọ Quang"),
    ("BTh", "Lâm Đồng", "Phan Thiết"),
)
_NAMES = [
    " ".join(words)
    for words in product(("Hải", "Biển", "Sao", "Phú", "Tân"), ("Đông", "Âu", "Mai", "Lộc", "Phát"))
]
_PEOPLE = [
    " ".join(words)
    for words in product(
        ("Nguyễn", "Trần", "Lê", "Phạm", "Võ", "Huỳnh", "Đặng"),
        ("Văn", "Thị", "Hữu", "Minh"),
        ("An", "Bình", "Cường", "Dũng", "Hòa", "Lợi", "Tâm", "Út"),
    )
]
_GEAR = ("Lưới vây", "Lưới rê", "Câu", "Lưới kéo", "Chụp")
_INSPECTORS = ("ĐKV Mẫu A", "ĐKV Mẫu B", "ĐKV Mẫu C")


class MadeUpFleet:
    def __init__(self, today: date, seed: int) -> None:
        self._today, self._random = today, Random(seed)
        self._rows: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self._vessel: dict[str, Any] = {}

    def rows(self, numbers: Iterable[int]) -> dict[str, list[dict[str, Any]]]:
        """Make the rows of the vessels with these serial numbers, by table name."""
        self._rows = defaultdict(list)
        for number in numbers:
            story = _STORIES[number % len(_STORIES)]
            fishing = story in ("small", "listed", "extended", "grace")
            pack = builtin_packs()["tcvn-7111" if fishing else _PACKS[number % len(_PACKS)]]
            self._add_vessel(number, pack, small=story == "small")
            self._tell(story, pack)
        return self._rows

    def _add_vessel(self, number: int, pack: Pack, *, small: bool) -> None:
        pick, kind = self._random.choice, _TYPES[pack.id]
        prefix, province, port = pick(_PORTS)
        registration = kind.number.format(prefix, 90001 + number)
        length = round(self._random.uniform(*((6, 11.5) if small else kind.lengths)), 1)
        hull, fishing, barge = pick(kind.hulls), pack.id == "tcvn-7111", pack.id == "tcvn-6259-8a"
        self._vessel = {
            "id": new_id(),
            "registration": registration,
            "registration_key": registration_key(registration),
            "rules": pack.id,
            "owner_id": self._owner(number, port),
            "name": None if fishing and number % 3 else f"{pick(_NAMES)} {number % 89 + 1:02}",
            "notation": None if small else pick(kind.notations),
            "port": port,
            "province": province,
            "purpose": kind.purpose,
            "gear": pick(_GEAR) if fishing else None,
            "hull": hull,
            "sheathed": pick((True, False)) if hull is _WOOD else None,
            "built": self._today.year - self._random.randint(11, 25),
            "length_m": length,
            "waterline_m": round(length * 0.92, 1),
            "breadth_m": round(length * 0.26, 1),
            "depth_m": round(length * 0.11, 1),
            "draught_m": round(length * 0.08, 1),
            "tonnage": round(length**3 * 0.007),
            "power_kw": 0 if barge else kw_from_hp(5 * round(length**2 / (15 if small else 4))),
            "crew": 2 if small or barge else self._random.randint(4, 12),
        }
        self._rows["vessel"].append(self._vessel)

    def _owner(self, number: int, port: str) -> object:
        if self._rows["owner"] and number % 5 == 4:
            return self._vessel["owner_id"]
        name = self._random.choice(_PEOPLE)
        owner = {
            "id": new_id(),
            "name": name,
            "name_key": name_key(name),
            # No Vietnamese number starts 000, and example.com takes no mail.
            "phone": f"000{number + 1000001}",
            "email": f"owner{number}@example.com" if number % 4 == 0 else None,
            "address": port,
        }
        self._rows["owner"].append(owner)
        return owner["id"]

    def _tell(self, story: str, pack: Pack) -> None:
        """Add the records that give the current vessel this kind of history."""
        if story == "listed":
            self._certificate(self._ago(-300, 200), None, None)
        elif story == "extended":
            self._extended_docking(pack)
        elif story not in ("small", "no-records"):
            self._history(pack, story)
        lately, who = self._ago(0, 20), self._random.choice(_INSPECTORS)
        if story == "failed":
            self._survey(
                lately, SurveyKind.OCCASIONAL, Result.FAILED, "Rò nước tại ống bao trục chân vịt."
            )
        elif story == "damaged":
            self._add(
                "damage", day=lately, reported_by=who, description="Va vào cầu cảng, nứt mạn phải."
            )
        elif story == "finding":
            fix_by = lately + timedelta(days=30)
            self._add(
                "finding",
                description="Thay bình chữa cháy hết hạn.",
                severity=Severity.MINOR,
                raised=lately,
                raised_by=who,
                fix_by=fix_by,
            )
        elif story in list(DecisionKind):
            self._add("decision", kind=story, day=lately, decided_by=who, reason="Quyết định mẫu.")

    def _history(self, pack: Pack, story: str) -> None:
        """Add a survey at each anniversary, except the latest if the story leaves it owed."""
        latest = self._ago(*_ANNIVERSARY.get(story, (30, 260)))
        years = self._random.randint(1, 4) + self._random.choice((0, 5))
        start = add_months(latest, -12 * years)
        done = [self._survey(start, SurveyKind.INITIAL)]
        for year in range(1, years + (story not in _ANNIVERSARY)):
            day = add_months(start, 12 * year) - timedelta(days=self._random.randint(1, 25))
            done += [self._survey(day, kind) for kind in self._kinds_in(year % 5, pack)]
        # A one-year certificate would expire first, and the vessel would not show as in grace.
        if story != "grace":
            self._certify(pack, done)

    def _kinds_in(self, year: int, pack: Pack) -> list[SurveyKind]:
        if year == 0:
            return [SurveyKind.SPECIAL]
        docks = year % 2 == 0 or pack.docking.for_hull(self._vessel["sheathed"]) < 24
        afloat = SurveyKind.INTERMEDIATE if pack.intermediate and year == 2 else SurveyKind.ANNUAL
        return [SurveyKind.DOCKING, afloat] if docks else [afloat]

    def _extended_docking(self, pack: Pack) -> None:
        start = add_months(self._ago(10, 40), -pack.docking.months)
        done = [self._survey(start, SurveyKind.INITIAL)]
        done += [self._survey(add_months(start, months), SurveyKind.ANNUAL) for months in (12, 24)]
        self._certify(pack, done)
        due = add_months(start, pack.docking.months)
        self._add(
            "extension",
            kind="docking",
            due=due,
            until=add_months(due, 4),
            granted=due - timedelta(days=7),
            granted_by=_INSPECTORS[0],
            reference="12/GH-MẪU",
            reason="Triền đà kín lịch.",
        )

    def _survey(
        self,
        day: date,
        kind: SurveyKind,
        result: Result = Result.PASSED,
        remarks: str | None = None,
    ) -> SurveyFact:
        who, place = self._random.choice(_INSPECTORS), self._vessel["port"]
        id = self._add(
            "survey",
            kind=kind,
            completed=day,
            result=result,
            inspector=who,
            place=place,
            remarks=remarks,
        )
        return SurveyFact(day, kind, result, id=id)

    def _certify(self, pack: Pack, done: list[SurveyFact]) -> None:
        schedule, last = (
            work_out(pack, Facts(sheathed=self._vessel["sheathed"], surveys=done)),
            done[-1],
        )
        expires = default_expiry(pack, schedule.obligations, schedule.class_expiry, last.completed)
        self._certificate(expires, last.completed, last.id)

    def _certificate(self, expires: date, issued: date | None, survey_id: str | None) -> None:
        number = f"{self._random.randint(1000, 9999)}/MẪU"
        self._add(
            "certificate",
            number=number,
            expires=expires,
            issued=issued,
            entered=self._today,
            survey_id=survey_id,
        )

    def _add(self, table: str, **values: object) -> str:
        id = new_id()
        self._rows[table].append({"id": id, "vessel_id": self._vessel["id"], **values})
        return id

    def _ago(self, least: int, most: int) -> date:
        return self._today - timedelta(days=self._random.randint(least, most))

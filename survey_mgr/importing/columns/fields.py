"""The fields of each kind of list, and the headings that offices give them."""

from itertools import product

from scheduling.common.i18n import N_, _
from scheduling.model.terms import SurveyKind
from survey_mgr import entry
from survey_mgr._shared.records.paper_fields import PAPER_EXPIRIES, PAPER_LABELS
from survey_mgr.vessel_fields import FIELDS

VESSELS, SURVEYS = KINDS = ("vessels", "surveys")

LAST_SURVEYS = {
    "last_annual": SurveyKind.ANNUAL,
    "last_intermediate": SurveyKind.INTERMEDIATE,
    "last_docking": SurveyKind.DOCKING,
    "last_special": SurveyKind.SPECIAL,
}
EXPIRIES = ("class_expiry", "certificate_expiry")
DATE_FIELDS = frozenset({*EXPIRIES, *PAPER_EXPIRIES, *LAST_SURVEYS, "completed", "docked"})
# What a row says, in a column of results or states, that forbids its vessel to operate.
FORBIDDEN = "forbidden"
POWER_FIELDS = ("power_kw", "power_hp")
REQUIRED = {VESSELS: ("registration",), SURVEYS: ("registration", "kind", "completed")}

LABELS = {
    VESSELS: {name: field.message for name, field in FIELDS.items()}
    | {
        "last_annual": N_("Last annual survey"),
        "last_intermediate": N_("Last intermediate survey"),
        "last_docking": N_("Last docking survey"),
        "last_special": N_("Last special survey"),
    }
    | PAPER_LABELS,
    SURVEYS: {
        "registration": FIELDS["registration"].message,
        "kind": N_("Kind"),
        "completed": N_("Completed"),
        "result": N_("Result"),
        "inspector": N_("Inspector"),
        "place": N_("Place"),
        "class_expiry": FIELDS["class_expiry"].message,
        "docked": N_("Docked on"),
        "remarks": N_("Remarks"),
    },
}


def _last(english: str, vietnamese: str) -> str:
    """Build the headings of a “last survey” column from the words for its kind.

    A bare “Annual” is left out: as often as not, it heads the date on which one is due.
    """
    headings = [
        pattern.format(word)
        for word in english.split(",")
        for pattern in (
            "last {}",
            "last {} survey",
            "latest {}",
            "latest {} survey",
            "last survey {}",
        )
    ]
    headings += [f"{heading} date" for heading in headings] + [f"date of {h}" for h in headings]
    for word in vietnamese.split(","):
        for latest in "gan nhat", "lan cuoi", "lan truoc", "cuoi":
            for start in "", "ngay ", "lan ", "kiem tra ", "ngay kiem tra ", "lan kiem tra ":
                headings += [f"{start}{word} {latest}", f"{start}{latest} {word}"]
        headings.append(f"ngay kiem tra {word}")
    return ",".join(headings)


def _either_way(subjects: str, parts: str) -> str:
    """Build headings from a thing and a part of it, in either order, as two tiers give them."""
    pairs = product(subjects.split(","), parts.split(","))
    return ",".join(f"{part} {subject},{subject} {part}" for subject, part in pairs)


_CERTIFICATE = (
    "giay chung nhan, chung nhan, gcn, atkt, an toan ky thuat, giay chung nhan atkt, gcn atkt,"
    "chung nhan atkt, giay chung nhan an toan ky thuat, gcn an toan ky thuat, giay dang kiem,"
    "giay chung nhan dang kiem, gcn dang kiem, certificate, cert, safety certificate"
)
_CERTIFICATES = f"{_CERTIFICATE}, giay chung nhan atkt tau ca, gcn atkt tau ca,"
_CERTIFICATES += "giay chung nhan an toan ky thuat tau ca"
_EXPIRY = (
    "ngay het han, het han, han, thoi han, hieu luc den, co hieu luc den, gia tri den,"
    "co gia tri den, expiry, expiry date, expires, expiration date, date of expiry, valid until"
)

# The headings that mean each field, besides its name and labels. They are written without accents
# or punctuation, the likeliest first.
# “Expiry” alone is left out, since it may be the class's, the certificate's or a fishing licence's.
HEADINGS = {
    "registration": "so dk, so dang ky tau, so dk tau, so dang ky tau ca, so dang ky phuong tien,"
    "sdk, bien so, bien so tau, bien kiem soat, so hieu, so hieu tau, so tau, dang ky,"
    "registration no, vessel registration, vessel registration no, reg no, reg, regno,"
    "official no, vessel no, registry no, registration mark, matricula, immatriculation,"
    "external marking, cfr",
    "name": "ten phuong tien, ten tau ca, name of vessel, ship name, name of ship, boat name,"
    "vessel, ship, ten",
    "rules": "rule pack, pack, rule, quy chuan, quy pham ap dung, quy chuan ap dung, bo quy pham",
    "notation": "cap tau, ky hieu cap, ky hieu phan cap, cap phuong tien, class, vung hoat dong",
    "imo": "imo no, uvi, lloyds no",
    "call_sign": "callsign, radio call sign, ircs, rcs, ho hieu tau",
    "port": "cang dang ky, cang ca, cang nha, ben, noi neo dau, home port, homeport,"
    "port of registry, port of registration, registration port, registered port,"
    "harbour, harbor, place of registration name, place of registration",
    "province": "tinh tp, tinh thanh pho, tinh thanh",
    "purpose": "cong dung tau, loai tau, loai phuong tien, use, vessel type, ship type,"
    "type of vessel, type of ship, boat type",
    "gear": "nghe chinh, nghe khai thac, nganh nghe, ngu cu, main fishing gear, fishing gear,"
    "main gear, gear type, type of gear, fishing method, fishing methods",
    "hull": "vat lieu, vat lieu vo tau, vat lieu than tau, vo tau, vo, hull material, material",
    "sheathed": "boc, co boc vo, vo boc, sheathing",
    "built": "nam dong tau, nam dong moi, year of build, year of construction, build year,"
    "built year, year built, built in year, when built, construction year, yr built",
    "length_m": "lmax, l max, loa, chieu dai lon nhat, chieu dai lmax, chieu dai toan bo,"
    "chieu dai, chieu dai tau, length overall, overall length, length oa, length over all,"
    "loam, length, eslora, dai, l",
    "waterline_m": "lwl, chieu dai duong nuoc, dai duong nuoc, waterline length,"
    "length waterline, waterline, ltk, chieu dai thiet ke",
    "breadth_m": "bmax, b max, chieu rong lon nhat, chieu rong, breadth, beam, width, rong, b",
    "depth_m": "chieu cao man, cao man, depth, moulded depth, chieu cao, cao, d",
    "draught_m": "mon nuoc, chieu chim, draught, draft, t",
    "tonnage": "gt, gross tonnage, tonnage gt, gross tons, gross registered tonnage,"
    "gross register tonnage, dung tich, grt, tan dang ky",
    "power_kw": "kw, power of main engine, main engine power, engine power, total power, power",
    "power_hp": "cv, hp, bhp, horsepower, horse power, suc ngua,"
    " ma luc, tong cong suat, tong cong suat may chinh,"
    "tong cong suat may, cong suat may chinh, cong suat may, cong suat",
    "crew": "thuyen vien, so luong thuyen vien, dinh bien, so lao dong, crew size, no of crew",
    "passengers": "hanh khach, so khach, suc cho khach, no of passengers, pax",
    "owner": "chu phuong tien, ten chu tau, ho ten chu tau, ho va ten chu tau, chu tau ho ten,"
    "chu tau ho va ten, ten chu phuong tien, chu so huu, chu tau ca, owner name, name of owner,"
    "shipowner, ship owner, vessel owner, registered owner, ho va ten, ho ten, chu",
    "owner_email": "email, thu dien tu, dia chi email, email address, mail",
    "owner_phone": "dien thoai, so dien thoai, sdt, so dt, dt, so dien thoai chu tau, sdt chu tau,"
    "dien thoai lien he, di dong, phone, phone no, owner phone no, telephone, tel, mobile",
    "owner_address": "dia chi, dia chi thuong tru, noi thuong tru, address",
    "class_expiry": "ngay het han cap tau, han cap tau, ngay het han cap, het han cap,"
    "thoi han cap tau, class expiry date, class expires, class valid until, new class expiry,"
    + _either_way("cap tau, class", _EXPIRY),
    "certificate_number": "so chung nhan, so gcn, so chung nhan atkt tau ca, so chung nhan atkt,"
    "so gcn atkt, so giay chung nhan atkt, so giay chung nhan an toan ky thuat, giay chung nhan so,"
    "certificate no, cert no," + _either_way(_CERTIFICATES, "so, no"),
    "certificate_expiry": "ngay het han dang kiem, han dang kiem, het han dang kiem,"
    "thoi han dang kiem, dang kiem ngay het han, ngay het han giay chung nhan, ngay het han gcn,"
    "het han giay chung nhan, giay chung nhan ngay het han, han gcn, han chung nhan,"
    "ngay het han chung nhan, ngay het han atkt, han atkt, certificate expiry date,"
    "certificate expires, certificate valid until, cert expiry, cert expiry date,"
    "thoi han giay to dang kiem," + _either_way(f"dang kiem, {_CERTIFICATES}", _EXPIRY),
    "licence_expiry": "han giay phep, licence expiry",
    "licence_number": "so giay phep, licence no",
    "food_safety_expiry": "han attp",
    "food_safety_number": "so attp",
    "other_papers": "cac giay to khac",
    "last_annual": _last("annual", "hang nam,hn"),
    "last_intermediate": _last("intermediate", "trung gian,tg"),
    "last_docking": _last("docking,dry docking,drydocking,dry dock,drydock", "tren da,len da,td"),
    "last_special": _last("special,renewal", "dinh ky"),
    "kind": "loai kiem tra, loai hinh kiem tra, hinh thuc kiem tra, dang kiem tra, survey kind,"
    "survey type, kind of survey, type of survey, type, survey, kiem tra",
    "completed": "ngay kiem tra, ngay hoan thanh kiem tra, ngay thuc hien, survey date,"
    "date of survey, completion date, completed on, date completed, inspection date,"
    "ngay dang kiem, date, ngay",
    "result": "ket qua kiem tra, ket qua, kq, ket luan, survey result, outcome",
    "inspector": "nguoi kiem tra, dkv, can bo kiem tra, surveyor, surveyed by",
    "place": "noi kiem tra, dia diem kiem tra, place of survey, location",
    "docked": "ngay len da, ngay tren da, len da, tren da, docking date, date docked",
    "remarks": "nhan xet, remark, notes, note, comments, comment",
}

# Words that may stand above a heading, beside it or in its brackets, and leave its meaning alone.
WITH_ANY = (
    "tau, tau ca, phuong tien, vessel, ship, boat, thong tin, thong tin chung, thong tin ve,"
    "thong so, thong so ky thuat, thong so co ban, thong so chinh, dac diem, dac diem ky thuat,"
    "details, particulars, main particulars, information, general, moi, new, hien tai, current,"
    "neu co, if any, bat buoc, required, optional, ghi ro, cac, chung, co ban, chu yeu, ky thuat,"
    "dac tinh, tinh nang, so lieu, ho so, ly lich, phap ly, tinh trang phap ly, giay to phap ly,"
    "thong tin chinh, thong tin dang ky, thong tin dang kiem, thong so ky thuat chinh, basic,"
    "technical, data, specifications, characteristics, identification, legal status"
)
_SIZE = (
    "kich thuoc, kich thuoc chinh, kich thuoc co ban, vo, than, dimensions, main dimensions,"
    "principal dimensions, size, hull, don vi, don vi tinh, dvt"
)
_GREATEST = f"{_SIZE}, lon nhat, toan bo, max, maximum, overall, extreme"
_ENGINE = "may, may chinh, dong co, tong, total, main, engine, engines, or engines, propulsion"
_OWNER = "chu, chu tau, chu phuong tien, chu so huu, owner, shipowner, registered owner"
_CONTACT = f"{_OWNER}, lien he, lien lac, contact, 1"
_A_DAY = "ngay, ngay thang nam, den ngay, date"
_VALIDITY = (
    "thoi han, hieu luc, tinh trang, giay, giay to, validity, documents, papers, certificates"
)
_SURVEY = "kiem tra, dang kiem, ky thuat, atkt, an toan ky thuat, survey, inspection"
QUALIFIERS = {
    "registration": "so, no, national, nat, flag state, giay chung nhan dang ky, gcn dang ky",
    "name": "ten, name",
    "notation": "ky hieu, notation",
    "imo": "so, no, lr, or",
    "call_sign": "international, radio, int",
    "port": "ten, name",
    "gear": "chinh, main, primary, khai thac, thuy san",
    "hull": "type, loai, go, thep, composite, frp, wood, steel",
    "sheathed": "co, khong, yes, no, x",
    "built": "nam, year, yyyy",
    "length_m": _GREATEST,
    "waterline_m": f"{_SIZE}, chieu dai, length",
    "breadth_m": f"{_GREATEST}, moulded",
    "depth_m": f"{_SIZE}, moulded",
    "draught_m": f"{_GREATEST}, d",
    "tonnage": f"{_SIZE}, tong, gross, t, tan, tons",
    **dict.fromkeys(POWER_FIELDS, _ENGINE),
    "crew": "so, so luong, tong so, no, total",
    "passengers": "so, so luong, no, max",
    "owner": f"{_OWNER}, ten, name, full name, ca nhan, to chuc, 1",
    "owner_email": f"{_CONTACT}, dia chi, address",
    "owner_phone": f"{_CONTACT}, so, no, zalo",
    "owner_address": f"{_CONTACT}, thuong tru, thon, xa, phuong, huyen, tinh, cu tru, postal",
    "certificate_number": f"{_CERTIFICATE}, dang kiem, giay, giay to",
    "certificate_expiry": f"{_A_DAY}, {_CERTIFICATE}, {_SURVEY}, {_VALIDITY}",
    "class_expiry": f"{_A_DAY}, {_VALIDITY}",
    **dict.fromkeys(LAST_SURVEYS, f"{_A_DAY}, {_SURVEY}"),
    "kind": f"{_SURVEY}, hinh thuc, hn, td, dk, tg, hang nam, tren da, dinh ky, trung gian",
    "completed": f"{_A_DAY}, {_SURVEY}",
    "result": f"{_SURVEY}, chung, danh gia, overall, final, dat, khong dat, khong, pass, fail",
    "inspector": f"{_SURVEY}, ten, ho ten, ho va ten, name",
    "place": _SURVEY,
    "docked": _A_DAY,
}


def field_labels(kind: str) -> dict[str, str]:
    """Give the fields that an imported list can have.

    Args:
        kind: The kind of list: vessels or surveys.

    Returns:
        Each field's label in the current language, by the name that a `mapping` uses.

    Raises:
        InvalidInput: `kind` is neither.
    """
    return {name: _(message) for name, message in LABELS[read_kind(kind)].items()}


def read_kind(kind: str) -> str:
    return entry.required(entry.read_choice(kind, "kind", KINDS), "kind")

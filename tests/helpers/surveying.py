"""Vessels that are due for an annual survey, and short ways through one."""

from datetime import timedelta

import survey_mgr as api
from scheduling.common.dates import add_months

BOAT = "KH-90001-TS"
# One vessel for each of the five regulations, with what its figures need.
VESSELS = {
    "tcvn-7111": {"notation": "VRH I", "length_m": 17, "waterline_m": 16, "crew": 12},
    "qcvn-03": {"notation": "Vùng 2", "length_m": 12, "waterline_m": 11},
    "qcvn-84": {"notation": "VR-SI", "length_m": 24},
    "tcvn-6259-8a": {"notation": "*VRH II", "waterline_m": 60, "hull": "steel", "power_kw": 0},
    "wooden-seagoing": {"notation": "*VRH III Gỗ", "length_m": 22},
}


def add_due_vessel(register, rules="tcvn-7111", registration=BOAT, **changes):
    """Its first anniversary is ten days off, and nothing else is due."""
    anniversary = register.today() + timedelta(days=10)
    fields = {
        "rules": rules,
        "owner": "Lê Văn Mẫu",
        "port": "Hòn Rớ",
        "hull": "wood",
        "sheathed": True,
        "power_kw": 200,
        "certificate_expiry": anniversary,
    }
    api.fleet.add_vessel(register, registration, **fields | VESSELS.get(rules, {}) | changes)
    api.surveys.record_survey(
        register,
        registration,
        "initial",
        on=add_months(anniversary, -12),
        remarks="Theo dõi ống bao trục",
        issue_certificate=False,
    )
    return registration


def started(register, kinds="annual", **changes):
    """The id of a new draft on a new boat."""
    return api.inspections.start_inspection(register, add_due_vessel(register, **changes), kinds).id


def signed(register, id, **details):
    api.inspections.mark_rest(register, id)
    return api.inspections.finish_inspection(register, id, **{"representative": "Mẫu"} | details)


def picture(path, size=(40, 30)):
    from PIL import Image

    Image.effect_noise(size, 60).convert("RGB").save(path)
    return path

"""Real lists, which are kept beside the project and not in it."""

from collections import Counter
from pathlib import Path

import pytest

import survey_mgr as api

SAMPLES = Path(__file__).parents[3].parent / "shared" / "samples"
pytestmark = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample lists are not here")


def test_a_provincial_fishing_list_needs_no_option(office):
    register = office.register
    summary = api.importing.import_vessels(register, SAMPLES / "provincial-fishing-list.xlsx")
    fleet = api.fleet.list_vessels(register)
    assert (summary.added, summary.skipped, len(fleet)) == (5103, 0, 5103)
    assert sum(vessel.name is None for vessel in fleet) == 5071
    assert sum(vessel.standing == "exempt" for vessel in fleet) == 1969
    assert all(vessel.draught_m != 0 for vessel in fleet)
    last = office.vessel("KH-05103-TS")
    assert (last.length_m, last.depth_m, last.draught_m, last.power_hp) == (15.6, 2.24, 1.17, 740)
    assert (last.notation, last.owner) == ("Hạn chế II", "Chủ Tàu Mẫu 5103")
    lines = api.due.list_due(register, states=list(api.State), kinds=["certificate"])
    assert (len(lines), Counter(line.state for line in lines)["overdue"]) == (3075, 3001)
    notices = {notice.code: notice for notice in summary.warnings}
    assert "horsepower" in notices["power-unit"].message
    assert "KT_DANGKIEM" in notices["two-columns"].column
    [slip] = [notice for notice in summary.warnings if "2502" in (notice.value or "")]
    assert (slip.row, slip.registration, slip.value[:10]) == (2005, "KH-02003-TS", "14/03/2502")
    assert not any(
        "000000000000" in str(value)
        for vessel in fleet
        for value in (vessel.owner_phone, vessel.owner, vessel.owner_address)
    )


def test_the_swedish_part_of_the_eu_register(office):
    file = SAMPLES / "eu-fleet-register-sweden.csv"
    summary = api.importing.import_vessels(office.register, file, rules="harmonised", strict=True)
    assert summary.added == 955
    assert (office.vessel("SFD2268").length_m, office.vessel("SFD2268").power_kw) == (11.89, 174)
    assert "AERÖ" in {vessel.name for vessel in api.fleet.list_vessels(office.register)}
    lines = api.due.list_due(office.register, states=list(api.State))
    assert {line.state for line in lines} == {"unknown"}

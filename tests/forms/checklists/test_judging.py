import math

import pytest

from forms.checklists.judging import Judgement, Thickness, Verdict, judge
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import language
from tests.forms.checklists.vessels import checklist

BOAT = checklist("tcvn-7111", notation="I", waterline_m=16, crew=12)
INLAND = checklist("qcvn-84")


def test_too_few_lifejackets_draft_a_finding_in_the_readers_language():
    jackets = BOAT.item("lifejackets")
    assert judge(jackets, {"lifejackets": 11}) == Judgement(
        Verdict.DEFICIENT, "Lifejackets: found 11, required at least 14.", "TCVN 7111 Bảng 6-A/2.2"
    )
    with language("vi"):
        finding = judge(jackets, {"lifejackets": 11}).finding
    assert finding == "Phao áo: thực tế 11, yêu cầu tối thiểu 14."


def test_one_finding_names_every_shortfall_and_its_clause():
    judged = judge(
        BOAT.item("radio"), {"radio-100-w": 0, "aerial-insulation": 0.5, "weather-receiver": 1}
    )
    assert judged.finding.count("required") == 2
    assert judged.clause == "TCVN 7111 Bảng 6-A/4.2.1; TCVN 7111-6A 4.1.3-6"


def test_an_item_with_no_reading_is_not_judged():
    assert judge(BOAT.item("lifejackets"), {}) == Judgement(Verdict.NOT_JUDGED)


def test_a_reading_that_waits_for_its_input_keeps_the_item_from_passing():
    item, readings = INLAND.item("power-sources"), {"voltage-no-load": 9, "machine-insulation": 2}
    assert [each.id for each in item.inputs] == ["rated-voltage"]
    assert judge(item, readings).verdict is Verdict.NOT_JUDGED
    assert "from 23.28 V to 24.72 V" in judge(item, readings | {"rated-voltage": 24}).finding


@pytest.mark.parametrize("kind", ["initial", "special", "annual", "occasional"])
def test_a_building_minimum_decides_only_an_initial_survey(kind):
    item = checklist("tcvn-6259-8a", kind, notation="I", waterline_m=50).item("hull-structure")
    expected = Verdict.DEFICIENT if kind == "initial" else Verdict.NOT_JUDGED
    assert judge(item, {"shell-thickness": 7}).verdict is expected
    assert "7.8 mm" in item.figures[0].requirement()


@pytest.mark.parametrize(
    ("measured", "allowance", "loss", "verdict"),
    [
        (6.4, 20, 20, Verdict.SATISFACTORY),
        (6.39, 20, 20.13, Verdict.DEFICIENT),
        (8.2, 0, -2.5, Verdict.SATISFACTORY),
        (0, None, 100, Verdict.NOT_JUDGED),
    ],
)
def test_thickness_loss_is_judged_by_the_inspectors_allowance(measured, allowance, loss, verdict):
    gauging = Thickness("Frame {12}", 8, measured, allowance)
    judged = judge(BOAT.item("hull-structure"), {}, [gauging])
    assert (gauging.loss_percent, judged.verdict) == (loss, verdict)
    if verdict is Verdict.DEFICIENT:
        assert judged.finding.startswith("Frame {12}: 6.39 mm left of 8 mm, a loss of 20.13 %")


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ((" ", 8, 7), "place"),
        (("Keel", 0, 7), "as_built_mm"),
        (("Keel", 8, -1), "measured_mm"),
        (("Keel", 8, math.nan), "measured_mm"),
        (("Keel", 8, 7, 101), "allowance_percent"),
    ],
)
def test_an_impossible_thickness_is_refused(values, field):
    with pytest.raises(InvalidInput) as refusal:
        Thickness(*values)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("item", "name", "value"),
    [
        *[(BOAT.item("lifejackets"), "lifejackets", v) for v in (-1, 13.5, math.nan, math.inf)],
        (BOAT.item("lifejackets"), "lifebuoys", 4),
        (INLAND.item("power-sources"), "rated-voltage", 0),
        (checklist("wooden-seagoing").item("timber"), "framing", 0),
    ],
)
def test_an_impossible_reading_is_refused(item, name, value):
    with pytest.raises(InvalidInput) as refusal:
        judge(item, {name: value})
    assert refusal.value.field == name

import pytest

from forms.checklists.checklist import Checklist, Method
from forms.checklists.judging import judge
from forms.checklists.templates import FAMILIES
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import language
from tests.forms.checklists.vessels import checklist

VERSION_1 = """{"version":1,"family":"qcvn-03","kinds":["annual"],"items":[{"id":"air-test",
"section":{"en":"Hull","vi":"Vỏ"},"title":{"en":"Air test","vi":"Thử kín khí"},"methods":["A"],
"clause":"1.5.3","basis":"text","takes_thickness":false,"note":null,"figures":[{"id":"held",
"label":{"en":"Held","vi":"Giữ được"},"unit":"mbar","clause":"1.5.3-1","basis":"text",
"minimum":null,"maximum":null,"exclusive":false,"reference_only":false,"needs":[],"note":null,
"scaling":{"input":{"id":"working","label":{"en":"Working","vi":"Làm việc"},"unit":"mbar"},
"minimum_factor":1.5,"maximum_factor":null,"offset":0,"floor":0,"places":2}}]}]}"""


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("known", [{}, {"length_m": 23, "waterline_m": 21, "crew": 9}])
def test_a_snapshot_holds_the_whole_list_whatever_the_language(family, known):
    notation = {"qcvn-03": "Vùng 4", "qcvn-84": "VR-SI"}.get(family, "III")
    made = checklist(family, "initial", notation=notation, **known)
    with language("vi"):
        snapshot = made.to_json()
    assert Checklist.from_json(snapshot) == made
    assert snapshot == made.to_json() == Checklist.from_json(snapshot).to_json()


def test_a_past_survey_is_judged_by_its_own_snapshot_and_not_by_todays_pack():
    item = Checklist.from_json(VERSION_1).item("air-test")
    assert item.methods[0] is Method.PRESSURE_TEST
    finding = judge(item, {"working": 200, "held": 250}).finding
    assert finding == "Held: found 250 mbar, required at least 300 mbar."


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version":1', '"version":2', "newer"),
        ('"version":1,', "", "damaged"),
        ("}]}]}", "", "damaged"),
        ('["A"]', '["Z"]', "damaged"),
        ('["A"]', '"A"', "damaged"),
        ("1.5,", '"1.5",', "damaged"),
        ("1.5,", "NaN,", "damaged"),
        ('"id":"air-test",', "", "damaged"),
        (VERSION_1, "[]", "damaged"),
    ],
    ids=range(9),
)
def test_a_snapshot_that_cannot_be_trusted_is_refused(old, new, words):
    with pytest.raises(InvalidInput, match=words):
        Checklist.from_json(VERSION_1.replace(old, new))

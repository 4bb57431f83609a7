from itertools import combinations

import pytest

from forms.checklists.rows import checklist_rows
from forms.checklists.templates import FAMILIES, pack_items
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import language
from scheduling.model.terms import Basis, Hull, SurveyKind
from tests.forms.checklists.vessels import checklist, ids

# Special/annual methods in TCVN 7111 Table 1-B/4.1, then in QCVN 03 Table 1/3.1.
TABLES = [
    ("hull-structure", "KĐ/N", "KĐ/N"),
    ("superstructure", "KĐ/N", "KĐ/N"),
    ("openings", "KĐ/N", "KĐ/N"),
    ("rails", "KĐ/N", "KĐ/N"),
    ("accommodation", "KĐ/N", "KĐ/N"),
    ("seatings", "KĐ/N", "KĐ/N"),
    ("tanks", "KĐA/N", "KĐA/N"),
    ("steering", "KĐT/NT", "KĐTA/NT"),
    ("anchors", "KĐT/NT", "KĐT/NT"),
    ("mooring", "K/N", "K/N"),
    ("fire", "K/N", "KTH/NH"),
    ("signals", "KT/NT", "KT/NT"),
    ("life-saving", "KH/N", "KH/N"),
    ("radio", "KĐT/NT", "KĐT/NT"),
    ("navigation", "HKĐT/NT", "HKĐT/NT"),
    ("main-engine", "HKĐT/NT", "HKĐT/NT"),
    ("gearbox", "HKĐT/NT", "HKĐT/NT"),
    ("shafting", "KĐT/NT", "KĐT/NT"),
    ("propeller", "KĐ/NT", "KĐ/NT"),
    ("couplings", "KĐT/NT", "KĐT/NT"),
    ("shell-fittings", "KĐA/NT", "KĐA/NT"),
    ("piping", "KĐA/NT", "KĐA/NT"),
    ("power-sources", "KĐT/NĐT", "KĐT/NĐT"),
    ("switchboards", "KĐT/NT", "KĐT/NT"),
    ("cables", "KĐT/NĐT", "KĐT/NĐT"),
    ("consumers", "KĐT/NT", "KĐT/NT"),
    ("lighting", "KĐT/NT", "KĐT/NT"),
    ("controls", "NĐ/N", "NĐ/N"),
    ("earthing", "NĐ/NĐ", "NĐ/NĐ"),
    ("instruments", "HNT/NT", "HNT/NT"),
]
TABLE_IDS = [row[0] for row in TABLES]
DOCKING = {"underwater-hull", "rudder", "sea-valves", "inlets-outlets", "attachments"}
DRIVE = {"main-engine", "gearbox", "shafting", "propeller", "couplings", "shaft-seal"}


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    ("kinds", "column"),
    [
        (["initial"], 0),
        (["special"], 0),
        (["special", "annual", "docking"], 0),
        (["annual"], 1),
        (["annual", "docking"], 1),
        (["intermediate"], 1),
    ],
)
def test_the_thirty_items_have_the_tables_order_and_methods(family, kinds, column):
    table = 1 if family == "tcvn-7111" else 2
    items = [item for item in checklist(family, *kinds).items if item.id in TABLE_IDS]
    assert [(item.id, "".join(item.methods)) for item in items] == [
        (row[0], row[table].split("/")[column]) for row in TABLES
    ]


@pytest.mark.parametrize(
    ("family", "kind", "item", "basis"),
    [
        ("tcvn-7111", "initial", "steering", Basis.TEXT),
        ("tcvn-7111", "docking", "rudder", Basis.ASSUMED),
        ("qcvn-03", "annual", "steering", Basis.TEXT),
        ("qcvn-03", "docking", "rudder", Basis.TEXT),
        ("qcvn-03", "initial", "steering", Basis.ASSUMED),
        ("qcvn-03", "intermediate", "steering", Basis.ASSUMED),
        ("qcvn-84", "annual", "steering", Basis.ASSUMED),
        ("qcvn-84", "annual", "caulking", Basis.TEXT),
    ],
)
def test_a_borrowed_item_is_marked_assumed(family, kind, item, basis):
    assert checklist(family, kind).item(item).basis is basis


@pytest.mark.parametrize("family", FAMILIES)
def test_an_annual_list_is_short_enough_for_45_keys(family):
    assert 30 <= len(ids(family, "annual")) <= 38


@pytest.mark.parametrize("family", FAMILIES)
def test_docking_is_part_of_initial_and_special_surveys_and_not_of_an_annual(family):
    docking = set(ids(family, "docking"))
    assert docking >= DOCKING | {"propeller", "shaft-seal"}
    assert docking <= set(ids(family, "initial")) == set(ids(family, "special"))
    assert not DOCKING & set(ids(family, "annual"))
    assert "main-engine" not in docking


@pytest.mark.parametrize("family", FAMILIES)
def test_one_visit_has_every_item_of_its_kinds_once(family):
    for kinds in combinations(set(SurveyKind) - {SurveyKind.OCCASIONAL}, 2):
        assert sorted(ids(family, *kinds)) == sorted({i for k in kinds for i in ids(family, k)})


@pytest.mark.parametrize("family", FAMILIES)
def test_readings_have_their_own_ids_and_all_text_has_both_languages(family):
    for template in pack_items(family):
        names = [each.figure.id for each in template.figures]
        assert len(names) == len(set(names))
        for words in (template.item.title, *(each.figure.label for each in template.figures)):
            assert words.en and words.vi and words.en != words.vi


def test_an_unpowered_barge_has_no_engine_items_and_an_unknown_engine_keeps_them():
    unpowered = set(ids("tcvn-6259-8a", "special", power_kw=0))
    assert set(ids("tcvn-6259-8a", "special")) - unpowered == DRIVE
    assert {"weathertightness", "rails", "ventilators", "bilge-system", "tow-gear"} <= unpowered


@pytest.mark.parametrize(
    ("family", "item", "hull"),
    [("qcvn-03", "air-test", Hull.INFLATABLE), ("tcvn-7111", "caulking", Hull.WOOD)],
)
def test_the_hull_decides_its_own_items(family, item, hull):
    found = [item in ids(family, hull=each) for each in (hull, None, Hull.STEEL)]
    assert found == [True, True, False]


@pytest.mark.parametrize("family", ["qcvn-84", "wooden-seagoing"])
def test_a_wooden_ship_is_either_sheathed_or_protected_from_worm(family):
    sheathed, bare = (set(ids(family, "docking", sheathed=each)) for each in (True, False))
    assert (sheathed - bare, bare - sheathed) == ({"sheathing"}, {"worm-protection"})
    assert {"caulking", "fastenings", "timber"} <= sheathed & bare


def test_an_occasional_survey_has_what_the_inspector_picks_from_the_whole_list():
    assert ids("qcvn-03", "occasional") == ids("qcvn-03", "special")
    assert ids("qcvn-03", "occasional", only=["rudder", "steering"]) == ["steering", "rudder"]
    with_annual = ids("qcvn-03", "occasional", "annual", only=["rudder", "steering"])
    assert with_annual == [*ids("qcvn-03", "annual"), "rudder"]


@pytest.mark.parametrize(
    ("family", "kind", "only", "words"),
    [
        ("qcvn-03", "occasional", ["lifebuoys"], "no item “lifebuoys”"),
        ("qcvn-03", "occasional", [], "at least one item"),
        ("qcvn-03", "annual", ["rudder"], "only for an occasional"),
        ("qcvn-99", "annual", None, "Use one of: tcvn-7111"),
    ],
)
def test_a_list_that_cannot_be_made_is_refused_with_the_reason(family, kind, only, words):
    with pytest.raises(InvalidInput, match=words):
        checklist(family, kind, only=only)


def rows(family, **particulars):
    return {row["id"]: row for row in checklist_rows(checklist(family, **particulars))}


def test_rows_give_a_16_m_boat_in_area_i_with_12_crew_4_lifebuoys_and_14_lifejackets():
    with language("vi"):
        found = rows("tcvn-7111", notation="Hạn chế I", waterline_m=16, crew=12)
    assert (found["lifebuoys"]["minimum"], found["lifejackets"]["minimum"]) == (4, 14)
    expected = {"title": "Phao áo", "methods": ["N"], "unit": "pcs", "basis": "text"}
    assert found["lifejackets"].items() >= expected.items()
    assert found["lifejackets"]["clause"] == "TCVN 7111 Bảng 6-A/2.2"


def test_a_row_has_no_limit_while_a_particular_is_missing_or_it_is_for_reference():
    jackets, timber = rows("tcvn-7111")["lifejackets"], rows("qcvn-84", notation="SI")["timber"]
    assert ("minimum" in jackets, jackets["needs"]) == (False, ["crew"])
    assert ("maximum" in timber, timber["figures"][0]["maximum"]) == (False, 20)


def test_a_row_gives_a_limit_that_follows_an_input_as_a_percentage_of_it():
    expected = {"minimum": 97, "maximum": 103, "unit": "%", "of": "rated-voltage"}
    assert rows("qcvn-84")["power-sources"].items() >= expected.items()

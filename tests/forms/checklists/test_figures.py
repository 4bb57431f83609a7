"""Each figure on both sides of its thresholds. The values are read from the regulations."""

import pytest

from forms.checklists.judging import Verdict, judge
from scheduling.model.terms import Basis
from tests.forms.checklists.vessels import checklist, find_figure

FISHING, SMALL, INLAND = "tcvn-7111", "qcvn-03", "qcvn-84"
BARGE, WOODEN = "tcvn-6259-8a", "wooden-seagoing"


def figure(family, figure_id, **particulars):
    return find_figure(checklist(family, "initial", **particulars), figure_id)[1]


def check(family, expected, inputs=None, **particulars):
    """`expected` maps a figure to its minimum, to (minimum, maximum), or to None for no figure."""
    made = checklist(family, "initial", **particulars)
    for name, limits in expected.items():
        item, found = find_figure(made, name)
        assert (found is None) == (limits is None), name
        if found is None:
            continue
        low, high = limits if isinstance(limits, tuple) else (limits, None)
        assert found.limits(inputs) == (low, high), name
        step = 1 if found.unit in ("pcs", "persons", "group") else 0.001
        for limit, outward in ((low, -step), (high, step)):
            if limit is not None:
                assert [
                    judge(item, {name: value, **(inputs or {})}).verdict
                    for value in (limit, limit + outward)
                ] == [Verdict.SATISFACTORY, Verdict.DEFICIENT], name


@pytest.mark.parametrize(
    ("area", "length", "buoys", "lights", "lines", "raft_needed"),
    [
        ("I", 15, 4, 1, 1, True),
        ("I", 14.99, 2, 1, None, True),
        ("II", 15, 2, 1, None, True),
        ("II", 14.99, 2, None, None, False),
        ("III", 15, 2, None, None, False),
        ("III", 14.99, 2, None, None, False),
    ],
)
def test_lifebuoys_and_rafts_follow_area_and_length(
    area, length, buoys, lights, lines, raft_needed
):
    boat = {"notation": area, "waterline_m": length, "length_m": 17, "crew": 7}
    expected = {"lifebuoys": buoys, "with-light": lights, "with-line": lines, "life-rafts": 7}
    check(FISHING, expected, **boat)
    assert ("count too" not in figure(FISHING, "life-rafts", **boat).note.en) == raft_needed


@pytest.mark.parametrize(
    ("crew", "jackets"), [(1, 2), (10, 11), (11, 13), (12, 14), (20, 22), (21, 24), (50, 55)]
)
def test_spare_lifejackets_are_a_tenth_rounded_up(crew, jackets):
    check(FISHING, {"lifejackets": jackets}, crew=crew)


def test_lights_and_shapes_change_at_8_m_overall_and_15_m_on_the_waterline():
    lights = ["starboard", "port", "masthead", "stern"]
    lights += ["white-fishing", "red-fishing", "green-fishing"]
    ones = [
        *(f"{name}-light" for name in lights),
        "black-cones",
        "white-flags",
        "red-flags",
        "horn",
    ]
    small = dict.fromkeys(ones, 1) | {"flashing-light": None, "hand-lamp": None, "bell": 1}
    check(FISHING, dict.fromkeys(small) | {"hand-lamp": 1, "bell": 1}, length_m=7.99)
    check(FISHING, small, length_m=8)
    check(FISHING, small, waterline_m=14.99)
    check(
        FISHING, small | {"flashing-light": 1, "black-cones": 2, "white-flags": 2}, waterline_m=15
    )


@pytest.mark.parametrize(
    ("area", "sets"),
    [("I", ["radio-100-w", "distress-receiver"]), ("II", ["radio-50-w"]), ("III", ["vhf"])],
)
def test_radio_follows_the_area(area, sets):
    none = dict.fromkeys(["radio-100-w", "radio-50-w", "vhf", "distress-receiver"])
    always = ["weather-receiver", "aerial-insulation", "aerial-clearance"]
    check(FISHING, none | dict.fromkeys([*sets, *always], 1), notation=area)


@pytest.mark.parametrize(
    ("area", "length", "count"), [("I", 12, 1), ("II", 12, 1), ("III", 14.99, None), ("III", 15, 1)]
)
def test_only_a_short_inshore_boat_needs_less_navigation_equipment(area, length, count):
    more = dict.fromkeys(["echo-sounder", "gps", "charts", "tide-tables", "binoculars"], count)
    check(
        FISHING, more | {"compass": 1, "hand-lead": 1, "clock": 1}, notation=area, length_m=length
    )


@pytest.mark.parametrize(("hp", "litres"), [(59.9, 10), (60, 30), (100, 30), (100.1, 60)])
def test_the_oily_waste_tank_must_hold_more_than_the_table_gives(hp, litres):
    tank = figure(FISHING, "tank-capacity", power_kw=hp * 0.73549875)
    assert tank.requirement() == f"more than {litres} L"
    assert [tank.is_met({tank.id: value}) for value in (litres, litres + 0.1)] == [False, True]


ANCHOR_COLUMNS = {
    "main-anchor": "8 9 10 11 13 15 18 21 24 27 30 34 38 42 47 52 57 62 68",
    "kedge-anchor": "4 4 5 5 6 7 9 10 12 13 15 17 19 21 23 26 28 31 34",
    "main-chain": "6 8 8 8 8 8 8 10 10 10 10 10 10 12 12 12 12 12 12",
    "main-rope": "12 12 12 12 12 12 14 14 14 14 14 14 16 16 16 16 19 19 19",
    "kedge-chain": "6 6 6 6 6 6 8 8 8 8 8 8 8 10 10 10 10 10 10",
    "kedge-rope": "10 10 10 10 10 10 12 12 12 12 12 14 14 14 14 14 16 16 16",
}


def small_ship(area, mean):
    return {"notation": f"Vùng {area}", "length_m": mean + 0.3, "waterline_m": mean - 0.3}


@pytest.mark.parametrize("mean", range(6, 25))
def test_anchors_follow_the_mean_length_and_between_rows_the_longer_is_indicative(mean):
    expected = {name: int(cells.split()[mean - 6]) for name, cells in ANCHOR_COLUMNS.items()}
    for length, basis in ((mean, Basis.TEXT), (mean - 0.99, Basis.ASSUMED)):
        check(SMALL, expected, **small_ship(3, length))
        assert figure(SMALL, "main-anchor", **small_ship(3, length)).basis is basis


@pytest.mark.parametrize(
    ("areas", "values"),
    [
        ("0123", (2, 24, 12, 42, 21)),
        ("45", (2, 21.6, 10.8, 37.8, 18.9)),
        ("6", (1, 12, None, 21, None)),
    ],
)
def test_sheltered_areas_take_lighter_anchors_and_a_fisherman_is_heavier(areas, values):
    names = ["anchors", "main-anchor", "kedge-anchor", "main-fisherman", "kedge-fisherman"]
    for area in areas:
        check(SMALL, dict(zip(names, values, strict=True)), **small_ship(area, 14))


@pytest.mark.parametrize(
    ("mean", "cable", "chain"), [(7.4, 30, 10), (7.6, 30.4, 10), (12.4, 49.6, 10), (13, 52, 10.4)]
)
def test_a_cable_is_four_mean_lengths_and_a_fifth_of_it_chain(mean, cable, chain):
    check(SMALL, {"cable-length": cable, "chain-lead": chain}, **small_ship(2, mean))


@pytest.mark.parametrize(("length", "bollard", "line"), [(7.99, 50, 10), (8, 75, 11)])
def test_mooring_gear_changes_at_8_m(length, bollard, line):
    sizes = {"bollard-diameter": bollard, "line-diameter": line, "line-length": 50}
    check(SMALL, {"bollards": 4, "lines": 2, **sizes}, length_m=length)


def test_an_inflatable_holds_120_then_100_per_cent_of_its_working_pressure():
    check(SMALL, {"after-30-minutes": 300, "after-24-hours": 250}, {"working-pressure": 250})


def test_inland_insulation_is_one_megohm_except_for_signals_under_50_volts():
    ones = [f"{name}-insulation" for name in ("power", "signal", "busbar", "machine")]
    check(INLAND, dict.fromkeys(ones, 1) | {"low-voltage-insulation": 0.33})


def test_a_generator_keeps_within_three_per_cent_of_its_rated_voltage():
    expected = dict.fromkeys(["voltage-no-load", "voltage-full-load"], (213.4, 226.6))
    check(INLAND, expected, {"rated-voltage": 220})


@pytest.mark.parametrize("area", ["VR-SI", "VR-SII"])
@pytest.mark.parametrize(
    ("lengths", "values"),
    [
        ((20, 20.99), (70, 45, 50, 50, 60, 50)),
        ((21, 23.99), (80, 55, 55, 55, 65, 50)),
        ((24, 26.99), (85, 55, 65, 65, 70, 55)),
        ((27, 29.99), (95, 60, 75, 75, 75, 60)),
    ],
)
def test_inland_planks_follow_the_length(area, lengths, values):
    names = ["garboard", "bottom-and-side", "bilge-strake", "wale", "sheer-strake", "deck"]
    expected = dict(zip(names, values, strict=True)) | {"moisture": (None, 20)}
    for length in lengths:
        check(INLAND, expected, notation=area, waterline_m=length)


@pytest.mark.parametrize(("area", "shell", "deck"), [("SI", 40, 35), ("SII", 30, 30)])
def test_planks_follow_the_spacing_but_never_go_under_the_least_thickness(area, shell, deck):
    ship = {"notation": area, "waterline_m": 20}
    check(INLAND, {"bottom-and-side": 48.15}, {"frame-spacing": 44}, **ship)
    check(INLAND, {"bottom-and-side": shell}, {"frame-spacing": 20}, **ship)
    check(INLAND, {"deck": 41.25}, {"beam-spacing": 60}, **ship)
    check(INLAND, {"deck": deck}, {"beam-spacing": 20}, **ship)
    for off_table in (19.99, 30):
        check(INLAND, {"garboard": shell, "deck": deck}, notation=area, waterline_m=off_table)


@pytest.mark.parametrize(("family", "opening"), [(INLAND, (10, 20)), (WOODEN, (3, 7))])
def test_a_seam_is_two_thirds_of_the_plank_deep(family, opening):
    check(family, {"seam-opening": opening, "seam-depth": 40}, {"plank-thickness": 60})
    check(family, {"seam-depth": 33}, {"plank-thickness": 50})


def test_a_wooden_ships_timber_groups_and_deck_planks():
    planks = {"underwater": (2, 3), "topside": (None, 4), "bulkhead": (None, 4)}
    check(WOODEN, {f"{name}-planks": groups for name, groups in planks.items()})
    check(WOODEN, {"framing": (None, 3), "superstructure-planks": (None, 5)})
    check(WOODEN, {"deck-plank-width": (None, 25)})


@pytest.mark.parametrize(
    ("areas", "length", "heights"),
    [
        (["*VRH", "I", "II"], 30, (600, 450, 600, 450, 450, 300, 900, 760)),
        (["III"], 30, (450, 300, 380, 230, 450, 230, 760, 600)),
        (["*VRH", "I", "II", "III", None], 29.99, (450, 300, 380, 230, 300, 150, 760, 450)),
    ],
)
def test_a_barges_heights_follow_position_length_and_area(areas, length, heights):
    names = [f"{n}-{p}" for n in ("coaming", "small-coaming", "sill", "ventilator") for p in (1, 2)]
    expected = dict(zip(names, heights, strict=True)) | {"rail-height": 1}
    for area in areas:
        check(BARGE, expected, notation=area, waterline_m=length)


@pytest.mark.parametrize(
    ("area", "length", "mm"),
    [
        *[("*VRH", 50, 7.8), ("I", 50, 7.8), ("II", 50, 7.41), ("III", 50, 7.02)],
        *[("III", 25, 6.03), ("III", 24, 6), ("II", 17, 6.03), ("II", 16, 6)],
    ],
)
def test_a_barges_shell_is_reduced_by_area_but_not_under_6_mm(area, length, mm):
    check(BARGE, {"shell-thickness": mm}, notation=area, waterline_m=length)


@pytest.mark.parametrize(
    ("family", "name", "known", "needs"),
    [
        (FISHING, "lifejackets", {}, ("crew",)),
        (FISHING, "lifebuoys", {}, ("notation", "waterline_m")),
        (FISHING, "lifebuoys", {"notation": "Vùng khơi", "waterline_m": 16}, ("notation",)),
        (FISHING, "tank-capacity", {}, ("power_kw",)),
        (SMALL, "main-anchor", {"notation": "Vùng 2", "length_m": 12}, ("waterline_m",)),
        (INLAND, "garboard", {"notation": "SI", "length_m": 25}, ("waterline_m",)),
        (BARGE, "coaming-1", {"waterline_m": 40}, ("notation",)),
    ],
)
def test_a_missing_particular_is_asked_for_and_gives_no_figure(family, name, known, needs):
    found = figure(family, name, **known)
    assert (found.needs, found.limits(), found.is_met({name: 0})) == (needs, (None, None), None)


@pytest.mark.parametrize("known", [{"notation": "III"}, {"length_m": 14.9}])
def test_a_particular_that_cannot_change_the_figure_is_not_asked_for(known):
    found = figure(FISHING, "lifebuoys", **known)
    assert (found.minimum, found.needs, found.basis) == (2, (), Basis.TEXT)


@pytest.mark.parametrize(
    ("known", "needs", "why"),
    [
        ({"notation": "I", "length_m": 16}, ("waterline_m",), "overall length"),
        ({"notation": "Không hạn chế", "waterline_m": 20}, (), "no column"),
        ({"notation": "I", "waterline_m": 20.01}, (), "stops at 20 m"),
    ],
)
def test_a_fishing_boat_that_the_table_does_not_settle_gets_an_indicative_figure(known, needs, why):
    found = figure(FISHING, "lifebuoys", **known)
    assert (found.requirement(), found.needs) == ("at least 4 (indicative)", needs)
    assert why in found.note.en


@pytest.mark.parametrize(
    ("family", "name", "known", "why"),
    [
        (INLAND, "moisture", {"notation": "VR-SB"}, "TCVN 3903"),
        (INLAND, "garboard", {"notation": "VR-SB"}, "TCVN 3903"),
        (SMALL, "main-anchor", small_ship(0, 24.01), "stops at"),
    ],
)
def test_a_figure_that_the_text_does_not_give_is_never_invented(family, name, known, why):
    found = figure(family, name, **known)
    assert (found.requirement(), found.needs) == ("no figure in our texts", ())
    assert why in found.note.en

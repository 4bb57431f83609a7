import re

import pytest
from hypothesis import given, strategies as st

from scheduling.common.errors import InvalidInput
from scheduling.packs import builtin_sources, parse_pack
from scheduling.packs.descriptions import pack_figures, scope_warnings
from tests.scheduling.records import PACKS

OWN = 'id = "own"\nextends = "qcvn-84"\n'
SOURCED = 'basis = "reported"\nclause = "Letter 12"\n'


@pytest.mark.parametrize(
    ("id", "annual", "intermediate", "docking"),
    [
        ("tcvn-7111", (3, 3), None, (30, 30)),
        ("qcvn-03", (3, 0), None, (36, 36)),
        ("qcvn-84", (1, 1), (1, 1), (12, 36)),
        ("tcvn-6259-8a", (3, 3), (3, 3), (36, 36)),
        ("wooden-seagoing", (3, 3), (3, 3), (36, 36)),
        ("harmonised", (3, 3), (3, 3), (36, 36)),
    ],
)
def test_the_built_in_figures(id, annual, intermediate, docking):
    pack = PACKS[id]
    assert pack.cycle.months == 60
    assert (pack.annual.before, pack.annual.after) == annual
    assert (
        pack.intermediate and (pack.intermediate.before, pack.intermediate.after)
    ) == intermediate
    assert (pack.docking.for_hull(None), pack.docking.for_hull(True)) == docking
    assert all(figure.clause for figure in pack_figures(pack))


def test_a_pack_extends_a_built_in_one_figure_by_figure():
    pack = parse_pack(f"{OWN}intermediate = false\n[annual]\nafter = 2\n{SOURCED}", "own.toml")
    assert (pack.annual.before, pack.annual.after, pack.annual.clause) == (1, 2, "Letter 12")
    assert (pack.family, pack.intermediate, pack.docking) == (
        "qcvn-84",
        None,
        PACKS["qcvn-84"].docking,
    )


def test_a_limit_in_months_replaces_one_in_days():
    source = f'id = "own"\nextends = "tcvn-6259-8a"\n[special_extension]\nmonths = 2\n{SOURCED}'
    limit = parse_pack(source, "own.toml").special_extension
    assert (limit.months, limit.days) == (2, 0)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("id = ", "own.toml is not valid TOML"),
        ('id = "Own Pack"', 'id = "Own Pack": write up to 36 lower-case'),
        ('id = "own"\nextends = "solas"', 'extends = "solas": write one of: tcvn-7111'),
        (
            'id = "own"\ntitle.en = "x"\ntitle.vi = "y"',
            "cycle: every pack needs it; add the section [cycle]",
        ),
        (f'{OWN}title.en = "x"', "write both languages"),
        (f'{OWN}title = "x"', 'title = "x": write both languages'),
        (f"{OWN}[exemption]\nunder_length_m = 0\n{SOURCED}", "write a number above 0"),
        (f"{OWN}annual = false", "add the section [annual]"),
        (f"{OWN}annual = 3", "annual = 3: write it as a section"),
        (f"{OWN}[anual]", "anual: this key is not known"),
        (f"{OWN}[annual]\nafter = 2", "annual.basis: it is missing; write one of: text"),
        (f"{OWN}[annual]\nafter = -1\n{SOURCED}", "annual.after = -1: write a whole number"),
        (f"{OWN}[annual]\nafter = true\n{SOURCED}", "annual.after = true"),
        (f"{OWN}[cycle]\nmonths = 50\n{SOURCED}", "multiple of 12"),
        (f"{OWN}[cycle]\nmonths = 36\n{SOURCED}", "intermediate = false"),
        (f"{OWN}[docking_extension]\n{SOURCED}", "either months or days"),
        (f'{OWN}[scope]\nhulls = ["paper"]\n{SOURCED}', "write one of: wood"),
    ],
)
def test_a_faulty_pack_is_refused_with_the_key_and_the_remedy(source, message):
    with pytest.raises(InvalidInput, match=re.escape(message)):
        parse_pack(source, "own.toml")


@given(st.sampled_from(sorted(builtin_sources().values())), st.data())
def test_any_change_to_a_pack_gives_a_pack_or_a_clear_error(source, data):
    lines = source.splitlines()
    index = data.draw(st.integers(0, len(lines) - 1))
    values = ["0", "1.5", "nan", "true", "[]", "[[1]]", "{}", '""', "2026-01-01", "9" * 5000]
    value = data.draw(st.sampled_from(values) | st.text())
    lines[index] = data.draw(st.sampled_from([f"{lines[index].split('=')[0]}= {value}", value]))
    try:
        assert pack_figures(parse_pack("\n".join(lines), "own.toml"))
    except InvalidInput as error:
        assert str(error).startswith("own.toml")


@pytest.mark.parametrize(
    ("id", "particulars", "warned"),
    [
        ("tcvn-7111", {"waterline_m": 20, "length_m": 22}, False),
        ("tcvn-7111", {"waterline_m": 20.1}, True),
        ("qcvn-03", {"length_m": 23.9, "passengers": 12}, False),
        ("qcvn-03", {"length_m": 24}, True),
        ("qcvn-03", {"passengers": 13}, True),
        ("qcvn-84", {"hull": "steel"}, True),
        ("qcvn-84", {}, False),
    ],
)
def test_a_vessel_outside_the_scope_is_warned_of(id, particulars, warned):
    unknown = dict.fromkeys(("length_m", "waterline_m", "passengers", "hull"))
    assert bool(scope_warnings(PACKS[id], **unknown | particulars)) is warned

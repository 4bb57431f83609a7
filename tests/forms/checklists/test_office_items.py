import re
from pathlib import Path

import pytest

from forms.checklists.checklist import Checklist
from forms.checklists.judging import Verdict, judge
from forms.checklists.office_items import MAX_ITEM_FILE_BYTES, parse_office_items
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import Words, language
from scheduling.model.terms import Hull
from tests.forms.checklists.vessels import checklist, ids

MANUAL = Path(__file__).parents[3] / "docs" / "checklists.md"
PLAIN = '[[item]]\nid = "vms"\ntitle = "Giám sát {hành trình}"\nmethods = ["n", "d"]\n'


def test_the_manuals_example_adds_an_item_that_is_judged_from_the_snapshot():
    example = re.search(r"```toml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.S)[1]
    made = checklist("tcvn-7111", extra_items=parse_office_items(example))
    item = Checklist.from_json(made.to_json()).item("extinguishers")
    assert item.section == made.item("fire").section
    verdicts = [judge(item, {"extinguishers": count}).verdict for count in (1, 2)]
    assert verdicts == [Verdict.DEFICIENT, Verdict.SATISFACTORY]


def test_three_keys_make_an_item_in_a_file_saved_by_notepad():
    items = parse_office_items("\ufeff" + PLAIN.replace("\n", "\r\n"))
    last = checklist("harmonised", extra_items=items).items[-1]
    assert (last.title, last.methods) == (Words(*["Giám sát {hành trình}"] * 2), ("N", "Đ"))


@pytest.mark.parametrize(
    ("line", "kind", "vessel", "listed"),
    [
        ("", "docking", {}, False),
        ("", "occasional", {}, True),
        ('surveys = ["docking"]', "annual", {}, False),
        ('surveys = ["docking"]', "special", {}, True),
        ('rules = ["qcvn-84"]', "annual", {}, False),
        ('rules = ["qcvn-03"]', "annual", {"rules": "ours"}, True),
        ('rules = ["ours"]', "annual", {"rules": "ours"}, True),
        ('rules = ["ours"]', "annual", {}, False),
        ('hull = ["wood"]', "annual", {"hull": Hull.STEEL}, False),
        ('hull = ["wood"]', "annual", {}, True),
        ("engine = true", "annual", {"power_kw": 0}, False),
    ],
)
def test_an_offices_item_is_listed_only_where_it_applies(line, kind, vessel, listed):
    items = parse_office_items(PLAIN + line, packs=["ours"])
    assert ("vms" in ids("qcvn-03", kind, extra_items=items, **vessel)) == listed


FAULTS = {
    "items.toml is not valid TOML.*line 5": PLAIN + "minimum = 1,5",
    "not valid TOML": "a = " + "[" * 5000,
    r"line \[\[item\]\]": PLAIN.replace("[[item]]", "[item]"),
    "over 256 KB. Split": "#" * (MAX_ITEM_FILE_BYTES + 1),
    "200 items at most": PLAIN * 201,
    'items.toml, item 2: id = "vms": another item has': PLAIN * 2,
    'id = "radio": another item has': PLAIN.replace("vms", "radio"),
    "id = .*: write up to 40 lower-case": PLAIN.replace("vms", "V M S"),
    "titel: this key is not known": PLAIN.replace("title", "titel"),
    "title: it is missing; write up to 300": '[[item]]\nid = "vms"',
    "methods = .*x.*: write one of: K, N, Đ, A, T, H": PLAIN.replace('"n"', '"x"'),
    "surveys = ..: write one of: initial": PLAIN + "surveys = []",
    "rules = .*tcvn7111.*: write one of": PLAIN + 'rules = ["tcvn7111"]',
    "note = .*fr.*: write both languages": PLAIN + 'note.fr = "Oui"',
    "engine = .yes.: write true": PLAIN + 'engine = "yes"',
    "minimum = NaN: write a number": PLAIN + "minimum = nan",
    "maximum = true: write a number": PLAIN + "maximum = true",
    "unit: it is missing": PLAIN + "minimum = 1",
    "unit: add a minimum": PLAIN + 'unit = "kg"',
    "hull = …: write one of": PLAIN + "hull = 0x" + "f" * 5000,
    "above the maximum": PLAIN + "minimum = 2\nmaximum = 1",
}


@pytest.mark.parametrize("words", FAULTS)
def test_a_faulty_item_file_is_refused_with_the_place_and_the_remedy(words):
    with pytest.raises(InvalidInput, match=words):
        parse_office_items(FAULTS[words], source="items.toml")
    with language("vi"), pytest.raises(InvalidInput, match=r"^items\.toml.*[Hh]ãy "):
        parse_office_items(FAULTS[words], source="items.toml")

import pytest

from forms.checklists.office_items import parse_office_items
from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import language
from scheduling.packs import parse_pack

PACK = 'id = "own"\nextends = "qcvn-84"\n[annual]\nclause = "1"\nbasis = "guess"'
ITEMS = '[[item]]\nid = "vms"\ntitle = "VMS"\nmethods = "N"\nbasis = "guess"'


@pytest.mark.parametrize(("code", "remedy"), [("en", "write one of"), ("vi", "hãy ghi một trong")])
def test_packs_and_item_files_refuse_one_fault_in_the_same_words(code, remedy):
    with language(code):
        with pytest.raises(InvalidInput) as pack:
            parse_pack(PACK, "a.toml")
        with pytest.raises(InvalidInput) as items:
            parse_office_items(ITEMS, source="a.toml")
    ending = f'basis = "guess": {remedy}: text, reported, assumed.'
    item = {"en": "item", "vi": "hạng mục"}[code]
    assert (str(pack.value), pack.value.field) == (f"a.toml: annual.{ending}", "annual.basis")
    assert (str(items.value), items.value.field) == (f"a.toml, {item} 1: {ending}", "basis")

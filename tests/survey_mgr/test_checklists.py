import pytest

import survey_mgr as api
from survey_mgr import checklists
from tests.helpers.surveying import BOAT, add_due_vessel, signed

ITEMS = """
[[item]]
id = "extinguishers"
title = { vi = "Bình chữa cháy", en = "Fire extinguishers" }
methods = ["N"]
minimum = 2
unit = "pcs"
"""


@pytest.fixture
def item_file(tmp_path):
    file = tmp_path / "Trạm.toml"
    file.write_text(ITEMS, encoding="utf-8")
    return file


def last_item(register):
    return checklists.get_checklist(register, BOAT, "annual").items[-1]


def test_an_offices_items_join_the_list_and_a_signed_survey_keeps_them(register, item_file):
    checklists.add_office_items(register, item_file)
    draft = api.inspections.start_inspection(register, add_due_vessel(register), "annual")
    item_file.write_text(ITEMS.replace("2", "3"), encoding="utf-8")
    checklists.add_office_items(register, item_file)
    assert last_item(register).figures[0].minimum == 3
    signed(register, draft.id)
    checklists.remove_office_items(register, "trạm")
    assert last_item(register).id != "extinguishers"
    kept = api.inspections.get_inspection(register, draft.id).checklist
    assert kept.item("extinguishers").figures[0].minimum == 2


def test_two_files_cannot_share_an_id(file_register, item_file):
    checklists.add_office_items(file_register, item_file)
    with pytest.raises(api.InvalidInput, match="“trạm” already has the id “extinguishers”"):
        checklists.add_office_items(file_register, item_file.rename(item_file.with_name("b.toml")))
    assert [each.file for each in checklists.list_office_items(file_register)] == ["trạm"]


def test_items_for_a_pack_that_was_removed_break_no_checklist(file_register, item_file, tmp_path):
    add_due_vessel(file_register)
    pack = tmp_path / "pack.toml"
    pack.write_text(
        'id = "own"\nextends = "qcvn-03"\ntitle = { en = "Own", vi = "Riêng" }', "utf-8"
    )
    api.rules.add_pack(file_register, pack)
    item_file.write_text(ITEMS + 'rules = ["own"]', encoding="utf-8")
    checklists.add_office_items(file_register, item_file)
    api.rules.remove_pack(file_register, "own")
    assert last_item(file_register).id == "oily-waste"

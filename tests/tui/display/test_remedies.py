"""A message fits where it is read: options in a command, keys on a screen, neither in the core."""

import ast
import copy
import pickle
import re

import pytest

import survey_mgr as api
from scheduling.model.field_labels import FIELD_LABELS
from tests.helpers.catalogues import ROOT, source_messages
from tests.helpers.surface import commands
from tui.display.remedies import IN_A_COMMAND, ON_A_SCREEN, for_command, for_screen

NAMES_A_COMMAND = re.compile(r"“survey-mgr |(^|\s)--[a-z]")


def test_only_the_commands_name_a_command_or_an_option():
    core = [text for _context, text in source_messages(["survey_mgr", "db", "forms", "scheduling"])]
    assert [text for text in [*core, *ON_A_SCREEN.values()] if NAMES_A_COMMAND.search(text)] == []


def test_every_remedy_is_worded_for_commands_that_exist_and_for_screens():
    assert set(IN_A_COMMAND) == set(api.Remedy)
    # The server is started by its command alone.
    assert set(api.Remedy) - set(ON_A_SCREEN) == {api.Remedy.OTHER_ADDRESS}
    known = commands()
    flags = {opt for command in known.values() for p in command.params for opt in p.opts}
    for text in IN_A_COMMAND.values():
        for line in re.findall("“survey-mgr (.*?)”", text):
            assert any(f"{line} ".startswith(f"{name} ") for name in known), line
        assert set(re.findall("--[a-z-]+", text)) <= flags | {"--db", "--today"}, text


def test_every_field_that_the_api_reads_by_name_has_a_label():
    readers = re.compile(r"entry\.(read_\w+|required|refusal)")
    named = set()
    for file in (ROOT / "survey_mgr").rglob("*.py"):
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and (found := readers.fullmatch(ast.unparse(call.func))):
                place = {"refusal": 0, "read_term": 2, "read_terms": 2}.get(found[1], 1)
                named |= {a.value for a in call.args[place:][:1] if isinstance(a, ast.Constant)}
    assert len(named) > 30
    assert named - FIELD_LABELS.keys() - api.vessel_fields.FIELDS.keys() == set()


def test_an_error_carries_its_remedy_through_copies(file_register):
    with pytest.raises(api.NotFound) as refused:
        api.fleet.vessel_status(file_register, "KH-1-TS")
    for error in refused.value, pickle.loads(pickle.dumps(refused.value)), copy.copy(refused.value):
        assert error.remedy is api.Remedy.FIND_VESSEL
        assert str(error).endswith("“KH-1-TS”. Search the list of vessels for it.")
        assert for_command(error).endswith("Look for it with “survey-mgr vessel list --search”.")
        assert for_screen(error).endswith("“KH-1-TS”. On the list of vessels, press / to search.")


@pytest.mark.parametrize("language", api.LANGUAGES)
def test_an_imports_warnings_name_an_option_or_a_key(file_register, tmp_path, language):
    file = tmp_path / "list.csv"
    file.write_text("Số đăng ký,Công suất\nKH-1-TS,90\nSG-2,90\n", "utf-8")
    with api.language(language):
        unit, rules = api.importing.import_vessels(file_register, file).grouped_warnings()
        assert (unit.remedy, unit.field) == (api.Remedy.MAP_COLUMN, "power_kw")
        assert '--map "power_kw=Công suất"' in for_command(unit)
        assert "--rules" in for_command(rules)
        assert "Enter" in for_screen(unit)
        assert "--" not in unit + rules + for_screen(unit) + for_screen(rules)
        with pytest.raises(api.InvalidInput) as refused:
            api.importing.import_vessels(file_register, file, strict=True)
        assert re.findall("--[a-z]+", for_command(refused.value)) == ["--strict", "--rules"]


def test_a_command_names_a_field_by_its_label_and_its_option(cli):
    cli("vessel", "add", "KH-1-TS")
    late = ("survey", "record", "KH-1-TS", "annual", "--on", "01/01/2099")
    said = cli("--lang", "vi", *late, code=1).err
    assert said.startswith("Lỗi: Ngày (--on) “01/01/2099”: ")
    said = cli("--lang", "vi", "vessel", "edit", "KH-1-TS", "--crew", "many", code=1).err
    assert said.startswith("Lỗi: Số thuyền viên (--crew) “many”: ")

import inspect

import pytest

import survey_mgr as api
from tests.helpers.surface import public_names

FLAGS = [
    pytest.param(function, parameter, id=f"{name}-{parameter.name}")
    for name, function in public_names()
    if inspect.isfunction(function)
    for parameter in inspect.signature(function).parameters.values()
    if parameter.annotation in (bool, bool | None, "bool", "bool | None")
]


@pytest.mark.parametrize(("function", "flag"), FLAGS)
def test_a_flag_that_is_neither_yes_nor_no_is_refused(function, flag):
    assert flag.kind is flag.KEYWORD_ONLY
    with pytest.raises(api.InvalidInput) as refused:
        function(**{flag.name: "perhaps"})
    assert refused.value.field == flag.name


@pytest.mark.parametrize(
    ("word", "issued"), [("no", False), ("không", False), ("", False), ("yes", True)]
)
def test_a_certificate_is_issued_only_for_a_yes(file_register, word, issued):
    api.fleet.add_vessel(file_register, "KH-1-TS", length_m=16, certificate_expiry="2026-12-31")
    receipt = api.surveys.record_survey(
        file_register, "KH-1-TS", "special", on="2026-12-01", issue_certificate=word
    )
    assert bool(receipt.certificate) == issued

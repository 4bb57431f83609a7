import csv
import json

import pytest

from scheduling.model.facts import CertificateFact
from tests.scheduling.records import schedule, survey
from tests.support import CASES, day

EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))


def rows(name, registration):
    lines = (CASES / name).read_text(encoding="utf-8").splitlines()
    return [row for row in csv.DictReader(lines) if row["registration"] == registration]


@pytest.mark.parametrize("case", EXPECTED["vessels"], ids=lambda case: case["shows"])
def test_worked_case(case):
    today = day(EXPECTED["as_of"])
    [vessel] = rows("vessels.csv", case["registration"])
    history = rows("surveys.csv", case["registration"])
    expiry, certificate = vessel["class_expiry"], vessel["certificate_expiry"]
    found = schedule(
        *(survey(row["kind"], row["completed"], row["result"]) for row in history),
        rules=vessel["rules"],
        on=EXPECTED["as_of"],
        length_m=float(vessel["length_m"]) if vessel["length_m"] else None,
        sheathed=vessel["sheathed"] == "yes",
        class_expiry=day(expiry) if expiry else None,
        class_expiry_entered=today,
        certificates=[CertificateFact(day(certificate), None, today)] if certificate else [],
    )
    assert [
        {
            "kind": o.kind,
            "state": o.state(today),
            **{name: o.due and str(getattr(o, name)) for name in ("opens", "due", "deadline")},
        }
        for o in found.obligations
    ] == case["obligations"]

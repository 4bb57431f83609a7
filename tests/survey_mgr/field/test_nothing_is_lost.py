"""Random work in the office and on three laptops, with check-ins in random order.

Each edit writes a value that was never written before. At the end it must be in the register or in
the conflict list, unless someone who had it before their eyes replaced it.
"""

import os
import random
from collections import Counter
from contextlib import suppress
from itertools import count

import pytest

import survey_mgr as api
from db.tables import fleet as fleet_tables, inspections as captured, records
from db.tables.register import journal
from survey_mgr import field, findings, fleet, inspections, owners, surveys
from tests.db.support import contents
from tests.survey_mgr.field.support import (
    A,
    B,
    C,
    copy_of,
    laptop_of,
    picture,
    rows,
    short_draft,
    sign,
    stocked,
)

# Set FIELD_SEEDS for a longer search.
SEEDS = range(int(os.environ.get("FIELD_SEEDS", "3")))
STEPS = 130
NUMBERS = [A, B, C, "KH-4-TS", "KH-5-TS"]
# Where each kind of edit lands. Those of the facts must be there exactly once.
FIELDS = {
    fleet_tables.vessels: ("name", "gear"),
    fleet_tables.owners: ("address",),
    captured.answers: ("note",),
    captured.photos: ("caption",),
    records.findings: ("closing_note",),
}
FACTS = {
    records.surveys: "remarks",
    records.findings: "description",
    records.damages: "description",
}


class Week:
    def __init__(self, office, folder, seed):
        self.office, self.folder, self.random = office, folder, random.Random(seed)
        self.photo, self._serial = picture(folder), count()
        short_draft(office)
        self.laptops = [self._checked_out() for _laptop in range(3)]
        self.written, self.replaced, self.facts, self.signed = set(), set(), set(), {}
        self.entries = set()

    def play(self):
        edits = [self.edit] * 3 + [self.capture] * 4 + [self.owner, self.certificate] * 2
        edits += [self.add, self.renumber, self.record, self.finding, self.finish, self.merge]
        errands = [self.hand_in] * 6 + [self.pick] * 2 + [self.swap_file]
        for _step in range(STEPS):
            if self.random.random() < 0.2:
                self.random.choice(errands)()
                continue
            register = self.random.choice([self.office, *self.laptops])
            number = self.random.choice([A, A, *NUMBERS])
            # Like people, they try things that the register refuses.
            with suppress(api.Refused, api.NotFound):
                self.random.choice(edits)(register, number, f"edit-{next(self._serial)}.")
        for laptop in self.random.sample(self.laptops, 3):
            self.hand_in(laptop)

    def edit(self, register, number, value):
        name = self.random.choice(["name", "gear"])
        seen = getattr(fleet.vessel_status(register, number).vessel, name)
        fleet.edit_vessel(register, number, **{name: value})
        self._wrote(value, seen)

    def certificate(self, register, number, value):
        seen = fleet.vessel_status(register, number).vessel.certificate_number
        expiry = f"2027-{self.random.randint(1, 12):02}-15"
        fleet.edit_vessel(register, number, certificate_number=value, certificate_expiry=expiry)
        self._wrote(value, seen)

    def owner(self, register, number, value):
        seen = owners.get_owner(register, number).address
        owners.edit_owner(register, number, address=value)
        self._wrote(value, seen)

    def merge(self, register, number, value):
        owners.merge_owners(register, number, self.random.choice(NUMBERS))

    def add(self, register, number, value):
        n = self.random.randint(1, 2)
        details = {"owner": f"Owner {n}", "owner_phone": f"090512345{n}", "length_m": 16}
        fleet.add_vessel(register, self.random.choice(NUMBERS), name=value, **details)
        self._wrote(value, None)

    def renumber(self, register, number, value):
        new = self.random.choice([*NUMBERS, value])
        seen = fleet.vessel_status(register, number).vessel.registration
        fleet.edit_vessel(register, number, registration=new)
        self._wrote(value if new == value else None, seen)

    def record(self, register, number, value):
        on = f"2026-12-{self.random.randint(18, 19)}"
        surveys.record_survey(register, number, "docking", on=on, remarks=value)
        self.facts.add(value)

    def finding(self, register, number, value):
        if still_open := findings.list_findings(register, vessels=number):
            findings.close_finding(register, still_open[0].id, note=value)
            self._wrote(value, None)
        else:
            findings.raise_finding(register, number, value)
            self.facts.add(value)

    def capture(self, register, number, value):
        if (draft := self._draft(register, number)) is None:
            short_draft(register, number)
            return
        item = self.random.choice(draft.checklist.items).id
        if (chance := self.random.random()) < 0.7:
            inspections.answer_item(register, draft.id, item, "ok", note=value)
            self._wrote(value, draft.answer(item).note)
        elif chance < 0.9 or not draft.photos:
            inspections.add_photo(register, draft.id, item, self.photo, caption=value)
            self._wrote(value, None)
        else:
            inspections.remove_photo(register, draft.id, draft.photos[0].id)
            self._wrote(None, draft.photos[0].caption)

    def finish(self, register, number, value):
        if draft := self._draft(register, number):
            self.signed[value] = _what_was_signed(sign(register, draft.id, remarks=value))
            self.facts.add(value)

    def hand_in(self, laptop=None):
        laptop = laptop or self.random.choice(self.laptops)
        self.entries |= {entry.id for entry in rows(laptop, journal)}
        field.check_in(self.office, laptop.path)

    def swap_file(self):
        """A laptop hands its work in, and goes on with a fresh file or a copy of another's."""
        self.hand_in(self.laptops.pop(self.random.randrange(3)))
        copied = self.random.random() < 0.5
        fresh = (
            copy_of(self.laptops[0], f"c{next(self._serial)}") if copied else self._checked_out()
        )
        self.laptops.append(fresh)

    def pick(self):
        if waiting := field.list_conflicts(self.office):
            conflict = self.random.choice(waiting)
            side = self.random.choice(conflict.choices)
            with suppress(api.Refused):
                field.resolve_conflict(self.office, conflict.id, side, seen=conflict)
                lost = conflict.office_values if side == "field" else conflict.field_values
                self.replaced |= set((lost or {}).values())

    def _checked_out(self):
        held = [vessel.registration for vessel in fleet.list_vessels(self.office)]
        chosen = [number for number in held if number == A or self.random.random() < 0.7]
        return laptop_of(self.office, self.folder / f"f{next(self._serial)}.db", vessels=chosen)

    def _draft(self, register, number):
        unfinished = inspections.list_unfinished(register, number)
        return inspections.get_inspection(register, unfinished[0].id) if unfinished else None

    def _wrote(self, value, seen):
        self.written |= {value} - {None}
        self.replaced.add(seen)


def _what_was_signed(survey):
    return survey.answers, [photo.caption for photo in survey.photos]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_edit_is_in_the_register_or_in_the_conflict_list(register, tmp_path, seed):
    week = Week(office := stocked(register), tmp_path, seed)
    week.play()

    found = {getattr(r, n) for t, names in FIELDS.items() for r in rows(office, t) for n in names}
    for vessel in fleet.list_vessels(office):
        found |= {vessel.registration, vessel.certificate_number}
    for conflict in field.list_conflicts(office):
        found |= set((conflict.field_values or {}).values())
    assert len(week.written - week.replaced) > 5
    assert week.written - week.replaced - found == set()

    facts = Counter(getattr(row, name) for t, name in FACTS.items() for row in rows(office, t))
    assert {value: facts[value] for value in week.facts} == dict.fromkeys(week.facts, 1)
    sealed = [inspections.get_inspection(office, row.id) for row in rows(office, captured.seals)]
    assert {each.remarks: _what_was_signed(each) for each in sealed} == week.signed
    pictures = {row.id for row in rows(office, captured.photos)}
    assert {photo.id for each in sealed for photo in each.photos} <= pictures

    assert week.entries <= {entry.id for entry in rows(office, journal)}
    assert all(entry.text for entry in api.history.list_history(office))
    assert api.integrity.check(office).sound
    settled = contents(office)
    for laptop in week.laptops:
        week.hand_in(laptop)
    assert contents(office) == settled

"""A field file that was cut or partly zeroed is refused, or else checks in whole."""

import random
from collections import Counter

from PIL import Image

import survey_mgr as api
from db.tables import MERGED
from tests.db.support import contents
from tests.survey_mgr.field.support import A, B, laptop_of, short_draft, sign, stocked

PAGE = 4096


def do_a_days_work(laptop, folder):
    survey, item, other = short_draft(laptop)
    for name in "hull.jpg", "deck.png":
        Image.frombytes("RGB", (72, 72), random.Random(name).randbytes(15552)).save(folder / name)
        api.inspections.add_photo(laptop, survey, item, folder / name)
    api.inspections.answer_item(laptop, survey, other, "deficient", note="Vỏ tàu nứt")
    sign(laptop, survey, result="failed")
    api.surveys.record_survey(laptop, B, "annual", on="2026-12-19")
    api.fleet.edit_vessel(laptop, A, owner_phone="0901000009", length_m=16.25)


def spoilt_copies(sound, before_the_work, count):
    """Most of a small file is empty tables, so the damage is aimed at what the laptop wrote."""
    chance, earlier = random.Random(7111), before_the_work.ljust(len(sound), b"\0")
    written = [at for at, byte in enumerate(sound) if byte and byte != earlier[at]]
    for trial in range(count):
        at = chance.choice(written)
        if trial % 5 == 0:
            yield sound[: at if trial % 10 else len(sound) - chance.randrange(1, PAGE)]
        else:
            length = min(chance.choice([1, 8, 64, 512, PAGE]), len(sound) - at)
            yield sound[:at] + bytes(length) + sound[at + length :]


def records(office):
    rows = contents(office)
    # A check-in's own entry has a new id each time.
    entries = [row for row in rows["journal"] if "field.checkin" not in row]
    return [entries, *(rows[table.name] for table in MERGED), rows["summary"], rows["obligation"]]


def outcomes(office, file, copies):
    untouched = office.path.read_bytes()
    api.field.check_in(office, file)
    whole, found = records(office), Counter()
    office.path.write_bytes(untouched)
    for content in copies:
        file.write_bytes(content)
        try:
            api.field.check_in(office, file)
        except api.FileError:
            found["refused" if office.path.read_bytes() == untouched else "half written"] += 1
        else:
            found["whole" if records(office) == whole else "damaged"] += 1
            office.path.write_bytes(untouched)
    return found


def test_a_file_spoilt_at_500_places_is_refused_or_checks_in_whole(file_register, tmp_path):
    laptop = laptop_of(stocked(file_register), tmp_path / "laptop.db")
    before_the_work = laptop.path.read_bytes()
    do_a_days_work(laptop, tmp_path)
    copies = spoilt_copies(laptop.path.read_bytes(), before_the_work, 500)
    found = outcomes(file_register, laptop.path, copies)
    assert found.keys() == {"refused", "whole"} and found["refused"] > 400

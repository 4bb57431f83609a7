"""An office with three vessels, and its laptops."""

import shutil

from PIL import Image
from sqlalchemy import select

import survey_mgr as api
from db.tables.derived import obligations, summaries
from survey_mgr import field, fleet, inspections
from tests.support import Clock

A, B, C = "KH-1-TS", "KH-2-TS", "KH-3-TS"


def stocked(register):
    for number, port, owner, phone in (
        (A, "Hòn Rớ", "Lê An", "0901000001"),
        (B, "Hòn Rớ", "Võ Bình", "0901000002"),
        (C, "Vĩnh Lương", "Đỗ Cường", "0901000003"),
    ):
        fleet.add_vessel(
            register,
            number,
            port=port,
            owner=owner,
            owner_phone=phone,
            length_m=16,
            class_expiry="2029-01-31",
        )
    return register


def opened(file, actor="Lan", clock=None):
    return api.open_register(file, actor=actor, clock=clock or Clock())


def laptop_of(office, file, actor="Lan", clock=None, **choice):
    return opened(field.check_out(office, file, **choice).file, actor, clock)


def copy_of(laptop, name):
    """The same file, on a second laptop."""
    return opened(shutil.copy(laptop.path, laptop.path.with_name(f"{name}.db")), name)


def hand_in(office, *laptops):
    """Gives the last one's outcome."""
    outcomes = [field.check_in(office, laptop.path) for laptop in laptops]
    assert_dates_follow_the_facts(office)
    return outcomes[-1]


def assert_dates_follow_the_facts(office):
    stored = rows(office, summaries), rows(office, obligations)
    api.integrity.rebuild(office)
    assert (rows(office, summaries), rows(office, obligations)) == stored


def status(register, registration=A):
    return fleet.vessel_status(register, registration)


def vessel(register, registration=A):
    return status(register, registration).vessel


def listed(office):
    return [(each.office, each.field) for each in field.list_conflicts(office)]


def pick(office, side):
    [conflict] = field.list_conflicts(office)
    receipt = field.resolve_conflict(office, conflict.id, side)
    assert field.list_conflicts(office) == []
    assert_dates_follow_the_facts(office)
    return receipt


def rows(register, table):
    with register.reading() as connection:
        return connection.execute(select(table).order_by(*table.primary_key)).all()


def picture(folder, colour="red"):
    Image.new("RGB", (8, 8), colour).save(file := folder / f"{colour}.png")
    return file


def two_items(register, registration=A):
    return [
        item.id for item in api.checklists.get_checklist(register, registration, "annual").items
    ][:2]


def short_draft(register, registration=A):
    """A survey of two items. Gives its id and theirs."""
    items = two_items(register, registration)
    return inspections.start_inspection(
        register, registration, "occasional", items=items
    ).id, *items


def sign(register, survey, **details):
    for item in inspections.get_inspection(register, survey).unanswered:
        inspections.answer_item(register, survey, item.id, "ok")
    inspections.finish_inspection(register, survey, **details)
    return inspections.get_inspection(register, survey)

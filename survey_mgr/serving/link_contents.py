"""The page and calendar behind a link, in the owner's language; None for an unknown secret."""

import re
from collections import defaultdict
from datetime import date

from sqlalchemy import Connection, select

from db.queries.facts import load_facts
from db.queries.fleet_lists import Selection
from db.queries.packs import load_packs
from db.queries.values import load_papers
from db.tables.fleet import vessels
from db.tables.records import findings
from forms.notices.calendars import calendar_bytes
from forms.owner_page import OwnedVessel, OwnerPage, page_html
from scheduling.appointments import AppointmentState
from scheduling.common.i18n import language
from scheduling.common.ordering import registration_order
from scheduling.model.terms import OUT_OF_SERVICE, Standing
from scheduling.timeline import lay_out
from survey_mgr._shared.office_signature import office_line
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr._shared.stored_settings import load_settings
from survey_mgr.appointments.queries import load_appointments
from survey_mgr.calendars import load_calendar
from survey_mgr.feeds.links import CALENDAR_PATH, owner_with_secret
from survey_mgr.register import Register

_ONE_PHONE = re.compile(r"\+?\d(?:[ .\-()]{0,2}\d){6,}")


def owner_calendar(register: Register, secret: str) -> bytes | None:
    with register.reading() as connection:
        owner = owner_with_secret(connection, secret)
        if owner is None:
            return None
        spoken = owner.language or load_settings(connection).owner_language
        with language(spoken):
            dates = load_calendar(
                connection, Selection(owner_id=owner.id), register.day(connection)
            )
    with language(spoken):
        return calendar_bytes(dates)


def owner_page(register: Register, secret: str) -> bytes | None:
    with register.reading() as connection:
        owner = owner_with_secret(connection, secret)
        if owner is None:
            return None
        settings, day = load_settings(connection), register.day(connection)
        own_findings = (
            select(findings.c.id, findings.c.description)
            .join(vessels)
            .where(vessels.c.owner_id == owner.id, findings.c.closed.is_(None))
        )
        path = CALENDAR_PATH.format(secret=secret)
        phone = _ONE_PHONE.search(settings.office_phone or "")
        page = OwnerPage(
            owner=owner.name,
            day=day,
            vessels=_owned(connection, owner.id, day),
            findings={row.id: row.description for row in connection.execute(own_findings)},
            office=office_line(settings),
            office_phone=re.sub(r"[^+\d]", "", phone[0]) if phone else None,
            # Relative, so that it holds behind a proxy that adds a folder.
            download=f"..{path}",
            subscription=settings.public_url and settings.public_url + path,
        )
    with language(owner.language or settings.owner_language):
        return page_html(page).encode()


def _owned(connection: Connection, owner_id: str, day: date) -> list[OwnedVessel]:
    """List an owner's vessels, worst first, without those removed as sold away or lost."""
    rows = connection.execute(select(vessels).where(vessels.c.owner_id == owner_id)).all()
    packs, facts = load_packs(connection), load_facts(connection, rows)
    booked = defaultdict(list)
    for visit in load_appointments(connection, day, vessel_ids=facts, first=day):
        if visit.state is AppointmentState.BOOKED:
            booked[visit.vessel_id].append(visit)
    papers = defaultdict(list)
    for paper in reversed(load_papers(connection, day, vessels.c.owner_id == owner_id)):
        if paper.state:
            papers[paper.registration].append(paper)
    owned = []
    for row in rows:
        dossier = Dossier(row, packs[row.rules], facts[row.id])
        standing = dossier.schedule(day).standing(day)
        resting = standing in OUT_OF_SERVICE
        lines = sorted(dossier.lines(day), key=lambda line: line.deadline or date.max)
        vessel = OwnedVessel(
            registration=row.registration,
            name=row.name,
            standing=standing,
            lines=() if resting else lines,
            timeline=None if resting else lay_out(dossier.pack, dossier.facts, day),
            appointments=() if resting else booked[row.id],
            papers=() if resting else papers[row.registration],
        )
        if standing is not Standing.REMOVED:
            owned.append(vessel)
    return sorted(
        owned, key=lambda v: (list(Standing).index(v.standing), registration_order(v.registration))
    )

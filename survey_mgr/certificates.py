"""Issue, correct and void certificates."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlalchemy import select

from db.journal.change import Change
from db.queries.lookup import find_record
from db.queries.values import from_row
from db.tables.records import certificates
from scheduling.common.dates import add_months, show_date
from scheduling.common.errors import InvalidInput, Refused
from scheduling.common.i18n import _
from scheduling.counting.certificates import PROVISIONAL_MONTHS, default_expiry, renews_certificate
from scheduling.counting.cycle import passed_in_order
from scheduling.model.advice import Advice, Remedy
from scheduling.model.terms import SURVEY_OBLIGATIONS, Standing, State
from scheduling.values import Certificate, Receipt
from survey_mgr import entry
from survey_mgr._shared.records.bad_cells import clear_bad_cells
from survey_mgr._shared.records.dossier import Dossier, read_expiry
from survey_mgr._shared.records.voiding import void_record, void_row
from survey_mgr.entry import Day
from survey_mgr.register import Register

__all__ = ["issue_certificate", "void_certificate"]

# No I, L, O or U: these numbers are read aloud and copied by hand.
_NUMBER_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_NOT_CERTIFIED = (Standing.SUSPENDED, Standing.WITHDRAWN)


@dataclass(frozen=True, slots=True)
class CertificateRequest:
    """The certificate's details as typed. Those left out are worked out."""

    expires: Day | None = None
    number: str | None = None
    provisional: bool = False

    def __bool__(self) -> bool:
        return bool(self.expires or self.number or self.provisional)


@entry.reads_flags
def issue_certificate(
    register: Register,
    registration: str,
    *,
    expires: Day | None = None,
    number: str | None = None,
    provisional: bool = False,
) -> Certificate:
    """Issue a certificate today on the last passed survey: a first one, or one held back.

    Args:
        register: The open register.
        registration: The vessel's registration.
        expires: The certificate's last day; by default as the rules give it.
        number: The certificate's number; by default a new one.
        provisional: Issue a certificate for three months at most.

    Returns:
        The new certificate.

    Raises:
        InvalidInput: A value cannot be read, or the expiry is past or too far ahead.
        NotFound: No vessel has that registration.
        Refused: No passed survey renews it; the vessel is unfit, suspended, withdrawn or overdue
            for a survey; or it would already have expired.
    """
    with register.writing("certificate.issue") as change:
        dossier = Dossier.find(change.connection, registration)
        passed = passed_in_order(dossier.facts.until(change.today).surveys)
        renewing = [survey for survey in passed if renews_certificate(dossier.pack, survey.kind)]
        if not renewing:
            raise Refused(_("No certificate is issued without a passed survey. Record one first."))
        survey = renewing[-1]
        request = CertificateRequest(expires, number, provisional)
        return issue(
            change, dossier, request, survey.id, surveyed=survey.completed, day=change.today
        )


def void_certificate(register: Register, certificate_id: str, *, reason: str) -> Receipt:
    """Void a certificate. Its survey stays on record.

    Args:
        register: The open register.
        certificate_id: The certificate's id, whole or short.
        reason: Why it is voided.

    Returns:
        Its id.

    Raises:
        InvalidInput: The reason is empty.
        NotFound: No certificate has that id.
        Refused: It is already voided.
    """
    with register.writing("certificate.void") as change:
        return Receipt(void_record(change, certificates, certificate_id, reason).id)


def issue(
    change: Change,
    dossier: Dossier,
    request: CertificateRequest,
    survey_id: str,
    *,
    surveyed: date,
    day: date,
) -> Certificate:
    """Write a certificate. Raises Refused, before any write, if the vessel may not have one."""
    number = entry.read_text(request.number, "certificate_number") or _new_number(day)
    expires = _typed_expiry(request, dossier, day, change.today)
    _check_may_issue(dossier, day, change.today)
    if expires is None:
        schedule = dossier.schedule(day)
        expires = default_expiry(
            dossier.pack, schedule.obligations, schedule.class_expiry, surveyed
        )
        if request.provisional:
            expires = min(expires, add_months(day, PROVISIONAL_MONTHS))
    if expires < day:
        raise Refused(
            _(
                "No certificate is issued: it would have expired on {day}. Do the survey now due.",
                day=show_date(expires),
            )
        )
    clear_bad_cells(change, dossier.row.id, ["certificate_expiry"])
    id = change.insert(
        certificates,
        vessel_id=dossier.row.id,
        number=number,
        expires=expires,
        issued=day,
        entered=change.today,
        issued_by=change.actor,
        provisional=request.provisional,
        survey_id=survey_id,
    )
    return from_row(Certificate, find_record(change.connection, certificates, id))


def state_certificate(change: Change, dossier: Dossier, stated: Mapping[str, Any]) -> None:
    """Make the current certificate's number and expiry those typed on the vessel's form."""
    current = dossier.schedule().certificate
    number = stated.get("certificate_number", current and current.number)
    expires = stated.get("certificate_expiry", current and current.expires)
    if (number, expires) == ((current.number, current.expires) if current else (None, None)):
        return
    if expires is None and (current is None or stated.get("certificate_number")):
        raise InvalidInput(_("A certificate needs its expiry. Fill it in."), "certificate_expiry")
    kept: dict[str, Any] = {}
    query = select(certificates).where(certificates.c.vessel_id == dossier.row.id)
    for row in change.connection.execute(query).all():
        is_current = current and row.id == current.id
        if is_current:
            kept = {
                name: getattr(row, name)
                for name in ("issued", "issued_by", "provisional", "survey_id")
            }
        # An imported one that expires later would otherwise count as the current one.
        if is_current or (expires and not row.issued and row.expires > expires):
            void_row(change, certificates, row, _("Corrected on the vessel's form"))
    if expires is None:
        return
    if not kept.get("issued") and any(other.issued for other in dossier.facts.certificates):
        # So that it comes after those issued here, whatever its expiry.
        kept["issued"] = change.today
    change.insert(
        certificates,
        vessel_id=dossier.row.id,
        number=number,
        expires=expires,
        entered=change.today,
        **kept,
    )


def _typed_expiry(
    request: CertificateRequest, dossier: Dossier, day: date, today: date
) -> date | None:
    field = "certificate_expiry"
    expires = read_expiry(request.expires, field, dossier.pack, today)
    longest = add_months(day, PROVISIONAL_MONTHS)
    if expires and expires < day:
        raise entry.refusal(field, expires, _("give a day from {day} on.", day=show_date(day)))
    if expires and request.provisional and expires > longest:
        remedy = _("a provisional certificate runs to {day} at most.", day=show_date(longest))
        raise entry.refusal(field, expires, remedy)
    return expires


def _check_may_issue(dossier: Dossier, day: date, today: date) -> None:
    then, now = dossier.schedule(day), dossier.schedule(today)
    barred = now.held if now.held in _NOT_CERTIFIED else None
    # A survey that does not clear the failure or the damage is no ground for a certificate.
    if barred is None and then.unfit and now.unfit:
        barred = Standing.UNFIT
    if barred:
        raise Refused(
            _("No certificate is issued while the standing is “{standing}”.", standing=barred.label)
        )
    # Overdue on the day of issue, and not put right since by a survey already on record.
    still_owed = {(o.kind, o.due) for o in now.obligations}
    overdue = [
        f"{o.kind.label} ({show_date(o.deadline)})"
        for o in then.obligations
        if o.kind in SURVEY_OBLIGATIONS
        and o.state(day) is State.OVERDUE
        and (o.kind, o.due) in still_owed
    ]
    if overdue:
        raise Refused(
            Advice.of(
                _(
                    "No certificate is issued while another survey is overdue: {surveys}.",
                    surveys=", ".join(overdue),
                ),
                Remedy.ISSUE_AFTERWARDS,
            )
        )


def _new_number(day: date) -> str:
    # Random, not counted: a copied field file or a restored backup would repeat a counter.
    letters = "".join(secrets.choice(_NUMBER_LETTERS) for _index in range(10))
    return f"{day:%y%m%d}-{letters[:5]}-{letters[5:]}"

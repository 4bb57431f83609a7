"""Certificates: which one is current, which surveys renew it, and how long the next one lasts."""

from collections.abc import Collection, Iterable
from datetime import date

from scheduling.common.dates import add_months
from scheduling.counting.obligations import Obligation
from scheduling.model.facts import CertificateFact
from scheduling.model.terms import SURVEY_OBLIGATIONS, SurveyKind
from scheduling.packs import Pack

PROVISIONAL_MONTHS = 3


def latest_certificate(
    pack: Pack, certificates: list[CertificateFact], unseen: Collection[tuple[str, str]] = ()
) -> CertificateFact | None:
    """The latest issued. An imported one has no day of issue, and wins only if surely later."""
    if unseen:
        certificates = [
            c for c in certificates if all((c.id, o.id) not in unseen for o in certificates)
        ] or certificates
    if len(certificates) < 2:
        return certificates[0] if certificates else None
    listed = max(
        (c for c in certificates if not c.issued), key=lambda c: (c.expires, c.id), default=None
    )
    issued = max(
        (c for c in certificates if c.issued), key=lambda c: (c.issued, c.id), default=None
    )
    if listed is None or issued is None or issued.issued is None:
        return listed or issued
    earliest_issue = min(add_months(listed.expires, -longest_term(pack)), listed.entered)
    return listed if earliest_issue > issued.issued else issued


def longest_term(pack: Pack) -> int:
    """The longest that a certificate lasts, in months."""
    return pack.cycle.months if pack.certificate.lasts == "class" else 12


def renews_certificate(pack: Pack, kind: SurveyKind) -> bool:
    # A certificate that runs to the next survey of any kind ends at a docking too.
    return kind.traits.renews_certificate or (
        pack.certificate.lasts == "next-survey" and kind.includes(SurveyKind.DOCKING)
    )


def default_expiry(
    pack: Pack, owed: Iterable[Obligation], class_expiry: date | None, issued: date
) -> date:
    """A new certificate's expiry. `owed` and `class_expiry` are those after the survey."""
    year = add_months(issued, 12)
    match pack.certificate.lasts:
        case "year":
            return min(year, class_expiry or year)
        case "next-survey":
            return min(
                (o.due for o in owed if o.due and o.kind in SURVEY_OBLIGATIONS), default=year
            )
        case "class":
            return class_expiry or year

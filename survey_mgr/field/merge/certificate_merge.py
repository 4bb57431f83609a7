"""Merge changes to the certificate number and expiry that are typed on a vessel's form.

A person sees two fields, but a correction is stored by voiding one certificate and entering
another. If both sides corrected it, a row-by-row merge would leave two certificates, and the later
expiry would win unseen. So the number and expiry are merged as values instead.
"""

from collections.abc import Iterable

from db.journal.entries import Values
from db.queries.packs import load_packs
from db.tables.fleet import vessels
from db.tables.records import certificates, surveys
from scheduling.common.i18n import _
from scheduling.counting.certificates import latest_certificate
from scheduling.model.facts import CertificateFact
from scheduling.packs import Pack
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.certificates import state_certificate
from survey_mgr.field.merge.laptop_changes import Delta, grouped, read_rows
from survey_mgr.field.merge.three_way import Merge, picked

# The `part` of a conflict over such a certificate. Its `row_id` is the vessel's id.
STATED = "expires"
_STATING = ("vessel.", "import")


def merge_certificates(merge: Merge) -> None:
    work, packs = merge.work, load_packs(merge.office)
    stating: dict[str, list[Delta]] = {}
    for delta in work.deltas[certificates].values():
        if delta.operation.startswith(_STATING):
            stating.setdefault(delta.row["vessel_id"], []).append(delta)
    office = merge.office_rows(vessels, stating)
    before = grouped(work.rows_before(certificates, "vessel_id", stating), "vessel_id")
    after = grouped(work.rows(certificates, "vessel_id", stating), "vessel_id")
    held = grouped(read_rows(merge.office, certificates, "vessel_id", office), "vessel_id")
    taken = {}
    for field_id, deltas in stating.items():
        id = merge.ids.of(vessels, field_id)
        pack = packs[office[id]["rules"]]
        was, here, there = (
            _latest(pack, rows) for rows in (before[field_id], held[id], after[field_id])
        )
        base, ours, theirs = _stated(was), _stated(here), _stated(there)
        merge.overtake(certificates, id, STATED, base)
        if there and _newly_issued(merge, there):
            continue
        if ours != base or (here and was and here["id"] != was["id"]):
            _set_aside(merge, deltas)
        if ours == base:
            taken[id] = (pack, theirs)
        elif theirs not in (ours, base):
            entry = max((delta.last_entry() for delta in deltas), key=lambda entry: entry.seq)
            merge.conflict(certificates, {"id": id, "vessel_id": id}, STATED, ours, theirs, entry)
    _agree_on_voidings(merge)
    merge.table(certificates)
    # The office may hold what the laptop corrected in a row of its own, which still stands.
    held = grouped(read_rows(merge.office, certificates, "vessel_id", taken), "vessel_id")
    for id, (pack, theirs) in taken.items():
        if _stated(_latest(pack, held[id])) != theirs:
            dossier = Dossier.find(merge.office, office[id]["registration"])
            state_certificate(merge.change, dossier, as_form_fields(theirs))


def stated_now(dossier: Dossier) -> Values:
    certificate = dossier.schedule().certificate
    return _stated(certificate._asdict() if certificate else None)


def as_form_fields(stated: Values) -> Values:
    return {"certificate_number": stated["number"], "certificate_expiry": stated["expires"]}


def _latest(pack: Pack, rows: Iterable[Values]) -> Values | None:
    standing = {row["id"]: row for row in rows if not row["voided_on"]}
    facts = [CertificateFact(**picked(row, CertificateFact._fields)) for row in standing.values()]
    latest = latest_certificate(pack, facts)
    return standing[latest.id] if latest else None


def _stated(row: Values | None) -> Values:
    return {name: row[name] if row else None for name in ("expires", "number")}


def _newly_issued(merge: Merge, row: Values) -> bool:
    """Whether the laptop issued it. If so it is a new fact, and no correction of the office's."""
    issuing = merge.work.deltas[certificates].get(row["id"])
    survey = merge.work.deltas[surveys].get(row["survey_id"])
    return bool(
        (issuing and not issuing.operation.startswith(_STATING)) or (survey and not survey.before)
    )


def _set_aside(merge: Merge, deltas: list[Delta]) -> None:
    voiding = {
        "voided_on": merge.change.today,
        "voided_by": merge.change.actor,
        "void_reason": _("Entered on a laptop, while the office had entered its own"),
    }
    for delta in deltas:
        if delta.before:
            del merge.work.deltas[certificates][delta.id]
        elif not delta.row["voided_on"]:
            delta.after = delta.row | voiding


def _agree_on_voidings(merge: Merge) -> None:
    """Raise no conflict where both sides voided a certificate, with its survey or on the form."""
    deltas = merge.work.deltas[certificates]
    for id, ours in merge.office_rows(certificates, deltas).items():
        if ours["voided_on"] and deltas[id].last_entry().operation != "certificate.void":
            del deltas[id]

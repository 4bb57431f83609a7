"""Write one sheet's vessels, with their certificates, papers, last surveys and bad cells."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.tables import BOOKKEEPING
from db.tables.fleet import bad_cells, vessels
from db.tables.records import certificates, surveys
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.counting.certificates import latest_certificate
from scheduling.model.advice import Advice, Remedy
from scheduling.model.facts import CertificateFact
from scheduling.model.terms import Result
from scheduling.packs import Pack
from survey_mgr._shared.records.dossier import Dossier
from survey_mgr.certificates import state_certificate
from survey_mgr.importing.columns.fields import LAST_SURVEYS
from survey_mgr.importing.summaries.summary import Notice
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.writing import existing_records
from survey_mgr.importing.writing.corrections import Corrections
from survey_mgr.importing.writing.listed_bans import write_bans
from survey_mgr.importing.writing.listed_papers import write_papers
from survey_mgr.importing.writing.value_changes import note_change, warn_kept
from survey_mgr.importing.writing.vessel_matching import Listed

_PARTICULARS = frozenset(vessels.c.keys()) - {"registration", "class_expiry"}
_LAST_KINDS = [(field, kind.value) for field, kind in LAST_SURVEYS.items()]
# The operations that void a certificate in order to correct it.
_CORRECTING = ("vessel.edit", "field.checkin", "field.resolve")


class VesselWriter:
    def __init__(
        self,
        change: Change,
        tally: Tally,
        packs: Mapping[str, Pack],
        faults: Mapping[str, list[Notice]],
        overwrite: bool,
    ) -> None:
        """`faults` holds each vessel's bad cells, by its id."""
        self._change, self._tally, self._packs = change, tally, packs
        self._faults, self._overwrite = faults, overwrite
        self.corrected: set[Notice] = set()
        """The bad cells that someone has already put right."""

    def write(self, batch: list[Listed]) -> None:
        connection = self._change.connection
        stored = [vessel.id for vessel in batch if vessel.row]
        whole = existing_records.by_id(connection, vessels, stored)
        held = existing_records.by_vessel(connection, certificates, stored)
        doubted = [
            vessel.id
            for vessel in batch
            if vessel.row
            and (
                vessel.id in self._faults
                or _differing(vessel, whole[vessel.id])
                or any(row.voided_on for row in held.get(vessel.id, ()))
            )
        ]
        past = Corrections(connection, doubted)
        self._write_vessels(batch, whole, doubted, past)
        self._write_certificates(batch, held, past)
        self._write_surveys(batch, stored)
        write_papers(self._change, self._tally, batch)
        write_bans(self._change, self._tally, batch)
        self._write_bad_cells(batch, stored, past)

    def _write_vessels(
        self, batch: list[Listed], whole: dict[str, AnyRow], doubted: list[str], past: Corrections
    ) -> None:
        change, new = self._change, []
        in_force = dict.fromkeys(doubted) | existing_records.class_expiries(
            change.connection, doubted
        )
        for vessel in batch:
            if vessel.row:
                if vessel.id in in_force:
                    self._update(vessel, whole[vessel.id], in_force[vessel.id], past)
                continue
            columns = {f: value for f, value in vessel.values.items() if f in _PARTICULARS}
            if expiry := vessel.values.get("class_expiry"):
                columns["class_expiry"], columns["class_expiry_entered"] = expiry, change.today
            columns["id"], columns["rules"] = vessel.id, vessel.rules
            columns["registration"] = vessel.values["registration"]
            columns["registration_key"] = vessel.key
            new.append(columns)
        change.insert_many(vessels, new)

    def _update(self, vessel: Listed, row: AnyRow, held: date | None, past: Corrections) -> None:
        taken = {}
        for field, listed in _differing(vessel, row).items():
            stored = getattr(row, field)
            corrected = past.replaced(vessel.id, field, listed)
            if field == "owner_id" or field in BOOKKEEPING:
                taken[field] = listed
            elif field == "class_expiry":
                if self._takes_expiry(vessel, listed, held, corrected):
                    taken |= {field: listed, "class_expiry_entered": self._change.today}
                    note_change(self._tally, vessel, field, held, listed)
            elif corrected and not self._overwrite:
                warn_kept(self._tally, vessel, field, stored, listed)
                del vessel.values[field]
            else:
                taken[field] = listed
                note_change(self._tally, vessel, field, stored, listed)
        vessel.rules = taken.get("rules", row.rules)
        vessel.changed |= self._change.update(vessels, row, **taken)

    def _takes_expiry(
        self, vessel: Listed, expiry: date, held: date | None, corrected: bool
    ) -> bool:
        if expiry == held:
            return False
        earlier = held and expiry < held
        # Not even by overwriting does a list set aside a later expiry that a survey gave.
        surveyed = vessel.row and vessel.row.class_expiry != held
        may_overwrite = corrected and not (earlier and surveyed)
        if not (earlier or corrected) or (may_overwrite and self._overwrite):
            return True
        dates = {"kept": show_date(held) or "—", "listed": show_date(expiry)}
        text = _(
            "the class expiry stays {kept}, not the list's {listed}. Edit the vessel if the "
            "list is right.",
            **dates,
        )
        if may_overwrite:
            text = _("the class expiry stays {kept}: the list's {listed} was corrected.", **dates)
            text = Advice.of(text, Remedy.OVERWRITE_CORRECTIONS)
        self._tally.warn(vessel.lines[0], "class-expiry-kept", text)
        return False

    def _write_certificates(
        self, batch: list[Listed], held: dict[str, list[AnyRow]], past: Corrections
    ) -> None:
        change, new = self._change, []
        for vessel in batch:
            expires = vessel.values.get("certificate_expiry")
            number, rows = vessel.values.get("certificate_number"), held.get(vessel.id, [])
            if expires is None:
                if (
                    number
                    and vessel.id not in self._faults
                    and all(r.number != number for r in rows)
                ):
                    text = _("certificate {number} has no expiry, and is left out.", number=number)
                    self._tally.warn(vessel.lines[0], "certificate-without-expiry", text)
            elif same := [row for row in rows if row.expires == expires]:
                if len(same) == 1 and not (same[0].number or same[0].voided_on):
                    vessel.changed |= change.update(certificates, same[0], number=number)
                    note_change(self._tally, vessel, "certificate_number", None, number)
                elif not any(not r.voided_on and number in (None, r.number) for r in same):
                    self._restate_certificate(vessel, same, rows, past)
            else:
                vessel.changed = True
                new.append(
                    {
                        "vessel_id": vessel.id,
                        "number": number,
                        "expires": expires,
                        "entered": change.today,
                    }
                )
                if vessel.row:
                    self._tell_of_certificate(vessel, expires, rows)
        self._tally.certificates_added += len(change.insert_many(certificates, new))

    def _current(self, vessel: Listed, rows: list[AnyRow]) -> AnyRow | None:
        standing = {row.id: row for row in rows if not row.voided_on}
        facts = [
            CertificateFact(r.expires, r.issued, r.entered, id=r.id) for r in standing.values()
        ]
        current = latest_certificate(self._packs[vessel.rules], facts)
        return standing[current.id] if current else None

    def _tell_of_certificate(self, vessel: Listed, expires: date, rows: list[AnyRow]) -> None:
        """Note that a new certificate takes the place of the one in force, or that it does not."""
        facts = [CertificateFact(r.expires, r.issued, r.entered) for r in rows if not r.voided_on]
        listed = CertificateFact(expires, None, self._change.today)
        current = latest_certificate(self._packs[vessel.rules], [*facts, listed])
        if current and current is not listed:
            self._warn_of_certificate(vessel, current.expires)
        else:
            self._note_certificate(vessel, self._current(vessel, rows))

    def _restate_certificate(
        self, vessel: Listed, same: list[AnyRow], rows: list[AnyRow], past: Corrections
    ) -> None:
        """The list's certificate is on record, but voided or under another number."""
        expires, number = same[0].expires, vessel.values.get("certificate_number")
        current = self._current(vessel, rows)
        standing = any(not row.voided_on for row in same)
        corrected = any(
            past.last_operation(row.id, "voided_on") in _CORRECTING
            for row in same
            if row.voided_on and (row.number == number or not standing)
        )
        if not corrected:
            if not standing:
                text = _(
                    "the certificate to {day} was voided, and stays so.", day=show_date(expires)
                )
                self._tally.warn(vessel.lines[0], "certificate-kept", text)
        elif current and current.issued:
            # A list never voids a certificate that was issued here.
            self._warn_of_certificate(vessel, current.expires)
        elif self._overwrite:
            row = self._change.get(vessels, vessel.id)
            assert row is not None
            stated = {"certificate_expiry": expires, "certificate_number": number}
            state_certificate(self._change, Dossier.of(self._change.connection, row), stated)
            self._note_certificate(vessel, current)
            self._tally.certificates_added += 1
            vessel.changed = True
        elif current and current.expires == expires:
            warn_kept(self._tally, vessel, "certificate_number", current.number, number)
        else:
            kept = current and current.expires
            warn_kept(self._tally, vessel, "certificate_expiry", kept, expires)

    def _note_certificate(self, vessel: Listed, former: AnyRow | None) -> None:
        for field, column in ("certificate_expiry", "expires"), ("certificate_number", "number"):
            old = former and getattr(former, column)
            note_change(self._tally, vessel, field, old, vessel.values.get(field))

    def _warn_of_certificate(self, vessel: Listed, kept: date) -> None:
        text = _(
            "the register's certificate, to {kept}, stays in force, not the list's {listed}. "
            "Edit the vessel if the list is right.",
            kept=show_date(kept),
            listed=show_date(vessel.values["certificate_expiry"]),
        )
        self._tally.warn(vessel.lines[0], "certificate-kept", text)

    def _write_surveys(self, batch: list[Listed], stored: list[str]) -> None:
        kinds = [pair for pair in _LAST_KINDS if any(pair[0] in v.values for v in batch)]
        held = existing_records.survey_results(self._change.connection, stored if kinds else ())
        last = {(id, kind): day for id, kind, day in sorted(held) if held[id, kind, day]}
        new: list[dict[str, Any]] = []
        passed = Result.PASSED.value
        for vessel in batch:
            for field, kind in kinds:
                if (day := vessel.values.get(field)) and (vessel.id, kind, day) not in held:
                    vessel.changed = True
                    new.append(
                        {"vessel_id": vessel.id, "kind": kind, "completed": day, "result": passed}
                    )
                    if vessel.row and day >= last.get((vessel.id, kind), day):
                        note_change(self._tally, vessel, field, last.get((vessel.id, kind)), day)
        self._tally.surveys_added += len(self._change.insert_many(surveys, new))

    def _write_bad_cells(self, batch: list[Listed], stored: list[str], past: Corrections) -> None:
        change, new = self._change, {}
        held = existing_records.by_vessel(change.connection, bad_cells, stored)
        for vessel in batch:
            kept = set()
            for cell in held.get(vessel.id, ()):
                if _answers(vessel, cell.field):
                    change.delete(bad_cells, cell)
                    vessel.changed = True
                else:
                    kept.add((cell.field, cell.text))
            for notice in self._faults.get(vessel.id, ()):
                field, text = notice.field or "", notice.value or ""
                if (field, text) in kept:
                    continue
                if (vessel.id, field, text) in past.cleared_cells:
                    self.corrected.add(notice)
                elif not _answers(vessel, field):
                    vessel.changed = True
                    new[vessel.id, field, text] = self._tally.table.layout.file
        change.insert_many(
            bad_cells,
            (
                {"vessel_id": id, "field": field, "text": text, "source": source}
                for (id, field, text), source in new.items()
            ),
        )


def _differing(vessel: Listed, row: AnyRow) -> dict[str, Any]:
    """The list's values for the vessel's own columns, where they are not those stored."""
    return {
        field: value
        for field, value in vessel.values.items()
        if (field in _PARTICULARS or field == "class_expiry") and value != getattr(row, field)
    }


def _answers(vessel: Listed, field: str) -> bool:
    """Whether the list has a good value for a field that had a bad cell."""
    return ("power_kw" if field == "power_hp" else field) in vessel.values

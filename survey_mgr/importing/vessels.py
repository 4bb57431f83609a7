"""Import a list of vessels."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from db.engine.bulk import AnyRow, batches, collector_paused
from db.journal.change import Change
from db.queries.derived_rows import Progress
from db.queries.packs import load_packs
from db.tables.fleet import bad_cells, owners, vessels
from db.tables.records import certificates, surveys
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.counting.certificates import latest_certificate
from scheduling.model.facts import CertificateFact
from scheduling.model.terms import Result
from scheduling.packs import Pack
from survey_mgr import entry
from survey_mgr._shared.dossier import read_pack
from survey_mgr._shared.files import StrPath
from survey_mgr._shared.owner_matching import OWNER_FIELDS, assign_owners, name_key
from survey_mgr.importing import existing_records
from survey_mgr.importing.columns.fields import LAST_SURVEYS, VESSELS
from survey_mgr.importing.list_reading import READ, WRITTEN, read_list, stage
from survey_mgr.importing.summary import ImportSummary, Notice
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.vessel_matching import Listed, list_vessels
from survey_mgr.importing.vessel_warnings import warn_of_particulars
from survey_mgr.register import Register

_PARTICULARS = frozenset(vessels.c.keys()) - {"registration", "class_expiry"}
_LAST_KINDS = [(field, kind.value) for field, kind in LAST_SURVEYS.items()]


@entry.reads_flags
def import_vessels(
    register: Register,
    file: StrPath,
    *,
    rules: str | None = None,
    mapping: Mapping[str, str] | None = None,
    sheet: str | None = None,
    date_order: str | None = None,
    dry_run: bool = False,
    strict: bool = False,
    progress: Progress | None = None,
) -> ImportSummary:
    """Add the vessels of a list that are new and update the others, in one transaction.

    Args:
        register: The open register.
        file: A CSV file or a workbook.
        rules: The id of the rule pack for new vessels whose row names none.
        mapping: A column for a field, by its heading or as "#7". A blank leaves the field out.
        sheet: The workbook's sheet to read; by default the first that holds such a list.
        date_order: dmy or mdy. By default the file's dates decide; if they cannot, there is a
            warning.
        dry_run: Report what would happen, and write nothing.
        strict: Refuse a file that has a bad cell or a row that would be skipped.
        progress: Called now and then with how much is done and how much there is.

    Returns:
        The counts of vessels added, updated and unchanged, the columns used, and the warnings.

    Raises:
        FileError: The file is missing, too large, unreadable or garbled, or has no list.
        InvalidInput: An option cannot be used, no column holds the registration, the dates are in
            both orders, no row can be imported, or `strict` finds a fault.
    """
    with collector_paused():
        tally = read_list(register, file, VESSELS, mapping, sheet, date_order, progress)
        layout = tally.table.layout
        with register.writing("vessel.import", dry_run=dry_run) as change:
            packs = load_packs(change.connection)
            listed = list_vessels(change, tally, packs, rules and read_pack(rules, packs).id)
            writer = _Writer(change, tally, packs, listed)
            tally.check(strict)
            writer.write(stage(progress, layout, READ, WRITTEN))
            # Freed before the dates are worked out, which is when most memory is in use.
            del listed, writer
            if not dry_run:
                change.settle(stage(progress, layout, WRITTEN, 1))
        stage(progress, layout, 0, 1)(1, 1)
        return tally.summary(dry_run)


class _Writer:
    def __init__(
        self, change: Change, tally: Tally, packs: Mapping[str, Pack], listed: list[Listed]
    ) -> None:
        self._change, self._tally, self._packs, self._listed = change, tally, packs, listed
        self._faults: dict[str, list[Notice]] = {
            vessel.id: [tally.bad_cell(line, f) for line in vessel.lines for f in line.faults]
            for vessel in listed
            if vessel.lines[-1].faults
        }
        self._corrected: set[Notice] = set()

    def write(self, progress: Progress) -> None:
        tally, done = self._tally, 0
        self._assign_owners()
        for batch in batches(self._listed):
            stored = [vessel.id for vessel in batch if vessel.row]
            doubted = [
                v.id for v in batch if v.row and (v.id in self._faults or _restates_expiry(v))
            ]
            corrections = existing_records.corrections(self._change.connection, doubted)
            self._write_vessels(batch, stored, doubted, corrections)
            self._write_certificates(batch, stored)
            self._write_surveys(batch, stored)
            self._write_bad_cells(batch, stored, corrections)
            done += len(batch)
            progress(done, len(self._listed))
        if self._corrected:
            tally.faults = [notice for notice in tally.faults if notice not in self._corrected]
        warn_of_particulars(tally, self._listed, self._packs)
        tally.added = sum(vessel.row is None for vessel in self._listed)
        tally.updated = sum(vessel.changed for vessel in self._listed if vessel.row)
        tally.unchanged = len(self._listed) - tally.added - tally.updated

    def _assign_owners(self) -> None:
        owned = [
            vessel for vessel in self._listed if not OWNER_FIELDS.keys().isdisjoint(vessel.values)
        ]
        claims = [
            (
                vessel.row.owner_id if vessel.row else None,
                {c: vessel.values[f] for f, c in OWNER_FIELDS.items() if f in vessel.values},
            )
            for vessel in owned
        ]
        corrected: set[str] = set()
        owner_ids = assign_owners(self._change, claims, on_update=corrected.add)
        for vessel, owner_id in zip(owned, owner_ids, strict=True):
            vessel.values["owner_id"] = owner_id
            vessel.changed = owner_id in corrected
        self._warn_of_sales(owned)

    def _warn_of_sales(self, owned: list[Listed]) -> None:
        """Warn of changed owners: an old list could hand a sold vessel back to its seller."""
        moved = [
            (vessel, former)
            for vessel in owned
            if vessel.row
            and (former := vessel.row.owner_id) not in (None, vessel.values["owner_id"])
        ]
        sellers = existing_records.by_id(
            self._change.connection, owners, {id for _vessel, id in moved}
        )
        for vessel, id in moved:
            seller, buyer = sellers[id], vessel.values.get("owner")
            if buyer and seller.name_key not in ("", name_key(buyer)):
                text = _(
                    "its owner changes from {seller} to {buyer}. Edit the vessel if the list is "
                    "out of date.",
                    seller=seller.name,
                    buyer=buyer,
                )
                self._tally.warn(vessel.lines[0], "owner-changed", text, "owner")

    def _write_vessels(
        self,
        batch: list[Listed],
        stored: list[str],
        doubted: list[str],
        corrections: set[tuple[str, str, str]],
    ) -> None:
        change, new = self._change, []
        whole = existing_records.by_id(change.connection, vessels, stored)
        in_force = existing_records.class_expiries(change.connection, doubted)
        for vessel in batch:
            columns = {f: value for f, value in vessel.values.items() if f in _PARTICULARS}
            expiry = vessel.values.get("class_expiry")
            if expiry and (
                vessel.row is None or self._takes_expiry(vessel, expiry, in_force, corrections)
            ):
                columns["class_expiry"], columns["class_expiry_entered"] = expiry, change.today
            if vessel.row:
                vessel.changed |= change.update(vessels, whole[vessel.id], **columns)
            else:
                columns["id"], columns["rules"] = vessel.id, vessel.rules
                columns["registration"] = vessel.values["registration"]
                columns["registration_key"] = vessel.key
                new.append(columns)
        change.insert_many(vessels, new)

    def _takes_expiry(
        self,
        vessel: Listed,
        expiry: date,
        in_force: Mapping[str, date | None],
        corrections: set[tuple[str, str, str]],
    ) -> bool:
        held = in_force.get(vessel.id)
        if not _restates_expiry(vessel) or expiry == held:
            return False
        if (held and expiry < held) or (vessel.id, "class_expiry", str(expiry)) in corrections:
            text = _(
                "the class expiry stays {kept}, not the list's {listed}. Edit the vessel if the "
                "list is right.",
                kept=show_date(held),
                listed=show_date(expiry),
            )
            self._tally.warn(vessel.lines[0], "class-expiry-kept", text)
            return False
        return True

    def _write_certificates(self, batch: list[Listed], stored: list[str]) -> None:
        change, new = self._change, []
        held = existing_records.by_vessel(change.connection, certificates, stored)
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
                if rows:
                    self._warn_if_superseded(vessel, expires, rows)
        self._tally.certificates_added += len(change.insert_many(certificates, new))

    def _warn_if_superseded(self, vessel: Listed, expires: date, rows: list[AnyRow]) -> None:
        facts = [CertificateFact(r.expires, r.issued, r.entered) for r in rows if not r.voided_on]
        listed = CertificateFact(expires, None, self._change.today)
        current = latest_certificate(self._packs[vessel.rules], [*facts, listed])
        if current and current is not listed:
            text = _(
                "the register's certificate, to {kept}, stays in force, not the list's {listed}. "
                "Edit the vessel if the list is right.",
                kept=show_date(current.expires),
                listed=show_date(expires),
            )
            self._tally.warn(vessel.lines[0], "certificate-kept", text)

    def _write_surveys(self, batch: list[Listed], stored: list[str]) -> None:
        kinds = [pair for pair in _LAST_KINDS if pair[0] in self._tally.table.layout.indexes]
        held = existing_records.survey_results(self._change.connection, stored if kinds else ())
        new: list[dict[str, Any]] = []
        passed = Result.PASSED.value
        for vessel in batch:
            for field, kind in kinds:
                if (day := vessel.values.get(field)) and (vessel.id, kind, day) not in held:
                    vessel.changed = True
                    new.append(
                        {"vessel_id": vessel.id, "kind": kind, "completed": day, "result": passed}
                    )
        self._tally.surveys_added += len(self._change.insert_many(surveys, new))

    def _write_bad_cells(
        self, batch: list[Listed], stored: list[str], corrections: set[tuple[str, str, str]]
    ) -> None:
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
                if (vessel.id, field, text) in corrections:
                    self._corrected.add(notice)
                elif (field, text) not in kept and not _answers(vessel, field):
                    vessel.changed = True
                    new[vessel.id, field, text] = self._tally.table.layout.file
        change.insert_many(
            bad_cells,
            (
                {"vessel_id": id, "field": field, "text": text, "source": source}
                for (id, field, text), source in new.items()
            ),
        )


def _restates_expiry(vessel: Listed) -> bool:
    stated = vessel.row.class_expiry if vessel.row else None
    return bool(vessel.values.get("class_expiry", stated) != stated)


def _answers(vessel: Listed, field: str) -> bool:
    """Whether the list has a good value for a field that had a bad cell."""
    return ("power_kw" if field == "power_hp" else field) in vessel.values

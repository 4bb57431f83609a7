"""Find surveys and certificates that both sides recorded. Both stay, and a person is told."""

from dataclasses import dataclass

from sqlalchemy import Connection, or_, select

from db.engine.bulk import AnyRow
from db.journal.change import Change
from db.journal.entries import Values, write_values
from db.tables.fleet import vessels
from db.tables.inspections import inspections
from db.tables.records import certificates, surveys
from scheduling.common.dates import show_date
from scheduling.common.i18n import _
from scheduling.model.advice import Advice, Remedy
from scheduling.model.conflict_terms import ConflictKind
from scheduling.model.inspection_terms import DISCARDED
from survey_mgr.field.merge.laptop_changes import grouped, read_rows
from survey_mgr.field.merge.three_way import WHOLE_ROW, Merge
from survey_mgr.inspections.drafts import UNFINISHED
from survey_mgr.surveys import void_visit


@dataclass(frozen=True, slots=True)
class Version:
    """One side's record of a visit: the surveys signed together, or else an unfinished draft."""

    surveys: list[AnyRow]
    draft: AnyRow | None

    @classmethod
    def read(cls, connection: Connection, vessel_id: str, id: str) -> "Version":
        c = surveys.c
        signed = select(surveys).where(
            c.vessel_id == vessel_id, or_(c.id == id, c.visit_id == id), c.voided_on.is_(None)
        )
        unfinished = select(inspections).where(inspections.c.id == id, *UNFINISHED)
        return cls(
            list(connection.execute(signed.order_by(c.kind))),
            connection.execute(unfinished).first(),
        )

    def __bool__(self) -> bool:
        return bool(self.surveys or self.draft)

    def covers(self, other: "Version") -> bool:
        """Whether this version has every kind of survey that the other has."""
        return {row.kind for row in other.surveys} <= {row.kind for row in self.surveys}

    def drop(self, change: Change, kept: "Version") -> list[str]:
        """Void these surveys, or discard this draft, in favour of `kept`. Gives the warnings."""
        if self.draft:
            change.update(inspections, self.draft, status=DISCARDED)
            return []
        lost_certificate = self._certified(change) and not kept._certified(change)
        warnings = void_visit(change, self.surveys[0], _("Recorded twice"))
        if lost_certificate:
            warnings.append(
                Advice.of(
                    _("Its certificate is voided with it, and the survey that is kept has none."),
                    Remedy.ISSUE_CERTIFICATE,
                )
            )
        return warnings

    def _certified(self, change: Change) -> bool:
        rows = read_rows(change.connection, certificates, "survey_id", (s.id for s in self.surveys))
        return any(not row["voided_on"] for row in rows)


def flag_duplicates(merge: Merge, parted: dict[str, tuple[str, AnyRow]]) -> None:
    """Raise a conflict for surveys of one kind and day that each side recorded unaware.

    Their results may differ. Each parted draft gets such a conflict too.
    """
    added = [delta for delta in merge.work.added(surveys) if not delta.row["voided_on"]]
    field_ids = {delta.row["vessel_id"] for delta in added}
    known = {
        merge.ids.of(surveys, row["id"]) for row in merge.work.rows(surveys, "vessel_id", field_ids)
    }
    office_ids = (merge.ids.of(vessels, id) for id in field_ids)
    office = grouped(read_rows(merge.office, surveys, "vessel_id", office_ids), "vessel_id")
    pairs: dict[tuple[str, str, str], AnyRow] = {}
    for delta in added:
        row = merge.ids.translated(surveys, delta.row)
        for other in office[row["vessel_id"]]:
            same = (other["kind"], other["completed"]) == (row["kind"], row["completed"])
            if same and other["id"] not in known and not other["voided_on"]:
                pairs[row["vessel_id"], _visit(other), _visit(row)] = delta.steps[0][0]
    for draft in read_rows(merge.office, inspections, "id", parted):
        office_id, entry = parted[draft["id"]]
        pairs[draft["vessel_id"], office_id, draft["id"]] = entry
    for (vessel_id, office_id, id), entry in pairs.items():
        _flag(merge, {"id": id, "vessel_id": vessel_id}, {"id": office_id}, entry)
    _warn_of_second_certificates(merge, settled={vessel_id for vessel_id, *_ids in pairs})


def _warn_of_second_certificates(merge: Merge, settled: set[str]) -> None:
    """Warn where both sides issued a certificate.

    The `settled` vessels are left out: choosing between their surveys chooses the certificate too.
    """
    added = [d.row for d in merge.work.added(certificates) if _is_issued(d.row)]
    field_ids = {row["vessel_id"] for row in added}
    rows = merge.work.rows(certificates, "vessel_id", field_ids)
    known = {merge.ids.of(certificates, row["id"]) for row in rows}
    office = merge.office_rows(vessels, field_ids)
    held = grouped(read_rows(merge.office, certificates, "vessel_id", office), "vessel_id")
    for row in added:
        id = merge.ids.of(vessels, row["vessel_id"])
        merge.warnings += [
            _(
                "{registration}: both sides issued a certificate, {one} and {other}. Look at the "
                "vessel's page, and void one if it is not to stand.",
                registration=office[id]["registration"],
                one=_named(other),
                other=_named(row),
            )
            for other in held[id]
            if id not in settled and other["id"] not in known and _is_issued(other)
        ]


def _is_issued(certificate: Values) -> bool:
    return bool(certificate["issued"] and not certificate["voided_on"])


def _named(certificate: Values) -> str:
    return f"{certificate['number'] or '—'} ({show_date(certificate['expires'])})"


def _flag(merge: Merge, theirs: Values, ours: Values, entry: AnyRow) -> None:
    flagged = merge.open_conflicts.get((surveys.name, theirs["id"], WHOLE_ROW), ())
    if all(row.office_values != write_values(ours) for row in flagged):
        merge.conflict(surveys, theirs, WHOLE_ROW, ours, theirs, entry, ConflictKind.DUPLICATE)


def _visit(survey: Values) -> str:
    return str(survey["visit_id"] or survey["id"])

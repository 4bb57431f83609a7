"""The counts and warnings of an import, gathered as it goes."""

from dataclasses import dataclass, field

from scheduling.common.errors import InvalidInput
from scheduling.common.i18n import _, ngettext
from scheduling.model.advice import Advice, Remedy
from survey_mgr.importing.summary import ImportSummary, Notice, grouped
from survey_mgr.importing.values.table import Fault, Line, Table

_SHOWN_IN_A_REFUSAL = 5


@dataclass(slots=True)
class Tally:
    table: Table
    notices: list[Notice] = field(default_factory=list)
    faults: list[Notice] = field(default_factory=list)
    """Skipped rows and bad cells: what a strict import refuses."""
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    skipped: int = 0
    surveys_added: int = 0
    certificates_added: int = 0

    @property
    def rows(self) -> int:
        return len(self.table.records.numbers) + len(self.table.records.shifted)

    def warn(self, line: Line, code: str, text: str, field: str | None = None) -> None:
        registration = line.values.get("registration")
        message = f"{_row_label(line.number, registration)}: {text}"
        self.notices.append(Notice(code, message, line.number, registration, field=field))

    def skip(
        self, row: int, registration: str | None, code: str, reason: str, fault: Fault | None = None
    ) -> None:
        message = _(
            "{place} is skipped: {reason}", place=_row_label(row, registration), reason=reason
        )
        cell = (self.table.layout.heading(fault.field), *fault[:2]) if fault else ()
        self.faults.append(
            Notice(code, Advice.quoting(message, [reason]), row, registration, *cell)
        )
        self.skipped += 1

    def skip_without(self, line: Line, name: str) -> None:
        """Skip a row because this required field is empty or cannot be read."""
        fault = next((fault for fault in line.faults if fault.field == name), None)
        heading = self.table.layout.heading(name)
        reason = self._words(fault) if fault else _("{field} is empty. Fill it in.", field=heading)
        registration = line.values.get("registration")
        self.skip(line.number, registration, "unusable-row", reason, fault or Fault(name, "", ""))

    def bad_cell(self, line: Line, fault: Fault) -> Notice:
        registration = line.values["registration"]
        message = _(
            "{place}: one cell is left out. {cell}",
            place=_row_label(line.number, registration),
            cell=self._words(fault),
        )
        heading = self.table.layout.heading(fault.field)
        notice = Notice("bad-cell", message, line.number, registration, heading, *fault[:2])
        self.faults.append(notice)
        return notice

    def check(self, strict: bool) -> None:
        """Refuse a file with nothing to import; or, if `strict`, one with any fault."""
        file = self.table.layout.file
        if not self.rows:
            reason = _("{file} has no rows under its headings. Choose another file.", file=file)
        elif self.skipped == self.rows:
            reason = _("No row of {file} can be imported.", file=file)
        elif strict and self.faults:
            reason = Advice.of(
                ngettext(
                    "{file} has {n} fault, so nothing is imported.",
                    "{file} has {n} faults, so nothing is imported.",
                    len(self.faults),
                    file=file,
                ),
                Remedy.IMPORT_LENIENTLY,
            )
        else:
            return
        lines = [reason, *grouped(sorted(self.faults, key=_row_of), _SHOWN_IN_A_REFUSAL)]
        raise InvalidInput(Advice.quoting("\n".join(lines), lines), "file")

    def summary(self, dry_run: bool) -> ImportSummary:
        layout = self.table.layout
        return ImportSummary(
            kind=layout.kind,
            file=layout.file,
            sheet=layout.sheet.name,
            dry_run=dry_run,
            date_order=self.table.dates.order,
            rows=self.rows,
            added=self.added,
            updated=self.updated,
            unchanged=self.unchanged,
            skipped=self.skipped,
            surveys_added=self.surveys_added,
            certificates_added=self.certificates_added,
            columns=tuple(c for c in layout.columns() if c.heading or c.field),
            warnings=(
                *(notice for notice in self.notices if notice.row is None),
                *sorted(self.faults, key=_row_of),
                *sorted((notice for notice in self.notices if notice.row), key=_row_of),
            ),
        )

    def _words(self, fault: Fault) -> str:
        text = fault.text if len(fault.text) <= 60 else fault.text[:59] + "…"
        return f"{self.table.layout.heading(fault.field)} “{text}”: {fault.remedy}"


def _row_of(notice: Notice) -> int:
    return notice.row or 0


def _row_label(row: int, registration: str | None) -> str:
    return _("Row {row}", row=row) + (f" ({registration})" if registration else "")

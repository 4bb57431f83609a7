"""The counts, warnings and changes of one sheet's import, gathered as it goes."""

from dataclasses import dataclass, field

from scheduling.common.i18n import _
from scheduling.model.advice import Advice
from survey_mgr.importing.columns.fields import field_labels
from survey_mgr.importing.summaries.summary import Notice, ValueChange
from survey_mgr.importing.values.table import Fault, Line, Table


@dataclass(slots=True)
class Tally:
    table: Table
    notices: list[Notice] = field(default_factory=list)
    faults: list[Notice] = field(default_factory=list)
    """Skipped rows and bad cells: what a strict import refuses."""
    changes: list[ValueChange] = field(default_factory=list)
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    skipped: int = 0
    surveys_added: int = 0
    certificates_added: int = 0
    papers_added: int = 0
    _labels: dict[str, str] = field(default_factory=dict)

    @property
    def rows(self) -> int:
        return len(self.table.records.numbers) + len(self.table.records.shifted)

    def label(self, field: str) -> str:
        self._labels = self._labels or field_labels(self.table.layout.kind)
        return self._labels.get(field, field)

    def warn(
        self, line: Line, code: str, text: str, field: str | None = None, value: str | None = None
    ) -> None:
        registration = line.values.get("registration")
        message = f"{_row_label(line.number, registration)}: {text}"
        if isinstance(text, Advice):
            message = Advice.quoting(message, [text])
        self.notices.append(Notice(code, message, line.number, registration, None, field, value))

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

    def _words(self, fault: Fault) -> str:
        text = fault.text if len(fault.text) <= 60 else fault.text[:59] + "…"
        return f"{self.table.layout.heading(fault.field)} “{text}”: {fault.remedy}"


def _row_label(row: int, registration: str | None) -> str:
    return _("Row {row}", row=row) + (f" ({registration})" if registration else "")

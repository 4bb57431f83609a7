"""What both imports do around their writing: read the sheets, refuse a bad file, and sum up."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from db.journal.change import Change
from db.queries.derived_rows import Progress
from forms.spreadsheets import sheet_suffix
from scheduling.common.errors import FileError, InvalidInput
from scheduling.common.i18n import _, ngettext
from scheduling.common.text import fold
from scheduling.model.advice import Advice, Remedy
from survey_mgr._shared.files import StrPath, full_path
from survey_mgr.importing.columns.fields import VESSELS
from survey_mgr.importing.columns.layout import Source
from survey_mgr.importing.columns.mapping import ColumnMapping, read_mapping
from survey_mgr.importing.reading.list_reading import READ, WRITTEN, read_list
from survey_mgr.importing.summaries.summary import ImportSummary, Notice, grouped
from survey_mgr.importing.summaries.warning_list import save_warnings
from survey_mgr.importing.tally import Tally
from survey_mgr.importing.undoing.import_log import settle_import
from survey_mgr.register import Register

_SHOWN_IN_A_REFUSAL = 5
# The warnings that a strict import refuses, as it does skipped rows and bad cells.
_REFUSED = ("other-sheets", "struck-rows", "hidden-rows", "paper-in-row", "unread-failure")
_COUNTS = (
    "rows",
    "added",
    "updated",
    "unchanged",
    "skipped",
    "surveys_added",
    "certificates_added",
    "papers_added",
)


class ImportJob:
    """One import, of one sheet or several."""

    def __init__(
        self, kind: str, dry_run: bool, warnings_file: StrPath | None, progress: Progress | None
    ) -> None:
        self._kind, self._dry_run, self._warnings_file = kind, dry_run, warnings_file
        self._progress = progress or (lambda _done, _total: None)
        self.tallies: list[Tally] = []
        self._left_out: list[Notice] = []
        if warnings_file is not None:
            sheet_suffix(full_path(warnings_file))

    def read(
        self,
        register: Register,
        file: StrPath,
        mapping: ColumnMapping | None,
        sheet: str | Iterable[str] | None,
        all_sheets: bool,
        date_order: str | None,
        rules: str | None = None,
    ) -> None:
        names = list(filter(None, [sheet] if isinstance(sheet, str) else sheet or ()))
        if all_sheets and names:
            raise InvalidInput(_("Name the sheets or ask for all of them, not both."), "sheet")
        if all_sheets:
            names = list(self._sheets_with_lists(Source(file), mapping or {}))
        wanted = dict(read_mapping(mapping or {}, self._kind))
        all_passed = wanted.get("result") == ()
        for index, name in enumerate(names or [""]):
            # “Every survey passed” is an answer about one sheet. The next may list failures.
            if index and all_passed:
                wanted.pop("result", None)
            progress = share(self._progress, index, len(names), READ)
            try:
                tally = read_list(
                    register, file, self._kind, wanted, name, date_order, progress, rules
                )
            except (InvalidInput, FileError) as error:
                if len(names) < 2 or error.field in ("sheet", "date_order"):
                    raise
                lines = [_on_sheet(name, str(error))]
                if index and all_passed and error.field == "map":
                    lines.append(
                        _(
                            "“Every survey passed” holds for the first sheet only. Import this "
                            "sheet by itself."
                        )
                    )
                raise type(error)(Advice.quoting("\n".join(lines), lines), error.field) from None
            # One sheet may be named twice, in two spellings.
            if tally.table.layout.sheet.name not in self._sheets:
                self.tallies.append(tally)
        self._check_mapped_alike()

    def writing(self, done: int, total: int) -> None:
        self._report(READ + (WRITTEN - READ) * done / max(total, 1))

    def done(self) -> None:
        self._report(1)

    def check(self, strict: bool) -> None:
        """Refuse a file with nothing to import; or, if `strict`, one with any fault."""
        file, rows = self.tallies[0].table.layout.file, self._count("rows")
        faults = [n for n in self._left_out if strict and n.code in _REFUSED]
        for tally in self.tallies:
            refused = [n for n in tally.notices if strict and n.code in _REFUSED]
            faults += self._placed(tally, [*refused, *sorted(tally.faults, key=_row_of)])
        if not rows:
            reason = _("{file} has no rows under its headings. Choose another file.", file=file)
        elif self._count("skipped") == rows:
            reason = _("No row of {file} can be imported.", file=file)
        elif strict and faults:
            reason = Advice.of(
                ngettext(
                    "{file} has {n} fault, so nothing is imported.",
                    "{file} has {n} faults, so nothing is imported.",
                    len(faults),
                    file=file,
                ),
                Remedy.IMPORT_LENIENTLY,
            )
        else:
            return
        lines = [reason, *grouped(faults, _SHOWN_IN_A_REFUSAL)]
        raise InvalidInput(Advice.quoting("\n".join(lines), lines), "file")

    def finish(self, change: Change) -> ImportSummary:
        """The last step of the transaction, so that a file that cannot be saved undoes it all."""

        def settling(done: int, total: int) -> None:
            self._report(WRITTEN + (1 - WRITTEN) * done / max(total, 1))

        table = self.tallies[0].table
        layout = table.layout
        summary = ImportSummary(
            id=None if self._dry_run else settle_import(change, self._kind, layout.file, settling),
            kind=self._kind,
            file=layout.file,
            sheet=layout.sheet.name,
            sheets=self._sheets,
            dry_run=self._dry_run,
            date_order=table.dates.order,
            columns=tuple(c for c in layout.columns() if c.heading or c.field),
            warnings=(*self._left_out, *self._warnings()),
            changes=tuple(c for t in self.tallies for c in sorted(t.changes, key=lambda c: c.row)),
            **{name: self._count(name) for name in _COUNTS},
        )
        if self._warnings_file is not None:
            save_warnings(summary, self._warnings_file)
        return summary

    def _check_mapped_alike(self) -> None:
        """A column that is named by its number may be another one on the next sheet."""
        first, *others = (tally.table.layout for tally in self.tallies)
        for layout in others:
            for field in first.wanted.keys() & first.indexes.keys() & layout.indexes.keys():
                here, there = layout.heading(field), first.heading(field)
                if first.wanted[field][0].startswith("#") and fold(here) != fold(there):
                    problem = _(
                        "the column chosen for {field} is “{here}”, but “{there}” on the first "
                        "sheet. Import the sheets one by one.",
                        field=layout.label(field),
                        here=here,
                        there=there,
                    )
                    raise InvalidInput(_on_sheet(layout.sheet.name or "", problem), "map")

    @property
    def _sheets(self) -> tuple[str, ...]:
        return tuple(filter(None, (tally.table.layout.sheet.name for tally in self.tallies)))

    def _count(self, name: str) -> int:
        return sum(getattr(tally, name) for tally in self.tallies)

    def _report(self, share_done: float) -> None:
        rows = sum(tally.table.layout.sheet.height for tally in self.tallies)
        self._progress(round(rows * share_done), rows)

    def _warnings(self) -> Iterator[Notice]:
        for tally in self.tallies:
            yield from self._placed(tally, (n for n in tally.notices if n.row is None))
            yield from self._placed(tally, sorted(tally.faults, key=_row_of))
            yield from self._placed(tally, sorted((n for n in tally.notices if n.row), key=_row_of))

    def _placed(self, tally: Tally, notices: Iterable[Notice]) -> Iterable[Notice]:
        """Give the notices their sheet, and name it in their messages if there are several."""
        if not (name := tally.table.layout.sheet.name):
            return notices
        several = len(self.tallies) > 1
        return (
            replace(n, sheet=name, message=_on_sheet(name, n.message) if several else n.message)
            for n in notices
        )

    def _sheets_with_lists(self, source: Source, mapping: ColumnMapping) -> Iterator[str]:
        """Name the sheets to read, and warn of the others. With none, reading says why."""
        for name in source.other_sheets(None):
            try:
                try:
                    layout = source.find_list(self._kind, mapping, name)
                except InvalidInput:
                    # It lacks a mapped heading. If it is a list all the same, reading refuses it.
                    layout = source.find_list(self._kind, {}, name)
            except FileError:
                layout = None
            if layout and not (layout.missing or (self._kind == VESSELS and layout.lists_surveys)):
                yield name
            elif layout and layout.missing and len(layout.indexes) > 1:
                message = _(
                    "The sheet “{sheet}” is not read: it has no column for {fields}.",
                    sheet=name,
                    fields=", ".join(map(layout.label, layout.missing)),
                )
                self._left_out.append(Notice("other-sheets", message, sheet=name))
            else:
                message = _("The sheet “{sheet}” is not read: it holds no such list.", sheet=name)
                self._left_out.append(Notice("sheet-without-list", message, sheet=name))


def share(progress: Progress, index: int, count: int, span: float = 1) -> Progress:
    """Report one of `count` like parts, each of which goes through the first `span` of a whole."""
    count = max(count, 1)
    return lambda done, total: progress(round(index * span * total) + done, count * total)


def _on_sheet(name: str, message: str) -> str:
    return Advice.quoting(f"{_('Sheet “{sheet}”', sheet=name)}: {message}", [message])


def _row_of(notice: Notice) -> int:
    return notice.row or 0

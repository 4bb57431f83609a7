"""Made-up lists, and an office that imports them."""

import io
from textwrap import dedent

import openpyxl
from sqlalchemy import func, select

import survey_mgr as api
from db.tables.register import journal


class Office:
    def __init__(self, register, folder):
        self.register, self.folder = register, folder

    def file(self, content, name="list.csv"):
        path = self.folder / name
        text = isinstance(content, str)
        path.write_bytes(dedent(content).lstrip("\n").encode() if text else content)
        return path

    def vessels(self, content, **options):
        return api.importing.import_vessels(self.register, self.file(content), **options)

    def surveys(self, content, **options):
        return api.importing.import_surveys(self.register, self.file(content), **options)

    def status(self, registration="KH-1-TS"):
        return api.fleet.vessel_status(self.register, registration)

    def vessel(self, registration="KH-1-TS"):
        return self.status(registration).vessel

    def registrations(self):
        return sorted(vessel.registration for vessel in api.fleet.list_vessels(self.register))

    def journal_length(self):
        with self.register.reading() as connection:
            return connection.scalar(select(func.count()).select_from(journal))


def workbook(*rows, merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, lines in (sheets or {"Sheet1": rows}).items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    for cells in merged:
        sheet.merge_cells(cells)
    return saved(book)


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def codes(summary):
    return [notice.code for notice in summary.warnings]

"""Read reports and spreadsheets back, with libraries other than those that wrote them."""

import csv

import openpyxl
from PIL import Image
from pypdf import PdfReader

AWKWARD = "<frame 12> A & B =1+1 <b 5mm {x} %s [/red] (a\\b)"


def pages_of(file):
    """Each page's text, with its white space made single spaces."""
    path = _path(file)
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def text_of(file):
    return " ".join(pages_of(file))


def images_of(file):
    return [image.image for page in PdfReader(_path(file)).pages for image in page.images]


def sheet_of(file):
    return openpyxl.load_workbook(_path(file)).active


def records_of(file):
    """A workbook's rows, by the headings of its filter."""
    sheet = sheet_of(file)
    headings, *rows = ([cell.value for cell in row] for row in sheet[sheet.auto_filter.ref])
    return [dict(zip(headings, row, strict=True)) for row in rows]


def csv_rows(file):
    with _path(file).open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def picture(path, size=(300, 200), **options):
    Image.new("RGB", size, "teal").save(path, **options)
    return path


def _path(file):
    return getattr(file, "path", file)

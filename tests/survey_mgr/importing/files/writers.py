"""Write one table in each format that the import reads."""

import io
import zipfile
from dataclasses import dataclass, field
from datetime import date, datetime
from html import escape
from struct import pack

import xlsxwriter
import xlwt

from tests.survey_mgr.importing.lists import saved


@dataclass
class Table:
    """Rows and columns count from 0."""

    rows: list
    struck: set = field(default_factory=set)
    hidden: set = field(default_factory=set)
    merged: bool = False
    """Whether the first cell of row 1 is merged with the one below it."""

    def cells(self):
        return ((r, c, v) for r, row in enumerate(self.rows) for c, v in enumerate(row) if v != "")

    def role(self, row, column):
        return {1: "top", 2: "below"}.get(row) if self.merged and not column else None


def zipped(**parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def xlsx(table):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        if table.merged:
            sheet.merge_range("A2:A3", "")
        for row, column, cell in table.cells():
            form = "dd/mm/yyyy" if isinstance(cell, date) else '0.0 "m"'
            style = book.add_format({"num_format": form, "font_strikeout": row in table.struck})
            sheet.write(row, column, cell, style)
        for row in table.hidden:
            sheet.set_row(row, options={"hidden": True})
    return content.getvalue()


def xls(table):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Tàu", cell_overwrite_ok=True)
    if table.merged:
        sheet.merge(1, 2, 0, 0)
    for row, column, cell in table.cells():
        form = "DD/MM/YYYY" if isinstance(cell, date) else "General"
        sheet.write(row, column, cell, xlwt.easyxf(f"font: struck_out {row in table.struck}", form))
    for row in table.hidden:
        sheet.row(row).hidden = True
    return saved(book)


def xlsb(table):
    def record(kind, data=b""):
        def short(n):
            return bytes([n]) if n < 128 else bytes([n & 127 | 128]) + short(n >> 7)

        return short(kind) + short(len(data)) + data

    def text(words):
        return pack("<I", len(wide := words.encode("utf-16-le")) // 2) + wide

    sheet, texts = [], []
    for row, cells in enumerate(table.rows):
        sheet.append(record(0, pack("<IIHBBBI", row, 0, 300, 0, 16 * (row in table.hidden), 0, 0)))
        for column, cell in enumerate(cells):
            place = pack("<II", column, isinstance(cell, date) + 2 * (row in table.struck))
            if isinstance(cell, date):
                days = cell.toordinal() - date(1899, 12, 30).toordinal()
                sheet.append(record(2, place + pack("<i", days << 2 | 2)))
            elif isinstance(cell, str):
                sheet.append(record(7, place + pack("<I", len(texts))))
                texts.append(record(19, b"\0" + text(cell)))
            else:
                sheet.append(record(5, place + pack("<d", cell)))
    sheet += [record(146)] + [record(176, pack("<4I", 1, 2, 0, 0))] * table.merged
    styles = [record(43, pack("<HH", 220, flags)) for flags in (0, 8)] + [record(617)]
    styles += [record(47, pack("<3H", 0, form, font)) for font in (0, 1) for form in (0, 14)]
    link = '<Relationship Id="a" Type="x/worksheet" Target="worksheets/sheet1.bin"/>'
    parts = {
        "xl/workbook.bin": record(156, pack("<II", 0, 1) + text("a") + text("Tàu")),
        "xl/_rels/workbook.bin.rels": f"<Relationships>{link}</Relationships>",
        "xl/worksheets/sheet1.bin": b"".join(sheet),
        "xl/sharedStrings.bin": b"".join(texts),
        "xl/styles.bin": b"".join(styles),
    }
    return zipped(**parts)


def _markup(table, row_xml, cell_xml):
    return "".join(
        row_xml(r in table.hidden).format(
            "".join(cell_xml(v, r in table.struck, table.role(r, c)) for c, v in enumerate(row))
        )
        for r, row in enumerate(table.rows)
    )


def ods(table, after="", prolog=""):
    def cell(value, struck, role):
        if role == "below":
            return "<t:covered-table-cell/>"
        more = ' t:style-name="s"' * struck + ' t:number-rows-spanned="2"' * bool(role)
        if isinstance(value, str):
            return f"<t:table-cell{more}><x:p>{escape(value)}</x:p></t:table-cell>"
        kind, key = ("date", "date-value") if isinstance(value, date) else ("float", "value")
        return f'<t:table-cell{more} o:value-type="{kind}" o:{key}="{value}"/>'

    def row(hidden):
        return "<t:table-row" + ' t:visibility="filter"' * hidden + ">{}</t:table-row>"

    content = (
        f'{prolog}<o:document-content xmlns:o="o" xmlns:t="t" xmlns:x="x" xmlns:s="s">'
        '<s:style s:name="s"><s:text-properties s:text-line-through-style="solid"/></s:style>'
        f'<t:table t:name="Tàu">{_markup(table, row, cell)}{after}</t:table></o:document-content>'
    )
    return zipped(**{"META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xml_2003(table, after="", prolog=""):
    def cell(value, struck, role):
        kind = {str: "String", date: "DateTime", datetime: "DateTime"}.get(type(value), "Number")
        more = ' ss:StyleID="s"' * struck + ' ss:MergeDown="1"' * (role == "top")
        return f'<Cell{more}><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'

    rows = _markup(table, lambda hidden: f'<Row ss:Hidden="{hidden:d}">{{}}</Row>', cell)
    return (
        f'<?xml version="1.0"?>{prolog}<Workbook xmlns:ss="ss"><Styles><Style ss:ID="s">'
        '<Font ss:StrikeThrough="1"/></Style></Styles><Worksheet ss:Name="Tàu">'
        f"<Table>{rows}{after}</Table></Worksheet></Workbook>"
    ).encode()


def html(table, after="", prolog=""):
    def cell(value, struck, role):
        more = " class=xl65" * struck + " rowspan=2" * bool(role)
        return "" if role == "below" else f"<td{more}>{escape(str(value))}"

    rows = _markup(table, lambda hidden: "<tr" + " style='display:none'" * hidden + ">{}\n", cell)
    style = "<style><!--td {text-line-through:none;} .xl65 {text-line-through:single;}--></style>"
    return f"{prolog}<html><head>{style}</head><table>{rows}</table>{after}".encode()


def word_table(table):
    def cell(value, struck, role):
        merge = {"top": '<w:vMerge w:val="restart"/>', "below": "<w:vMerge/>"}.get(role, "")
        looks = f'<w:rPr><w:strike w:val="{struck:d}"/><w:vanish w:val="HIDDEN"/></w:rPr>'
        runs = (f"<w:r>{looks}<w:t>{escape(t)}</w:t></w:r>" for t in str(value).partition("-"))
        return f"<w:tc><w:tcPr>{merge}</w:tcPr><w:p>{''.join(runs)}</w:p></w:tc>"

    rows = (
        "".join(cell(v, r in table.struck, table.role(r, c)) for c, v in enumerate(row)).replace(
            '"HIDDEN"', f'"{r in table.hidden:d}"'
        )
        for r, row in enumerate(table.rows)
    )
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in rows)}</w:tbl>"


def docx(table, after="", prolog=""):
    body = (
        f'{prolog}<w:document xmlns:w="w"><w:body>{word_table(table)}{after}</w:body></w:document>'
    )
    return zipped(**{"word/document.xml": body})


WRITERS = [xlsx, xls, xlsb, ods, xml_2003, html, docx]

"""Made-up workbooks in each format, from one description."""

import io
import zipfile
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import NamedTuple

import openpyxl
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.style import Style, TableProperties
from odf.table import Table, TableCell, TableRow
from odf.text import P


class Formatted(NamedTuple):
    number: float
    code: str


class Error(NamedTuple):
    text: str


class Formula(NamedTuple):
    """Saved without a result."""

    text: str


@dataclass
class Sheet:
    cells: dict
    """By row and column, from zero."""
    name: str = "Test"
    merged: list = field(default_factory=list)
    hidden: bool = False


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def xlsx(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        page.sheet_state = "hidden" if sheet.hidden else "visible"
        for (row, column), value in sheet.cells.items():
            cell = page.cell(row + 1, column + 1)
            match value:
                case Formatted():
                    cell.value, cell.number_format = value
                case Error(text):
                    cell.value = text
                case Formula(text):
                    cell.value = f"={text}"
                case _:
                    cell.value = value
        for top, left, bottom, right in sheet.merged:
            page.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    return saved(book)


def xls(*sheets):
    book = xlwt.Workbook()
    for sheet in sheets:
        page = book.add_sheet(sheet.name, cell_overwrite_ok=True)
        page.visibility = int(sheet.hidden)
        for top, left, bottom, right in sheet.merged:
            page.merge(top, bottom, left, right)
        for (row, column), value in sheet.cells.items():
            match value:
                case Formatted(number, code):
                    page.write(row, column, number, xlwt.easyxf(num_format_str=code))
                case Error(text):
                    page.row(row).set_cell_error(column, text.replace("#N/A", "#N/A!"))
                case Formula(text):
                    page.write(row, column, xlwt.Formula(text))
                case date():
                    page.write(row, column, value, xlwt.easyxf(num_format_str="dd/mm/yyyy"))
                case _:
                    page.write(row, column, value)
    return saved(book)


def ods(*sheets):
    book = OpenDocumentSpreadsheet()
    hidden = Style(name="hidden", family="table")
    hidden.addElement(TableProperties(display="false"))
    book.automaticstyles.addElement(hidden)
    for sheet in sheets:
        table = Table(name=sheet.name, **({"stylename": hidden} if sheet.hidden else {}))
        next_row = 0
        for row in sorted({row for row, _ in sheet.cells}):
            if row > next_row:
                table.addElement(gap := TableRow(numberrowsrepeated=row - next_row))
                gap.addElement(TableCell())
            table.addElement(_ods_row(sheet, row))
            next_row = row + 1
        book.spreadsheet.addElement(table)
    return saved(book)


def _ods_row(sheet, row):
    element, next_column = TableRow(), 0
    for column in sorted(column for at, column in sheet.cells if at == row):
        if column > next_column:
            element.addElement(TableCell(numbercolumnsrepeated=column - next_column))
        element.addElement(cell := _ods_cell(sheet.cells[row, column]))
        for top, left, bottom, right in sheet.merged:
            if (top, left) == (row, column):
                cell.setAttribute("numberrowsspanned", bottom - top + 1)
                cell.setAttribute("numbercolumnsspanned", right - left + 1)
        next_column = column + 1
    return element


def _ods_cell(value):
    match value:
        case Formatted(number, code):
            return TableCell(valuetype="percentage" if code[-1] == "%" else "float", value=number)
        case Error(text):  # As OpenOffice stores it: the number 0, shown as the error.
            cell = TableCell(formula="of:=1/0", valuetype="float", value=0)
        case Formula(text):
            return TableCell(formula=f"of:={text}")
        case bool():
            return TableCell(valuetype="boolean", booleanvalue=value)
        case datetime() | date():
            return TableCell(valuetype="date", datevalue=value.isoformat())
        case str(text):
            cell = TableCell(valuetype="string")
        case _:
            return TableCell(valuetype="float", value=value)
    cell.addElement(P(text=text))
    return cell


def rezipped(data, change):
    """The archive, with each part as `change(name, content)` gives it."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(zipfile.ZipInfo(name), change(name, old.read(name)))
    return stream.getvalue()


def replaced(data, old, new):
    """The archive, with these bytes replaced in its parts."""
    changed = rezipped(data, lambda _, content: content.replace(old, new))
    assert new in changed
    return changed

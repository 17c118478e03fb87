"""The .xls workbooks of Excel 2003 and before. xlrd gives their errors and formats too."""

from datetime import time, timedelta
from io import StringIO

import xlrd
from xlrd.book import Book
from xlrd.sheet import Sheet

from dutypoint.errors import BadValueError
from dutypoint.ingest.sheets.failures import password_error
from dutypoint.ingest.sheets.grid import NOT_CALCULATED, Cell, Grid, Percentage
from dutypoint.ingest.sheets.survey import Survey, check_size, is_percent_format


def read_xls(data: bytes, file: str) -> list[Grid]:
    with _open(data) as book:
        sheets = book.sheets()
        surveys = [_survey(sheet) for sheet in sheets]
        check_size(surveys)
        cells = _Cells(book, calculated=_has_stream(data, "SummaryInformation"))
        return [
            survey.grid(file, sheet.name, cells.of(sheet, survey), hidden=bool(sheet.visibility))
            for sheet, survey in zip(sheets, surveys, strict=True)
        ]


def _open(data: bytes) -> Book:
    if _has_stream(data, "EncryptedPackage"):  # A locked .xlsx comes in the container of an .xls.
        raise password_error()
    try:
        return xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=StringIO()
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise password_error() from error
        if "Can't find workbook" in str(error):
            remedy = "Name a CSV, .xlsx, .xls or .ods file."
            raise BadValueError("This is a document, not a workbook.", remedy) from error
        raise


def _has_stream(data: bytes, name: str) -> bool:
    return f"{name}\0".encode("utf-16-le") in data


def _survey(sheet: Sheet) -> Survey:
    survey = Survey()
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                survey.extend_to(row, column)
                survey.values += 1
    for top, below, left, beyond in sheet.merged_cells:
        survey.merged.append((top, left, below - 1, beyond - 1))
    return survey


class _Cells:
    def __init__(self, book: Book, *, calculated: bool) -> None:
        """A script stores empty text for a formula. Unlike a spreadsheet, it writes no summary."""
        self._empty_text = "" if calculated else NOT_CALCULATED
        self._date_mode = book.datemode
        self._formats = [
            code.format_str or "" if (code := book.format_map.get(style.format_key)) else ""
            for style in book.xf_list
        ]
        self._is_percent = [is_percent_format(code) for code in self._formats]

    def of(self, sheet: Sheet, survey: Survey) -> list[list[Cell]]:
        return [
            [self._value(cell) for cell in sheet.row(row)[: survey.width]]
            for row in range(survey.height)
        ]

    def _value(self, cell: xlrd.sheet.Cell) -> Cell:
        match cell.ctype:
            case xlrd.XL_CELL_TEXT:
                return str(cell.value) or self._empty_text
            case xlrd.XL_CELL_NUMBER:
                number = float(cell.value)
                return Percentage(number) if self._is_percent[cell.xf_index] else number
            case xlrd.XL_CELL_DATE:
                return self._moment(float(cell.value), self._formats[cell.xf_index])
            case xlrd.XL_CELL_BOOLEAN:
                return bool(cell.value)
            case xlrd.XL_CELL_ERROR:
                return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        return ""

    def _moment(self, days: float, code: str) -> Cell:
        try:
            if "[h" in code.lower():
                return timedelta(milliseconds=round(days * 86_400_000))
            moment = xlrd.xldate_as_datetime(days, self._date_mode)
        except (OverflowError, ValueError):
            return days
        if 0 <= days < 1:
            return moment.time()
        return moment.date() if moment.time() == time() else moment

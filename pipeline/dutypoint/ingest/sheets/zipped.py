"""The workbooks that are archives of XML: .xlsx, .xlsm and .ods.

Calamine reads the values. It gives errors as blanks, knows no formats, and makes room for any
sheet that it is shown, so each sheet is surveyed first.
"""

from io import BytesIO
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from dutypoint import input_limits
from dutypoint.errors import BadValueError
from dutypoint.ingest.sheets.failures import NAME_A_TABLE, SAVE_AGAIN, password_error
from dutypoint.ingest.sheets.grid import Cell, Grid
from dutypoint.ingest.sheets.ods import survey_ods
from dutypoint.ingest.sheets.survey import Survey, check_size
from dutypoint.ingest.sheets.xlsx import survey_xlsx


def read_zipped(data: bytes, file: str) -> list[Grid]:
    with ZipFile(BytesIO(data)) as archive:
        input_limits.UNPACKED_SIZE.check(sum(part.file_size for part in archive.infolist()))
        surveys = _survey(archive)
    check_size(list(surveys.values()))
    with CalamineWorkbook.from_filelike(BytesIO(data)) as book:
        return [
            surveys[sheet.name].grid(
                file,
                sheet.name,
                _values(book, sheet.name),
                hidden=sheet.visible != SheetVisibleEnum.Visible,
            )
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]


def _survey(archive: ZipFile) -> dict[str, Survey]:
    names = {name.lower().replace("\\", "/") for name in archive.namelist()}
    if "xl/workbook.xml" in names:
        return survey_xlsx(archive)
    if "xl/workbook.bin" in names:
        raise BadValueError("A binary workbook (.xlsb) cannot be read.", SAVE_AGAIN)
    if "mimetype" in names and b"opendocument.spreadsheet" in archive.read("mimetype"):
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise password_error()
        return survey_ods(archive)
    remedy = f"{NAME_A_TABLE} If it is in this archive, unpack it first."
    raise BadValueError("This is an archive or a document, not a workbook.", remedy)


def _values(book: CalamineWorkbook, sheet: str) -> list[list[Cell]]:
    rows = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
    return [[float(cell) if type(cell) is int else cell for cell in row] for row in rows]

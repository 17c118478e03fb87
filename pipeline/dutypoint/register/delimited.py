"""The register as a CSV file."""

import csv
import io
import re
from datetime import date

from dutypoint.register.table import Cell, Table

_FORMULA = re.compile(r'(^|;)(?=[\s"]*[=+\-@＝＋－＠])')
"""Where a spreadsheet would start one. In many countries it splits cells at semicolons."""


def delimited(table: Table) -> bytes:
    """UTF-8 with a byte order mark, without which Excel guesses another encoding."""
    content = io.BytesIO()
    with io.TextIOWrapper(content, encoding="utf-8-sig", newline="", write_through=True) as text:
        writer = csv.writer(text)
        writer.writerow(_field(column.header) for column in table.columns)
        for row in table.rows:
            writer.writerow(_field(column.cell(row)) for column in table.columns)
        return content.getvalue()


def _field(cell: Cell) -> str:
    """
    >>> _field("=1+1"), _field(-1.5)
    ("'=1+1", '-1.5')
    """
    match cell:
        case str():
            return _FORMULA.sub(r"\1'", cell)
        case date():
            return cell.isoformat()
    return "" if cell is None else f"{cell:.6g}"

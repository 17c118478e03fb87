"""A survey of each sheet of an OpenDocument workbook."""

import re
from itertools import product
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from dutypoint import input_limits
from dutypoint.ingest.sheets.grid import NOT_CALCULATED
from dutypoint.ingest.sheets.survey import Survey, check_size

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_ERROR = re.compile(r"#[^#\s]+|Err:[0-9]+")


def survey_ods(archive: ZipFile) -> dict[str, Survey]:
    surveys: dict[str, Survey] = {}
    survey, row = Survey(), 0
    with archive.open("content.xml") as part:
        for _, element in iterparse(part):
            if element.tag == f"{_TABLE}table-row":
                rows = range(row, row + _count(element, f"{_TABLE}number-rows-repeated"))
                _survey_rows(survey, element, rows)
                row = rows.stop
                element.clear()
            elif element.tag == f"{_TABLE}table":
                name = element.get(f"{_TABLE}name", "")
                if surveys.setdefault(name, survey) is not survey:
                    raise ValueError("Two sheets share one name.")
                check_size(list(surveys.values()))
                survey, row = Survey(), 0
                element.clear()
    return surveys


def _survey_rows(survey: Survey, cells: Element, rows: range) -> None:
    """One element can stand for many equal rows, and one within it for many equal cells."""
    columns = range(0)
    for cell in cells:
        start = columns.stop
        columns = range(start, start + _count(cell, f"{_TABLE}number-columns-repeated"))
        height = _count(cell, f"{_TABLE}number-rows-spanned")
        width = _count(cell, f"{_TABLE}number-columns-spanned")
        if height * width > 1:
            survey.merged.append((rows.start, start, rows.start + height - 1, start + width - 1))
        kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
        text = "\n".join("".join(line.itertext()) for line in cell.findall(f"{_TEXT}p"))
        if not (kind or formula or text or cell.get(f"{_OFFICE}value")):
            continue
        survey.extend_to(rows[-1], columns[-1])
        survey.values += 1
        if (repeats := len(rows) * len(columns)) > 1:
            input_limits.EMPTY_SPACE.check(survey.empty_space())
        spaces = sum(_count(space, f"{_TEXT}c") for space in cell.iter(f"{_TEXT}s"))
        stored = len(cell.get(f"{_OFFICE}string-value", "")) + len(formula or "")
        survey.characters += repeats * (len(text) + spaces + stored)
        if error := _error(cell, kind, formula, text):
            survey.errors.update(dict.fromkeys(product(rows, columns), error))
        elif kind == "percentage":
            survey.percentages.extend(product(rows, columns))


def _error(cell: Element, kind: str | None, formula: str | None, text: str) -> str:
    """The text to stand in the cell, where its stored value is missing or misleads."""
    if formula and _ERROR.fullmatch(text):
        return text
    if formula and not kind and cell.find(f"{_TEXT}p") is None:
        return NOT_CALCULATED
    if kind in ("float", "percentage", "currency") and cell.get(f"{_OFFICE}value") is None:
        return text or NOT_CALCULATED
    return "" if kind else text


def _count(element: Element, attribute: str) -> int:
    count = int(element.get(attribute, 1))
    if count < 1:
        raise ValueError("A count is below one.")
    return count

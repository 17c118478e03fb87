"""Many tests at a glance: a row for each job, as a workbook, a CSV file and a page.

Jinja and XlsxWriter are imported on first use, so that making rows costs a worker nothing.
"""

from collections.abc import Iterable

from dutypoint.register.row import Row

__all__ = ["Row", "register_files"]


def register_files(rows: Iterable[Row]) -> dict[str, bytes]:
    """The register's files by name. The same rows, in any order, always give the same bytes."""
    from dutypoint.register.delimited import delimited
    from dutypoint.register.page import page
    from dutypoint.register.pump_types import PumpTypes
    from dutypoint.register.table import Table
    from dutypoint.register.workbook import workbook

    table = Table(rows)
    types = PumpTypes(table.rows)
    return {
        "register.xlsx": workbook(table, types),
        "register.csv": delimited(table),
        "register.html": page(table, types),
    }

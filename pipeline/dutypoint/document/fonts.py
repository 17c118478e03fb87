"""The typeface embedded in PDF reports.

The fonts built into PDF lack most Greek letters and mathematical signs, and users' names
come in many scripts. FiraGO covers them, and installs as a Python package.
"""

from functools import cache
from io import BytesIO

import pymupdf_fonts
from reportlab.pdfbase.pdfmetrics import registerFont, registerFontFamily
from reportlab.pdfbase.ttfonts import TTFont

REGULAR = "FiraGO"
BOLD = "FiraGO-Bold"


@cache
def register_fonts() -> None:
    """Make `REGULAR` and `BOLD` known to ReportLab, as one family so that `<b>` works."""
    for name, code in ((REGULAR, "figo"), (BOLD, "figbo")):
        registerFont(TTFont(name, BytesIO(pymupdf_fonts.myfont(code))))
    registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD, italic=REGULAR, boldItalic=BOLD)

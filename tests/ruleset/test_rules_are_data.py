import re
from io import BytesIO

import pymupdf_fonts
from reportlab.pdfbase.ttfonts import TTFont

from support import ROOT

STANDARD = re.compile(
    r"9137|9906|5120|10572|17025|\b(?:IS|ISO|API|ASME|ANSI|BS|EN)[ :_-]*\d|(?i:aiche|api[ _-]?610)"
    r"|Pump Centre|695/27"
)


def test_no_python_names_a_standard():
    sources = sorted((ROOT / "pipeline").rglob("*.py"))
    mentions = [
        f"{path.relative_to(ROOT)}:{number}: {line.strip()}"
        for path in sources
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), start=1)
        if STANDARD.search(line)
    ]
    assert sources
    assert mentions == []


def test_the_report_font_has_every_character_of_the_rules_and_the_wording():
    face = TTFont("face", BytesIO(pymupdf_fonts.myfont("figo"))).face
    lacking = {
        (path.name, character)
        for folder in ("standards", "rules", "report_templates")
        for path in (ROOT / folder).rglob("*.yaml")
        for character in set(re.sub("(?m)^ *#.*", "", path.read_text(encoding="utf-8")))
        if not character.isascii() and ord(character) not in face.charToGlyph
    }
    assert lacking == set()

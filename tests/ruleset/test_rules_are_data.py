import re

from support import ROOT

STANDARD = re.compile(
    r"9137|9906|5120|10572|\b(?:IS|ISO|API|ASME|ANSI|BS|EN)[ :_-]*\d|(?i:aiche|api[ _-]?610)"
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

"""A document as one HTML page."""

from functools import cache

from jinja2 import FunctionLoader, StrictUndefined, Template
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from dutypoint.document import charts, templates
from dutypoint.document.model import Document, Figure, inlines

_CHART_WIDTH = 560


def render(document: Document) -> str:
    return _page().render(document=document, style=templates.style(), words=templates.wording())


@cache
def _page() -> Template:
    environment = SandboxedEnvironment(
        loader=FunctionLoader(templates.read),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(inlines=inlines, svg=_svg, kind=_kind)
    return environment.get_template("report.html.j2")


def _svg(figure: Figure) -> Markup:
    drawing = charts.draw(figure.plot, figure.display, _CHART_WIDTH, figure.height)
    return Markup(charts.to_svg(drawing, figure.caption))


def _kind(part: object) -> str:
    """The name of a block's or an inline's class, which the sandbox hides from templates."""
    return type(part).__name__

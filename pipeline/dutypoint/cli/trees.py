"""A finding's tree in the terminal."""

from dutypoint.cli.terminal import hang
from dutypoint.document.model import Node, Span, inlines, linear

_STYLES = {"good": "pass", "bad": "fail", "open": "undetermined"}


def print_tree(node: Node, lead: str = "", margin: str = "") -> None:
    """`lead` starts the node's first line, and `margin` every later line of its branch."""
    number = f"[{node.step}] " if node.step else ""
    text = ": ".join(filter(None, (node.label, linear(node.text))))
    within = margin + ("│ " if node.children else "  ")
    hang(lead, number + text, _style(node), margin=within)
    for note in node.notes:
        hang(within, note, margin=within)
    for index, child in enumerate(node.children, 1):
        fork, rest = ("└─", "  ") if index == len(node.children) else ("├─", "│ ")
        print_tree(child, f"{margin}{fork} ", f"{margin}{rest} ")


def _style(node: Node) -> str:
    """That of its outcome, or of a doubt."""
    tones = (part.style for part in inlines(node.text) if isinstance(part, Span))
    return next((_STYLES[tone] for tone in tones if tone in _STYLES), "")

"""The files of a rule set as one YAML stream, which splits again into the same bytes."""

import re
from collections.abc import Mapping
from urllib.parse import quote, unquote

_MARK = b"--- # file: "
_OPENING = re.compile(rb"(?:\A|\n)" + _MARK + rb"([^\n]*)\n")
_LOOKALIKE = re.compile(rb"^(#*" + _MARK + rb")", re.MULTILINE)
_ESCAPED = re.compile(rb"^#(#*" + _MARK + rb")", re.MULTILINE)


def joined(files: Mapping[str, bytes]) -> bytes:
    """A line of a file that looks like the opening of another gains a leading "#"."""
    return b"\n".join(
        b"%s%s\n%s" % (_MARK, quote(name).encode("ascii"), _LOOKALIKE.sub(rb"#\1", content))
        for name, content in files.items()
    )


def split(stream: bytes) -> dict[str, bytes]:
    _, *parts = _OPENING.split(stream)
    return {
        unquote(name): _ESCAPED.sub(rb"\1", content)
        for name, content in zip(parts[::2], parts[1::2], strict=True)
    }

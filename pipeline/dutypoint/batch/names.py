"""Names of output folders that no file system confuses, and that stay from run to run."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from pathlib import Path

_LONGEST = 60
_TAG_DIGITS = 10
_UNSAFE = re.compile(r"^\W|[^\w .,+&()-]|[ .]$")
_RESERVED = re.compile(
    r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?"
    r"|superseded|register\.(csv|xlsx|html)|report\.(pdf|html)|result\.json"
)


def output_names(names: Collection[str], parent: Path) -> dict[str, str]:
    """For the entries of one folder, or the serials of one export, whose output goes in `parent`.

    A name is kept if it is safe and has no twin in another case. Otherwise it is tagged with a
    digest of itself. Whichever form is in `parent` already stays, so a newcomer moves nothing.
    """
    present = _listing(parent)
    twins = Counter(map(_folded, {*names, *present}))

    def choose(name: str) -> str:
        tagged = _tagged(name)
        is_free = name in present or twins[_folded(name)] == 1
        return name if is_free and _is_safe(name) and tagged not in present else tagged

    return {name: choose(name) for name in names}


def _listing(folder: Path) -> set[str]:
    try:
        return {path.name for path in folder.iterdir()}
    except OSError:
        return set()


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).upper().casefold()


def _is_safe(name: str) -> bool:
    return name == _cleaned(name) and not _RESERVED.fullmatch(_folded(name))


def _cleaned(name: str) -> str:
    return _UNSAFE.sub("_", name[:_LONGEST])


def _tagged(name: str) -> str:
    """No safe name has a tilde. Windows takes "CON.x" for a device too, so the dots go."""
    digest = hashlib.sha256(name.encode(errors="surrogatepass")).hexdigest()
    return f"{_cleaned(name).replace('.', '_')}~{digest[:_TAG_DIGITS]}"

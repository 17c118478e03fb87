"""The words of test beds, from words.yaml."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import TypeAlias

from dutypoint.ingest.columns import COLUMNS
from dutypoint.textfiles.yamlfile import load_yaml

Phrase: TypeAlias = frozenset[str]
"""Words, in any order."""


@dataclass(frozen=True, slots=True)
class Words:
    names: Mapping[Phrase, tuple[str, ...]]
    row_numbers: frozenset[Phrase]
    serials: frozenset[Phrase]
    abbreviations: Mapping[str, str]
    units: Mapping[Phrase, str]
    fillers: Phrase
    others: Phrase
    groups: Phrase
    no_reading: frozenset[str]
    statistics: Phrase
    doubtful_rows: frozenset[Phrase]


@cache
def words() -> Words:
    data = load_yaml(files(__package__).joinpath("words.yaml").read_bytes(), "words.yaml")

    def listed(key: str) -> frozenset[str]:
        return frozenset(data[key].split(", "))

    def phrases(text: str) -> frozenset[Phrase]:
        return frozenset(frozenset(item.split()) for item in text.split(", "))

    names: dict[Phrase, tuple[str, ...]] = {}
    for name in ("point", "series", *COLUMNS):
        own = name.replace("_", " ")
        for known in sorted(phrases(f"{own}, {data['names'].get(name, own)}"), key=sorted):
            names[known] = (*names.get(known, ()), name)
    return Words(
        names,
        phrases(data["row_numbers"]),
        phrases(data["serials"]),
        data["abbreviations"],
        {frozenset(text.split()): unit for text, unit in data["units"].items()},
        listed("fillers"),
        listed("others"),
        listed("groups"),
        listed("no_reading"),
        listed("statistics"),
        phrases(data["doubtful_rows"]),
    )


def split_words(text: str) -> list[str]:
    """In lower case and spelt out.

    >>> split_words("Suct. Press"), split_words("FlowRate"), split_words("P₁")
    (['suction', 'pressure'], ['flow', 'rate'], ['p1'])
    """
    plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", unicodedata.normalize("NFKC", text))
    found = re.findall(r"[^\W_]+", plain.casefold().replace("#", " no "))
    return [words().abbreviations.get(word, word) for word in found]

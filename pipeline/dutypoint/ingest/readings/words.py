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

_DOTTED = re.compile(r"\b[A-Za-z](?:\.[A-Za-z]\b)+")


@dataclass(frozen=True, slots=True)
class Words:
    names: Mapping[Phrase, tuple[str, ...]]
    at_motor: frozenset[Phrase]
    """Those of the names that are read at the motor."""
    row_numbers: frozenset[Phrase]
    serials: frozenset[Phrase]
    spelt_out: Mapping[str, str]
    """Abbreviations and German words, in plain English."""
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
    at_motor = {key: (name,) for name, text in data["at_motor"].items() for key in phrases(text)}
    german = {word: meant for meant, text in data["german"].items() for word in text.split(", ")}
    return Words(
        names | at_motor,
        frozenset(at_motor),
        phrases(data["row_numbers"]),
        phrases(data["serials"]),
        {word.casefold(): meant for word, meant in (data["abbreviations"] | german).items()},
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

    >>> split_words("Suct. Press"), split_words("FlowRate"), split_words("B.H.P.")
    (['suction', 'pressure'], ['flow', 'rate'], ['bhp'])
    """
    plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", unicodedata.normalize("NFKC", text))
    plain = _DOTTED.sub(lambda letters: f"{letters[0].replace('.', '')} ", plain)
    found = re.findall(r"[^\W_]+", plain.casefold().replace("#", " no "))
    return [part for word in found for part in words().spelt_out.get(word, word).split()]

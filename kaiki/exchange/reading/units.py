"""The units that headings, titles and cells name."""

import re

from kaiki.records.spelling import narrow

_WEIGHTS = {"g": 1.0, "kg": 1000.0, "lb": 453.59237}
# For each column's unit, how many of it make one of the units that a file may use.
FACTORS: dict[str, dict[str, float]] = {
    "fish": {"1": 1, "100": 100, "1000": 1e3, "10000": 1e4, "100000": 1e5, "1000000": 1e6, "100000000": 1e8},
    "cm": {"cm": 1, "mm": 0.1, "m": 100, "in": 2.54},
    "km": {"km": 1, "m": 0.001, "mi": 1.609344},
    "g": _WEIGHTS,
    "kg": {unit: grams / 1000 for unit, grams in _WEIGHTS.items()},
}
_ENDS = r"(?:尾|匹|(?=\))|$)"
_MULTIPLES = {
    "100000000": f"億{_ENDS}",
    "1000000": rf"(?:百|100)万{_ENDS}|(?:in )?millions?(?: of fish)?|[x×] ?1,?000,?000",
    "100000": f"(?:十|10)万{_ENDS}",
    "10000": f"万{_ENDS}",
    "1000": rf"千{_ENDS}|(?:in )?thousands?(?: of fish)?|[x×] ?1,?000|1,?000(?:'?s|尾| fish|(?=\)))|'?000'?s",
    "100": r"百尾|(?:in )?hundreds",
    "1": r"(?<=[(:は ])尾(?![数叉])|\(fish\)",
}
_MULTIPLE = re.compile("|".join(f"(?P<times{factor}>{pattern})" for factor, pattern in _MULTIPLES.items()))
_MEASURE = re.compile(r"(?<![a-z])(mm|cm|km|kg|g|m|lb|mi|in)(?:s|ch|ches|les)?\.?\s*(?:[)\]]|$)")
_AFTER_NUMBER = re.compile(r"(.*\d) ?(mm|cm|km|kg|g|m|(?:百万|万|千)?[尾匹]|百万|万|千|回目?|歳魚?|才魚?|年魚)")


def unit_named(text: str, base: str) -> str | None:
    plain = narrow(text).lower()
    if base == "fish":
        found = _MULTIPLE.search(plain)
        return found.lastgroup.removeprefix("times") if found and found.lastgroup else None
    return next((unit for unit in _MEASURE.findall(plain) if unit in FACTORS[base]), None)


def without_unit(heading: str) -> str:
    plain = heading.lower()
    # "Marked in" is not in inches.
    return plain if plain.endswith(" in") else _MEASURE.sub("", _MULTIPLE.sub("", plain))


def split_unit(text: str, base: str) -> tuple[str, float | None]:
    """The number in a cell such as "452 mm", and the factor of its own unit if it has one."""
    if found := _AFTER_NUMBER.fullmatch(text.lower()):
        number, suffix = found.groups()
        if base and (unit := unit_named(f"({suffix})", base)):
            return number, FACTORS[base][unit]
        if not base and suffix[0] in "尾匹回歳才年":
            return number, None
    return text, None

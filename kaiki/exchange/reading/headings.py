"""What a column's heading says about it."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from kaiki.exchange.kinds import KINDS
from kaiki.exchange.reading.counts import part_headings
from kaiki.exchange.reading.units import without_unit
from kaiki.records.spelling import narrow, word_key
from kaiki.surveys.vocabulary import HEADINGS

MAX_AGE = 12
_BRACKETS = re.compile(r"[(\[【〔].*?[)\]】〕]")
_NOISE = re.compile(r"[^\w%♂♀]|_")
_AGE = re.compile(r"(?:sum of |returns? |total |年齢)?(?:age|a|r|x)?[ _.-]*(\d{1,2})(?:[._](\d))? ?(.*)")
_AGE_ENDING = re.compile(r"(?:(?:年|歳|才)魚?|(?:yrs?|y|years?)(?:olds?)?|yo)?(?:来遊|回帰)?(?:尾?数|returns?)?")
_SHARE = re.compile(r"%|percent|proportion|share|ratio\b|\brate|率|割合|組成比|構成比|比率")
_KANJI_DIGITS = str.maketrans("一二三四五六七八九", "123456789")

_YEAR = ("year", "yr", "年", "年度", "西暦", "和暦", "年次")
_BROOD = ("brood year", "brood", "by", "brood yr", "year class", "cohort", "年級", "年級群", "採卵年度", "採卵年")
_RELEASED = (
    *("released", "release", "releases", "total released", "fry released", "number released", "pred hat releases"),
    *("hatchery releases", "放流数", "放流尾数", "稚魚放流数", "稚魚放流尾数", "放流"),
)
_SYNONYMS = {
    "river": ("stream", "river name", "河川名", "川", "調査河川"),
    "species": ("stock species", "種", "種名"),
    "season": _YEAR,
    "date": ("survey date", "sampling date", "月日", "年月日", "調査日", "調査年月日", "採捕日", "捕獲日"),
    "reach": ("section", "調査区間", "区間名"),
    "stock": ("stock name", "population", "site", "river", "hatchery", "河川", "河川名", "ふ化場", "地区", "系群名"),
    "notes": ("note", "comment", "comments", "remarks", "メモ"),
    "crew": ("observer", "observers", "担当者", "記録者"),
    "count": (
        *("fish", "number", "no of fish", "数", "匹数", "捕獲数", "採捕数", "捕獲尾数", "採捕尾数"),
        *("確認数", "確認尾数"),
    ),
    "fork_length": ("length",),
    "tag_code": ("tag number", "tag id", "タグNo"),
    "occasion": ("pass", "回", "回次", "採捕回"),
    "group": ("群",),
    "place": ("location", "recapture place"),
    "age": ("age class", "total age", "年令", "年魚"),
    "return_year": ("run year", "return yr", "run yr", "season", "回帰年", "来遊年度", "来遊年", "漁期", "捕獲年度"),
    "returns": (
        *("return", "run", "run size", "abundance", "escapement", "terminal run", "count", "fish", "number", "n"),
        *("average escapement", "average terminal run", "average production"),
        *("来遊尾数", "回帰数", "回帰尾数", "尾数"),
    ),
    "brood_year": _BROOD,
    "released": _RELEASED,
}
# Meanings of one kind alone, some of which are no column of its clean table.
_BY_KIND: dict[str, dict[str, tuple[str, ...]]] = {
    "returns": {
        "year": _YEAR,
        "brood_year": _BROOD,
        "released": _RELEASED,
        "total": (
            *("total", "sum", "all ages", "total return", "total returns", "total returned", "total run", "recruits"),
            *("grand total", "計", "合計", "総計", "総数"),
            *("来遊数計", "来遊数合計", "来遊計", "来遊合計", "総来遊数", "回帰数計", "回帰数合計", "総回帰数"),
        ),
        "coastal_catch": ("coastal catch", "沿岸漁獲数", "沿岸漁獲尾数", "沿岸漁獲", "沿岸来遊数"),
        "river_capture": ("river capture", "河川捕獲数", "河川捕獲尾数", "河川捕獲"),
    },
    "releases": {"year": (*_YEAR, "release year", "放流年", "放流年度"), "released": ("count", "fry", "尾数")},
    "samples": {"return_year": _YEAR},
    "recaptures": {"date": ("recapture date", "date of recapture", "再捕日", "再捕年月日")},
    "tagged_fish": {"date": ("release date", "放流年月日")},
    "marking": {"date": ("marking date", "標識日")},
    "recovery": {"date": ("recovery date", "再捕日")},
}


@dataclass(frozen=True)
class Match:
    meaning: str
    # One of our own names or titles, which outranks a synonym.
    is_own: bool = False
    # Several European ages may make up one total age.
    european: str = ""


def heading_key(text: str) -> str:
    return _NOISE.sub("", word_key(text))


def match_heading(parts: tuple[str, ...], kind: str) -> Match | None:
    """`parts` are a column's heading cells, from the top down."""
    matches = [match_cell(text, kind) for text in ("".join(parts), *reversed(parts))]
    match = next(filter(None, matches), None)
    is_share = match and not match.is_own and _SHARE.search(narrow(" ".join(parts)).lower())
    return None if is_share else match


@lru_cache(maxsize=4096)
def match_cell(text: str, kind: str) -> Match | None:
    if not text or len(text) > 80:
        return None
    known = _known_headings(kind)
    bare = without_unit(_BRACKETS.sub("", narrow(text)))
    if match := known.get(heading_key(text)) or known.get(heading_key(bare)):
        return match
    if kind == "returns" and (age := read_age(bare)):
        return Match(f"age_{age[0]}", european=age[1])
    return None


def read_age(text: str) -> tuple[int, str] | None:
    """The total age, and the European age if it was written as one."""
    found = _AGE.fullmatch(narrow(text).lower().translate(_KANJI_DIGITS).replace(",", ".").strip())
    if not found or not _AGE_ENDING.fullmatch(re.sub(r"[ _-]", "", found[3])):
        return None
    in_river, at_sea = int(found[1]), int(found[2] or 0)
    age = in_river + at_sea + 1 if at_sea else in_river
    return (age, f"{in_river}.{at_sea}" if at_sea else "") if 0 < age <= MAX_AGE else None


def are_own(texts: list[str], kind: str) -> bool:
    """Whether these are spelt exactly as in an export or a template."""
    spellings = ("name", "english", "japanese")
    return any(set(texts) <= {getattr(column, way) for column in KINDS[kind].columns} for way in spellings)


@cache
def _known_headings(kind: str) -> dict[str, Match]:
    known = {}
    columns = KINDS[kind].columns
    for column in columns:
        for text in (*HEADINGS.get(column.name, ()), *_SYNONYMS.get(column.name, ())):
            known[heading_key(text)] = Match(column.name)
    for meaning, texts in (part_headings(kind) | _BY_KIND.get(kind, {})).items():
        known.update({heading_key(text): Match(meaning) for text in texts})
    for column in columns:
        for text in (column.name, column.english, column.japanese):
            for spelling in (text, _BRACKETS.sub("", narrow(text))):
                known[heading_key(spelling)] = Match(column.name, is_own=True)
    return known

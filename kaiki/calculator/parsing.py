"""Bytes to JSON data, refusing whatever could be read in more than one way."""

import json
import math
import re
from collections import Counter
from typing import Any, NoReturn

from kaiki.estimation.methods.errors import Error, quote, refused

MAX_BYTES = 32_000_000
MAX_DEPTH = 32
_MAX_DIGITS = 100


class InvalidJson(ValueError):
    """The input as a whole cannot be read."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code

    def as_json(self) -> dict[str, Any]:
        return refused(Error("", self.code, str(self)))


def parse_json(data: bytes) -> Any:
    """Read UTF-8 or UTF-16, with or without a byte-order mark. Raises InvalidJson."""
    if len(data) > MAX_BYTES:
        raise InvalidJson("too_large", f"The input is larger than the {MAX_BYTES // 1_000_000} MB allowed.")
    text = _decode(data)
    if not text.strip():
        raise InvalidJson("invalid_json", "The input is empty. Give one request, or a list of requests, as JSON.")
    try:
        payload = json.loads(
            text, object_pairs_hook=_object, parse_constant=_constant, parse_float=_float, parse_int=_int
        )
    except json.JSONDecodeError as failure:
        place = f"line {failure.lineno}, column {failure.colno}"
        raise InvalidJson("invalid_json", f"This is not valid JSON at {place}: {_cause(failure)}.") from None
    except RecursionError:
        raise _too_deep() from None
    _inspect(payload, depth=0)
    return payload


def _decode(data: bytes) -> str:
    encoding = json.detect_encoding(data)
    try:
        # PowerShell can put its own byte-order mark in front of a file's.
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as failure:
        line = failure.object[: failure.start].count(b"\n") + 1
        message = f"Line {line} is not UTF-8 or UTF-16 text; it may be Shift JIS. Save the file as UTF-8."
        raise InvalidJson("invalid_encoding", message) from None


def _cause(failure: json.JSONDecodeError) -> str:
    before, after = failure.doc[: failure.pos].rstrip(), failure.doc[failure.pos :]
    if not after:
        return "the input ends too soon"
    # Python points at the bracket before 3.13, and at the comma from then on.
    if re.match(r",\s*[]}]", before[-1:] + after) or re.match(r",\s*[]}]", after):
        return "remove the comma before the closing bracket"
    if after.startswith(("//", "/*", "#")):
        return "JSON has no comments"
    return f"{failure.msg.removesuffix(' at').lower()}, found {after.splitlines()[0][:20]!r}"


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        _check_text(key)
        raise InvalidJson("duplicate_key", f"The key {quote(key)} appears more than once in one object.")
    return members


def _constant(word: str) -> NoReturn:
    raise InvalidJson("invalid_json", f"{word} is not a number in JSON. Write null for a missing value.")


def _float(digits: str) -> float:
    if not math.isfinite(number := float(digits)):
        raise _too_long(digits)
    return number


def _int(digits: str) -> int:
    if len(digits) > _MAX_DIGITS:
        raise _too_long(digits)
    return int(digits)


def _too_long(digits: str) -> InvalidJson:
    return InvalidJson("invalid_json", f"The number {quote(digits)} is too large to read.")


def _too_deep() -> InvalidJson:
    return InvalidJson("too_deep", f"Lists and objects are nested more than {MAX_DEPTH} deep.")


def _inspect(node: object, depth: int) -> None:
    if isinstance(node, str):
        _check_text(node)
    elif isinstance(node, dict | list):
        if depth >= MAX_DEPTH:
            raise _too_deep()
        for child in [*node, *node.values()] if isinstance(node, dict) else node:
            _inspect(child, depth + 1)


def _check_text(text: str) -> None:
    # An escape such as \ud800 parses, but could not be written back out as UTF-8.
    try:
        text.encode()
    except UnicodeEncodeError:
        raise InvalidJson("invalid_encoding", f"The text {text[:40]!a} holds half of a character.") from None

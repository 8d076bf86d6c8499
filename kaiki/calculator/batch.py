"""Run one request or a list of them."""

import logging
import math
import time
from collections.abc import Mapping
from typing import Any

from kaiki.calculator.parsing import InvalidJson, parse_json
from kaiki.calculator.registry import METHODS
from kaiki.estimation.methods.errors import Error, quote, refused

__all__ = ["MAX_REQUESTS", "InvalidJson", "calculate", "parse_json"]

MAX_REQUESTS = 5_000

logger = logging.getLogger(__name__)


def calculate(payload: object, *, seconds: float = math.inf) -> tuple[dict[str, Any] | list[dict[str, Any]], bool]:
    """Answer a request with a result and a list with a list, and say whether all went without errors.

    Requests of a list that have not begun within `seconds` are refused.
    """
    if not isinstance(payload, list):
        result = _answer(payload)
        return result, "errors" not in result
    if len(payload) > MAX_REQUESTS:
        message = f"The list holds {len(payload):,} requests: the most allowed is {MAX_REQUESTS:,}."
        return refused(Error("", "too_many_requests", message)), False
    deadline = time.monotonic() + seconds
    results = [_answer(request) if time.monotonic() < deadline else _out_of_time(seconds) for request in payload]
    return results, not any("errors" in result for result in results)


def _out_of_time(seconds: float) -> dict[str, Any]:
    message = f"The list used up its {seconds:g} seconds before this request. Send it again in a shorter list."
    return refused(Error("", "out_of_time", message))


def _answer(request: object) -> dict[str, Any]:
    if not isinstance(request, Mapping):
        return refused(Error("", "wrong_type", f"A request must be an object, not {quote(request)}."))
    choices = ", ".join(METHODS)
    if "method" not in request:
        return refused(Error("method", "required", f'"method" is required. Use one of: {choices}.'))
    name = request["method"]
    if not isinstance(name, str) or name not in METHODS:
        return refused(Error("method", "unknown_method", f"{quote(name)} is not a method. Use one of: {choices}."))
    try:
        return METHODS[name].run(request)
    except Exception:
        # A fault in one method must not cost the rest of a batch their answers.
        logger.exception("The %s method failed", name)
        return refused(Error("", "internal_error", f"The {name} method failed on this request. The fault is Kaiki's."))

"""`kaiki calc`: requests from a file or standard input, results on standard output."""

import codecs
import json
import sys

from kaiki.calculator.batch import calculate
from kaiki.calculator.parsing import MAX_BYTES, InvalidJson, parse_json
from kaiki.calculator.source import read_source
from kaiki.estimation.methods.errors import Error, refused


def run(path: str) -> int:
    """Print the answer to the requests in a file (`-` for standard input), and return the exit status."""
    try:
        answer, ok = calculate(parse_json(read_source(path, MAX_BYTES)))
    except OSError as failure:
        message = f"Cannot read {path!r}: {failure.strerror or failure}."
        answer, ok = refused(Error("", "unreadable_file", message)), False
    except InvalidJson as failure:
        answer, ok = failure.as_json(), False
    _print(answer)
    return 0 if ok else 1


def _print(answer: object) -> None:
    # JSON is UTF-8. On any other console, escapes keep Japanese labels intact.
    utf8 = codecs.lookup(sys.stdout.encoding or "ascii").name == "utf-8"
    print(json.dumps(answer, indent=2, allow_nan=False, ensure_ascii=not utf8))

"""A command's input: a file, or standard input."""

import sys
from pathlib import Path


def read_source(path: str, limit: int) -> bytes:
    """`-` is standard input. It stops one byte over the limit, which is enough for the caller to refuse it."""
    if path == "-":
        return sys.stdin.buffer.read(limit + 1)
    with Path(path).open("rb") as file:
        return file.read(limit + 1)

"""Failures that an operator can put right."""

from collections.abc import Iterator
from contextlib import contextmanager


class CommandError(Exception):
    """Its message is one line that says what to do and holds no secret."""


@contextmanager
def failures_as_one_line() -> Iterator[None]:
    """Exit with status 1 and no traceback. OSError covers a full disk and a folder that is not ours."""
    try:
        yield
    except (CommandError, OSError) as error:
        raise SystemExit(f"kaiki: {error}") from None

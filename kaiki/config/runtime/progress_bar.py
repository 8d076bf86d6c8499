"""A progress bar for commands."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO

WIDTH = 30


@contextmanager
def progress_bar(total: int, stream: TextIO) -> Iterator[Callable[[int], None]]:
    """Yields a function that counts work as done. A terminal's line is redrawn; a log gets a line for each tenth."""
    done, in_place = 0, stream.isatty()

    def advance(count: int) -> None:
        nonlocal done
        before, done = done, done + count
        line = f"[{'#' * (WIDTH * done // total):<{WIDTH}}] {done:,} / {total:,}"
        if in_place:
            print(f"\r{line}", end="", file=stream, flush=True)
        elif 10 * done // total > 10 * before // total:
            print(line, file=stream, flush=True)

    try:
        yield advance
    finally:
        if in_place and done:
            print(file=stream)

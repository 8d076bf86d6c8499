"""Telling other requests how far an import has come."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from django.db import DEFAULT_DB_ALIAS, connections

from kaiki.exchange.models import Progress

EVERY_SECONDS = 0.5
TABLE = Progress._meta.db_table


@contextmanager
def reporting(user_id: int, total: int) -> Iterator[Callable[[int], None]]:
    """Yields a function that counts lines as done. It writes outside the import's transaction."""
    done, due = 0, time.monotonic() + EVERY_SECONDS
    with closing(connections.create_connection(DEFAULT_DB_ALIAS)) as aside:

        def advance(lines: int) -> None:
            nonlocal done, due
            done += lines
            if time.monotonic() >= due:
                due = time.monotonic() + EVERY_SECONDS
                with aside.cursor() as cursor:
                    cursor.execute(
                        f"INSERT INTO {TABLE} (user_id, done, total) VALUES (%s, %s, %s) "
                        "ON CONFLICT (user_id) DO UPDATE SET done = excluded.done, total = excluded.total",
                        [user_id, min(done, total), total],
                    )

        try:
            yield advance
        finally:
            if aside.connection is not None:
                with aside.cursor() as cursor:
                    cursor.execute(f"DELETE FROM {TABLE} WHERE user_id = %s", [user_id])

"""Let one process at a time change the schema, on whatever machine it runs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

import psycopg

from kaiki.config.runtime.database_url import connect

LOCK_KEY = int.from_bytes(b"kaiki")


@contextmanager
def migration_lock() -> Iterator[psycopg.Connection]:
    # The lock ends with this connection, which is not Django's to close or reuse.
    with connect(os.environ["DATABASE_URL"]) as connection:
        connection.execute("SELECT pg_advisory_lock(%s)", [LOCK_KEY])
        yield connection

"""Connect to the database that a URL names, and say plainly when it will not do."""

from urllib.parse import urlsplit

import dj_database_url
import psycopg

from kaiki.config.runtime.errors import CommandError

OLDEST_MAJOR_VERSION = 15
EXAMPLE = "postgresql://USER:PASSWORD@HOST:5432/NAME"


def connect(url: str) -> psycopg.Connection:
    settings = _parse(url)
    password = settings.get("PASSWORD")
    parameters = {
        "dbname": settings["NAME"],
        "user": settings.get("USER"),
        "password": password,
        "host": settings.get("HOST"),
        "port": settings.get("PORT"),
        "connect_timeout": 10,
        **(settings.get("OPTIONS") or {}),
    }
    try:
        conninfo = psycopg.conninfo.make_conninfo(**{key: str(value) for key, value in parameters.items() if value})
        return psycopg.connect(conninfo, autocommit=True)
    except psycopg.Error as error:
        reason = str(error).splitlines()[0]
        if password:
            reason = reason.replace(password, "***")
        raise CommandError(f"Cannot connect to the database in DATABASE_URL: {reason}") from None


def check_outside_database(url: str) -> None:
    with connect(url) as connection:
        major = connection.info.server_version // 10_000
        encoding = connection.info.parameter_status("server_encoding")
    if major < OLDEST_MAJOR_VERSION:
        raise CommandError(f"DATABASE_URL names PostgreSQL {major}; Kaiki needs {OLDEST_MAJOR_VERSION} or newer.")
    if encoding != "UTF8":
        raise CommandError(f"DATABASE_URL names a database encoded in {encoding}; Kaiki needs UTF8.")


def _parse(url: str) -> dj_database_url.DBConfig:
    """Read the URL as the settings will. No part of a bad one is quoted, since any part might be the password."""
    if not url.startswith(("postgresql://", "postgres://")):
        raise CommandError(f"DATABASE_URL must name a PostgreSQL database, as in {EXAMPLE}")
    malformed = CommandError(f"DATABASE_URL must look like {EXAMPLE}, with signs in the password percent-encoded.")
    try:
        settings = dj_database_url.parse(url)
    except ValueError:
        raise malformed from None
    if not settings.get("NAME") or "@" in urlsplit(url).path:
        raise malformed
    return settings

"""Telling from its migrations that data is newer than this program."""

from collections.abc import Iterable
from importlib.metadata import version

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from kaiki.config.runtime.errors import CommandError


def refuse_newer_database() -> None:
    refuse_newer(MigrationRecorder(connection).applied_migrations(), "The database was last used")


def refuse_newer(migrations: Iterable[tuple[str, str]], what_happened: str) -> None:
    ours = MigrationLoader(None).disk_migrations
    known = {*ours, *(replaced for migration in ours.values() for replaced in migration.replaces)}
    if unknown := sorted(set(migrations) - known):
        raise CommandError(
            f"{what_happened} by a newer Kaiki than this one, {version('kaiki')}, which does not know its migration "
            f"{'.'.join(unknown[0])}. Install the newer Kaiki, or restore a backup from before the upgrade."
        )

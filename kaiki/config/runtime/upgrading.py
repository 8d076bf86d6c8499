"""What comes before a migration."""

from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from kaiki.config.runtime.backups import back_up_before
from kaiki.config.runtime.data_folder import DataFolder
from kaiki.config.runtime.versions import refuse_newer_database


def prepare_to_migrate(folder: DataFolder) -> None:
    """Back up data that is about to change shape. The caller holds the migration lock."""
    refuse_newer_database()
    executor = MigrationExecutor(connection)
    if executor.loader.applied_migrations and executor.migration_plan(executor.loader.graph.leaf_nodes()):
        print(f"Upgrading the database. Its backup is {back_up_before('upgrade', folder)}", flush=True)

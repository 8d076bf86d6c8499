"""Fill in the environment variables that the settings read."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from kaiki.config.runtime.data_folder import DataFolder
from kaiki.config.runtime.database_url import check_outside_database
from kaiki.config.runtime.errors import CommandError
from kaiki.config.runtime.postgres import embedded_postgres
from kaiki.config.runtime.private_files import make_private_folder


@contextmanager
def configured(data_dir: Path | None = None) -> Iterator[None]:
    """Provide a secret key and a running database for the block, where the environment names none."""
    folder = DataFolder.locate(data_dir)
    with ExitStack() as stack:
        if url := os.environ.get("DATABASE_URL"):
            check_outside_database(url)
        else:
            make_private_folder(folder.path)
            url = stack.enter_context(embedded_postgres(folder.postgresql))
            stack.enter_context(_variable_set("DATABASE_URL", url))
        if not os.environ.get("KAIKI_SECRET_KEY"):
            stack.enter_context(_variable_set("KAIKI_SECRET_KEY", folder.secret_key()))
        yield


def require_existing_data(data_dir: Path | None = None) -> None:
    """Refuse where `configured` would begin a new installation, as it would on a mistyped path."""
    folder = DataFolder.locate(data_dir)
    if os.environ.get("DATABASE_URL"):
        found = bool(os.environ.get("KAIKI_SECRET_KEY")) or folder.secret_key_file.exists()
    else:
        found = folder.postgresql.exists()
    if not found:
        raise CommandError(f"There is no Kaiki data in {folder.path}. Check --data-dir, or run `kaiki serve` first.")


@contextmanager
def _variable_set(name: str, value: str) -> Iterator[None]:
    os.environ[name] = value
    try:
        yield
    finally:
        os.environ.pop(name, None)

"""Where Kaiki keeps what it must not lose, and what is in there."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import platformdirs
from filelock import FileLock, Timeout

from kaiki.config.runtime.errors import CommandError
from kaiki.config.runtime.private_files import kept_secret, make_private_folder


@dataclass(frozen=True)
class DataFolder:
    path: Path

    @classmethod
    def locate(cls, chosen: Path | None = None) -> Self:
        """The chosen folder, else KAIKI_DATA_DIR, else the platform's usual place. Nothing is created."""
        path = chosen or os.environ.get("KAIKI_DATA_DIR") or platformdirs.user_data_dir("kaiki", appauthor=False)
        return cls(Path(path).expanduser().resolve())

    @property
    def postgresql(self) -> Path:
        return self.path / "postgresql"

    @property
    def secret_key_file(self) -> Path:
        return self.path / "secret-key"

    @property
    def first_logins_file(self) -> Path:
        return self.path / "first-logins.json"

    @property
    def backups(self) -> Path:
        return self.path / "backups"

    @property
    def last_backup_file(self) -> Path:
        return self.path / "last-backup"

    def secret_key(self) -> str:
        with self._lock("secret-key.lock"):
            return kept_secret(self.secret_key_file)

    @contextmanager
    def claimed_for_serving(self) -> Iterator[None]:
        lock = self._lock("serve.lock")
        try:
            lock.acquire(blocking=False)
        except Timeout:
            raise CommandError(f"Kaiki is already serving {self.path}. Stop it, or give another --data-dir.") from None
        try:
            yield
        finally:
            lock.release()

    def _lock(self, name: str) -> FileLock:
        make_private_folder(self.path)
        return FileLock(self.path / name)

"""`kaiki backup`, and the backups that Kaiki makes and thins out by itself."""

from datetime import UTC, date, datetime
from pathlib import Path

from kaiki.config.runtime.data_folder import DataFolder
from kaiki.config.runtime.django_setup import django_ready
from kaiki.config.runtime.dumping import dump
from kaiki.config.runtime.environment import require_existing_data
from kaiki.config.runtime.errors import CommandError
from kaiki.config.runtime.migration_lock import migration_lock
from kaiki.config.runtime.private_files import make_private_folder, remove_drafts, write_private_file

DAYS_KEPT = 14
MONTHS_KEPT = 12
UPGRADES_KEPT = 5


def backup(file: Path, data_dir: Path | None, *, overwrite: bool) -> None:
    require_existing_data(data_dir)
    if not file.parent.is_dir():
        raise CommandError(f"There is no folder {file.parent}.")
    if file.exists() and not file.is_file():
        raise CommandError(f"{file} is not a file. Give a name for the backup, such as kaiki.zip.")
    if file.exists() and not overwrite:
        raise CommandError(f"{file} exists. Give another name, or --overwrite.")
    with django_ready(data_dir, any_version=True), migration_lock():
        _back_up(file, DataFolder.locate(data_dir))
    print(f"Backed up to {file}")


def back_up_daily(folder: DataFolder, today: date) -> None:
    """By date and not by age, so that a computer which is switched on each morning misses no day."""
    file = folder.backups / f"daily-{today}.zip"
    if not file.exists():
        make_private_folder(folder.backups)
        with migration_lock():
            remove_drafts(folder.backups, "*")
            _back_up(file, folder)
        thin_out(folder)


def back_up_before(event: str, folder: DataFolder) -> Path:
    """The caller holds the migration lock."""
    make_private_folder(folder.backups)
    file = folder.backups / f"before-{event}-{datetime.now(UTC):%Y-%m-%dT%H%M%S.%f}Z.zip"
    _back_up(file, folder)
    return file


def thin_out(folder: DataFolder) -> None:
    """By count and not by age, so that a long pause or a wrong clock never empties the folder."""
    daily = sorted(folder.backups.glob("daily-????-??-??.zip"))
    first_of_month = {file.name[: len("daily-YYYY-MM")]: file for file in reversed(daily)}
    upgrades = sorted(folder.backups.glob("before-upgrade-*Z.zip"))
    kept = {*daily[-DAYS_KEPT:], *sorted(first_of_month.values())[-MONTHS_KEPT:], *upgrades[-UPGRADES_KEPT:]}
    for file in {*daily, *upgrades} - kept:
        file.unlink(missing_ok=True)


def _back_up(file: Path, folder: DataFolder) -> None:
    began = datetime.now(UTC)
    try:
        dump(file)
    except OSError as error:
        raise CommandError(f"The backup {file} could not be written: {error.strerror or error}") from None
    make_private_folder(folder.path)
    write_private_file(folder.last_backup_file, began.isoformat())

"""Looking after the embedded database while serving: start it again if it dies, and back it up daily."""

import logging
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from urllib.parse import urlsplit

from django.db import connections
from django.utils import timezone

from kaiki.config.runtime.backups import back_up_daily
from kaiki.config.runtime.data_folder import DataFolder
from kaiki.config.runtime.postgres import revive

logger = logging.getLogger(__name__)

BACKUP_GRACE_SECONDS = 5


@contextmanager
def looking_after(folder: DataFolder) -> Iterator[None]:
    stopping = threading.Event()

    def start(name: str, chore: Callable[[], None], *, every: float, after_failure: float) -> threading.Thread:
        thread = threading.Thread(target=_repeat, args=(chore, every, after_failure, stopping), name=name, daemon=True)
        thread.start()
        return thread

    watch = start("Restarting the database", lambda: _keep_running(folder), every=1, after_failure=3)
    daily = start("The daily backup", lambda: back_up_daily(folder, timezone.localdate()), every=60, after_failure=900)
    try:
        yield
    finally:
        stopping.set()
        watch.join()  # Or it might start the database after we have stopped it.
        daily.join(BACKUP_GRACE_SECONDS)


def _repeat(chore: Callable[[], None], every: float, after_failure: float, stopping: threading.Event) -> None:
    is_failing = False
    while not stopping.is_set():
        try:
            chore()
            is_failing = False
        except Exception as error:
            if not is_failing and not stopping.is_set():
                logger.error("%s failed, and will be tried again: %s", threading.current_thread().name, error)
            is_failing = True
        stopping.wait(after_failure if is_failing else every)


def _keep_running(folder: DataFolder) -> None:
    url = urlsplit(os.environ["DATABASE_URL"])
    port = revive(folder.postgresql)
    if port != url.port:
        os.environ["DATABASE_URL"] = url._replace(netloc=f"{url.netloc.rpartition(':')[0]}:{port}").geturl()
        connections.settings["default"]["PORT"] = port  # Every thread's connection reads this one dictionary.
        logger.warning("The embedded database had stopped, and is running again.")

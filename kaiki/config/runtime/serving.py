"""`kaiki serve`: bring the database up to date and answer requests until told to stop."""

import os
import socket
from collections.abc import Mapping
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import Any

from django.core.management import call_command
from waitress.server import create_server

from kaiki.config.runtime import addresses
from kaiki.config.runtime.backups import thin_out
from kaiki.config.runtime.caretaker import looking_after
from kaiki.config.runtime.data_folder import DataFolder
from kaiki.config.runtime.django_setup import django_ready
from kaiki.config.runtime.first_logins import update_first_logins
from kaiki.config.runtime.migration_lock import migration_lock
from kaiki.config.runtime.signals import stop_signals_deferred
from kaiki.config.runtime.upgrading import prepare_to_migrate

MAX_BODY_BYTES = 52 * 1024 * 1024
THREADS = 8


def serve(*, host: str, port: int, data_dir: Path | None, demo: bool) -> None:
    folder = DataFolder.locate(data_dir)
    os.environ["KAIKI_DATA_DIR"] = str(folder.path)  # Pages look there for the time of the last backup.
    is_embedded = not os.environ.get("DATABASE_URL")
    # The folder and the port come first, so that a clash is reported before any slow work.
    with folder.claimed_for_serving(), addresses.listen(host, port) as listener:
        if not os.environ.get("KAIKI_ALLOWED_HOSTS"):
            os.environ["KAIKI_ALLOWED_HOSTS"] = ",".join(addresses.allowed_hosts(listener, host))
        with django_ready(folder.path):
            logins = _prepare_database(folder, demo=demo)
            server = _web_server(listener)
            # Once the address is out, a stop signal is a normal end, even before waitress is ready to catch it.
            with looking_after(folder) if is_embedded else nullcontext(), suppress(SystemExit):
                print(_announcement(addresses.urls(listener), folder, logins), flush=True)
                server.run()


def _prepare_database(folder: DataFolder, *, demo: bool) -> dict[str, str]:
    # Models cannot be imported until Django is set up.
    from kaiki.accounts.first_run import create_first_manager
    from kaiki.demo.load import load_demo

    with migration_lock():
        prepare_to_migrate(folder)
        call_command("migrate", interactive=False, verbosity=0)
        thin_out(folder)
        with stop_signals_deferred():  # A password must not be set and then lost.
            created = load_demo() if demo else create_first_manager()
            return update_first_logins(folder.first_logins_file, created)


def _web_server(listener: socket.socket) -> Any:
    from kaiki.config.wsgi import application

    proxy: dict[str, Any] = {}
    if os.environ.get("KAIKI_HTTPS") == "1":
        # Otherwise waitress drops these headers, and every visitor seems to be the proxy on plain HTTP.
        proxy = {"trusted_proxy": "*", "trusted_proxy_headers": {"x-forwarded-proto", "x-forwarded-for"}}
    return create_server(
        application, sockets=[listener], threads=THREADS, max_request_body_size=MAX_BODY_BYTES, ident="Kaiki", **proxy
    )


def _announcement(urls: list[str], folder: DataFolder, logins: Mapping[str, str]) -> str:
    lines = [f"Kaiki is running at {urls[0]}"]
    lines += [f"From other computers: {url}" for url in urls[1:]]
    lines.append(f"Data folder: {folder.path}")
    lines += [f"Log in as {username} with password {password}" for username, password in logins.items()]
    lines.append("Press Ctrl-C to stop.")
    return "\n".join(lines)

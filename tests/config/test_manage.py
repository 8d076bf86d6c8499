import socket
from contextlib import suppress

import pytest

from tests.config.processes import MANAGE, fetch, postmaster, run, started, wait_until

pytestmark = pytest.mark.process


@pytest.mark.parametrize("arguments", [["help"], ["--version"], ["migrate", "--help"]])
def test_help_and_version_start_no_database(tmp_path, arguments):
    assert run(*MANAGE, *arguments, KAIKI_DATA_DIR=tmp_path / "data").returncode == 0
    assert not (tmp_path / "data").exists()


def test_the_shell_sees_the_data_that_serve_made(data_dir, username):
    code = "from django.contrib.auth import get_user_model; print(get_user_model().objects.get().username)"
    assert run(*MANAGE, "shell", "--no-imports", "-c", code, KAIKI_DATA_DIR=data_dir).stdout == f"{username}\n"
    assert postmaster(data_dir / "postgresql") is None


def test_runserver_answers_and_takes_the_database_down_with_it(data_dir):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"

    def health():
        with suppress(OSError):
            return fetch(f"http://{address}/healthz")[0]

    with started(*MANAGE, "runserver", address, KAIKI_DATA_DIR=data_dir):
        assert wait_until(health) == 200
    assert postmaster(data_dir / "postgresql") is None


def test_test_hands_over_to_pytest():
    assert run(*MANAGE, "test", "--version").stdout.startswith("pytest ")

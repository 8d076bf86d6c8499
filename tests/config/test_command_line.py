import sys
from importlib.metadata import version

import pytest

from tests.config.processes import kaiki, run

pytestmark = pytest.mark.process


def test_version_is_that_of_the_package():
    assert kaiki("--version").stdout == f"kaiki {version('kaiki')}\n"


def test_an_impossible_port_is_a_usage_error():
    finished = kaiki("serve", "--port", "70000")
    assert finished.returncode == 2
    assert "0 to 65535" in finished.stderr


def test_calc_loads_no_django_and_touches_no_data_folder(tmp_path):
    requests = tmp_path / "requests.json"
    requests.write_text("[]")
    command = (sys.executable, "-X", "importtime", "-m", "kaiki", "calc", requests)
    finished = run(*command, KAIKI_DATA_DIR=tmp_path / "data")
    assert finished.stdout.strip() == "[]"
    imported = {line.rpartition("|")[2].strip() for line in finished.stderr.splitlines()}
    assert "kaiki.calculator.command" in imported
    assert not imported & {"django", "psycopg"}
    assert not (tmp_path / "data").exists()

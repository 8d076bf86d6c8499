import shutil

import pytest

from tests.config.processes import serving


@pytest.fixture(scope="package")
def first_start(tmp_path_factory):
    """A server that has been started once and stopped."""
    with serving(tmp_path_factory.mktemp("first") / "data") as server:
        pass
    return server


@pytest.fixture
def data_dir(first_start, tmp_path):
    """A migrated data folder. Copying one is much quicker than making one, and is how people move theirs."""
    return shutil.copytree(first_start.data_dir, tmp_path / "鮭の データ")


@pytest.fixture
def username(first_start):
    (name,) = first_start.logins
    return name

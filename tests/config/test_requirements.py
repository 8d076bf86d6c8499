import ast
import re
import sys
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.config.processes import CHECKOUT


def pins(name):
    return [line for line in (CHECKOUT / name).read_text().splitlines() if not line.startswith("#")]


def imported_packages():
    for source in (CHECKOUT / "kaiki").rglob("*.py"):
        for node in ast.walk(ast.parse(source.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                yield node.module.partition(".")[0]


@pytest.mark.parametrize("name", ["requirements.txt", "requirements-dev.txt"])
def test_pins_are_names_and_exact_versions_with_no_addresses(name):
    assert [pin for pin in pins(name) if not re.fullmatch(r"[\w-]+==[\w.]+( ; [^:/@]+)?", pin)] == []


def test_the_tests_run_on_the_versions_that_users_get():
    assert set(pins("requirements.txt")) <= set(pins("requirements-dev.txt"))


def test_the_product_imports_nothing_that_only_developers_install():
    pinned = {canonicalize_name(Requirement(pin).name) for pin in pins("requirements.txt")}
    provided = {
        package for package, names in packages_distributions().items() if pinned & set(map(canonicalize_name, names))
    }
    assert set(imported_packages()) - provided - sys.stdlib_module_names == {"kaiki"}

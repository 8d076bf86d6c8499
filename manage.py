#!/usr/bin/env python
"""Django's management commands. KAIKI_DATA_DIR or DATABASE_URL chooses the data."""

import os
import sys
from importlib.util import find_spec
from pathlib import Path


def main() -> None:
    if find_spec("django") is None:
        sys.exit("Django is not installed here. Run this as: scripts/venv-python manage.py")
    if sys.argv[1:2] == ["test"]:
        # Django's own runner would find none of the tests, and report success.
        if find_spec("pytest") is None:
            sys.exit("The tests need pytest. Run scripts/test, which installs it.")
        import pytest

        os.chdir(Path(__file__).parent)
        sys.exit(pytest.main(sys.argv[2:]))

    from kaiki.config.runtime.management import manage

    manage(sys.argv)


if __name__ == "__main__":
    main()

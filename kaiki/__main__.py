"""`python -m kaiki` is the kaiki command, for when it is not on the PATH."""

from kaiki.config.cli import main

if __name__ == "__main__":
    raise SystemExit(main())

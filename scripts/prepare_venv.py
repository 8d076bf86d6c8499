"""Make .venv match the pinned requirements, then become its Python. See scripts/venv-python."""

import fcntl
import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
VENV = CHECKOUT / ".venv"
PYTHON = VENV / "bin" / "python"
UNFINISHED = VENV / "kaiki-unfinished"
MADE_AT = VENV / "kaiki-checkout"


def main(arguments: list[str]) -> None:
    dev = arguments[:1] == ["--dev"]
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda got, _: sys.exit(128 + got))  # On its way out, subprocess ends pip too.
    try:
        with Path(__file__).open("rb") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)  # Two starts at once must not both install.
            prepare(CHECKOUT / ("requirements-dev.txt" if dev else "requirements.txt"))
    except subprocess.CalledProcessError:
        sys.exit("Setting up .venv failed, for the reason above. The next run will begin it afresh.")
    except OSError as error:
        sys.exit(f"Setting up .venv failed: {error}")
    os.execv(PYTHON, [str(PYTHON), *arguments[dev:]])


def prepare(requirements: Path) -> None:
    stamp = VENV / f"kaiki-{requirements.stem}"
    wanted = hashlib.sha256(requirements.read_bytes() + (CHECKOUT / "pyproject.toml").read_bytes()).digest()
    sound = is_sound()
    if sound and stamp.exists() and stamp.read_bytes() == wanted:
        return
    print("Setting up .venv. The first time, this takes a minute or two.", file=sys.stderr, flush=True)
    if not sound and VENV.exists():
        remove_venv()
    VENV.mkdir(exist_ok=True)
    UNFINISHED.touch()
    if not sound:
        run(Path(sys.executable).resolve(), "-m", "venv", VENV)
    install = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-deps")
    run(*install, "--requirement", requirements)
    run(*install, "--editable", CHECKOUT)
    make_checkout_link_relative()
    MADE_AT.write_bytes(bytes(CHECKOUT))
    stamp.write_bytes(wanted)
    UNFINISHED.unlink()


def is_sound() -> bool:
    """Whether .venv can be built on: it is whole, it has not been moved, and its Python is still there."""
    moved = MADE_AT.exists() and MADE_AT.read_bytes() != bytes(CHECKOUT)
    return PYTHON.exists() and not moved and not UNFINISHED.exists()


def remove_venv() -> None:
    PYTHON.unlink(missing_ok=True)  # First, so that a half-removed one is never taken for sound.
    shutil.rmtree(VENV)


def make_checkout_link_relative() -> None:
    """Python reads .pth files in the locale's encoding, and under LC_ALL=C a Japanese path stops it starting."""
    for link in VENV.glob("lib/python*/site-packages/*kaiki.pth"):
        link.write_text(os.path.relpath(CHECKOUT, link.parent.resolve()) + "\n", encoding="utf-8")


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL, stdout=sys.stderr)


if __name__ == "__main__":
    main(sys.argv[1:])

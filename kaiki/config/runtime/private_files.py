"""Folders and files that only their owner can read."""

import os
import secrets
import tempfile
from pathlib import Path


def make_private_folder(folder: Path) -> None:
    """Create the folder if it is missing. One that exists keeps its permissions."""
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)


def write_private_file(path: Path, text: str) -> None:
    """Replace the file in one step, so that a crash leaves the old text or the new."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}-")
    with os.fdopen(descriptor, "w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(descriptor)
    Path(draft).replace(path)


def kept_secret(path: Path) -> str:
    """The secret in this file, generated on first use. The caller holds a lock."""
    if not path.exists():
        write_private_file(path, secrets.token_urlsafe(48))
    return path.read_text(encoding="utf-8").strip()

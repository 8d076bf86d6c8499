"""Keep generated passwords until they are changed, since a console's first lines are easily lost."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from django.contrib.auth import get_user_model

from kaiki.config.runtime.private_files import write_private_file


def update_first_logins(file: Path, created: Mapping[str, str]) -> dict[str, str]:
    """Add the new log-ins, drop those whose password has changed, and return the passwords by username."""
    entries = _read(file)
    users = get_user_model()._default_manager.filter(username__in=[*entries, *created])
    # A digest of the stored hash is enough to see a change.
    fingerprints = {user.get_username(): hashlib.sha256(user.password.encode()).hexdigest() for user in users}
    entries |= {name: {"password": password, "fingerprint": fingerprints[name]} for name, password in created.items()}
    current = {name: entry for name, entry in entries.items() if entry["fingerprint"] == fingerprints.get(name)}
    if current:
        write_private_file(file, json.dumps(current, indent=2) + "\n")
    else:
        file.unlink(missing_ok=True)
    return {name: entry["password"] for name, entry in current.items()}


def _read(file: Path) -> dict[str, dict[str, str]]:
    try:
        return dict(json.loads(file.read_text(encoding="utf-8")))
    except (FileNotFoundError, ValueError):  # An emptied reminder is no reason not to start.
        return {}

"""API tokens. Only a hash is stored, so a token can be shown just once."""

import hashlib
import secrets
from datetime import timedelta

from django.utils import timezone

from kaiki.accounts.models import ApiToken, Organisation, User

# Noting every use would make each read a write.
USE_NOTED_EVERY = timedelta(minutes=1)


def issue_token(
    user: User,
    *,
    name: str,
    organisation: Organisation | None = None,
    days: int | None = None,
    is_read_only: bool = False,
) -> str:
    secret = f"kaiki_{secrets.token_urlsafe(32)}"
    ApiToken.objects.create(
        user=user,
        name=name,
        digest=_digest(secret),
        organisation=organisation,
        is_read_only=is_read_only,
        expires_at=timezone.now() + timedelta(days=days) if days else None,
    )
    return secret


def find_token(secret: str) -> ApiToken | None:
    """The token if it is valid, with its use noted and its user's roles narrowed to its organisation."""
    now = timezone.now()
    valid = ApiToken.objects.filter(digest=_digest(secret), user__is_active=True).exclude(expires_at__lte=now)
    token = valid.select_related("user").first()
    if token is None:
        return None
    if token.last_used_at is None or token.last_used_at < now - USE_NOTED_EVERY:
        valid.update(last_used_at=now)
    if token.organisation_id:
        token.user.roles = {key: role for key, role in token.user.roles.items() if key == token.organisation_id}
    return token


def _digest(secret: str) -> str:
    # 256 random bits need no slow hash.
    return hashlib.sha256(secret.encode()).hexdigest()

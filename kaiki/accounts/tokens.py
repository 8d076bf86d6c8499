"""API tokens. Only a hash is stored, so a token can be shown just once."""

import hashlib
import secrets

from kaiki.accounts.models import ApiToken, User


def issue_token(user: User, *, name: str) -> str:
    secret = f"kaiki_{secrets.token_urlsafe(32)}"
    ApiToken.objects.create(user=user, name=name, digest=_digest(secret))
    return secret


def find_token(secret: str) -> ApiToken | None:
    return ApiToken.objects.select_related("user").filter(digest=_digest(secret), user__is_active=True).first()


def _digest(secret: str) -> str:
    # 256 random bits need no slow hash.
    return hashlib.sha256(secret.encode()).hexdigest()

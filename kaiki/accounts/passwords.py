"""Generated passwords."""

from axes.utils import reset as forget_failed_logins
from django.utils.crypto import get_random_string

from kaiki.accounts.models import User

# People copy these by eye, so nothing that looks like something else: 0 and o, 1 and l.
ALPHABET = "abcdefghijkmnpqrstuvwxyz23456789"


def reset_password(user: User) -> str:
    """Give the user a new password of 80 random bits, and return it."""
    password = "-".join(get_random_string(4, ALPHABET) for _ in range(4))
    user.set_password(password)
    user.save()
    forget_failed_logins(username=user.username)
    return password

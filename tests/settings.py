"""The product's settings, with a database address that conftest.py fills in."""

from kaiki.config.settings import *  # noqa: F403

SECRET_KEY = "only for tests"
DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", "NAME": "kaiki"}}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Otherwise every test client would scan all static files first.
WHITENOISE_AUTOREFRESH = True

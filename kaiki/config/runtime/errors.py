"""The failure that an operator can put right."""


class CommandError(Exception):
    """Shown as one line with no traceback, so the message says what to do and holds no secret."""

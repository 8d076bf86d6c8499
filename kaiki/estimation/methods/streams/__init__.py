"""The number of fish in a reach, by repeated marking and by removal, after Miura, Shiraishi and Ishida."""

# Looking up a stored warning imports this package but not its modules.
from kaiki.estimation.methods.streams import notices

__all__ = ["notices"]

"""Estimates from coastal releases of tagged adults, after Hoshino."""

# Looking up a stored warning imports this package but not its modules.
from kaiki.estimation.methods.tagging import notices

__all__ = ["notices"]

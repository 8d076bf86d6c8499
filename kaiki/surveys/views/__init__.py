"""Pages for entering and checking field records."""

"""Everything that leaves Kaiki as a file."""

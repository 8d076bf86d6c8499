"""The demonstration organisation and its data."""

"""Statistics as pure functions, with no Django."""

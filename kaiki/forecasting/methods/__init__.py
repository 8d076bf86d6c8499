"""Brood tables and forecasts as pure functions, with no Django."""

"""Electrofishing surveys: their rules, API and entry pages."""

"""Coastal tag releases: their rules, API and entry pages."""

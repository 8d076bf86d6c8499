"""Kaiki: survey records and stock estimates for salmon hatcheries."""

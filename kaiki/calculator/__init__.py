"""Requests in, results out: what the calc command and the calculate endpoint run."""

"""What every kind of record shares: validated writes, history and the entry page."""

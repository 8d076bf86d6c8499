"""What partners read: published results as flat rows."""

"""Users, organisations, memberships and API tokens."""

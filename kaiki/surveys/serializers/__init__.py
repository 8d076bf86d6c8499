"""How each field record is read, validated and saved."""

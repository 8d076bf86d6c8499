"""Settings, URLs, the kaiki command and the embedded database."""

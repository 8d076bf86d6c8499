"""Field records: rivers, reaches, species, studies and their events."""

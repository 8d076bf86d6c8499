"""From a file as someone saved it to clean lines. It knows no models and no Django."""

"""Saving clean lines as records, through the same serializers as the entry pages."""

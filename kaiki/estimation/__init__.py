"""Reports: computed on save, stored, drawn and published."""

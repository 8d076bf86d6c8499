"""What every page shares: language, security headers and number formats."""

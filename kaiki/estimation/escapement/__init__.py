"""A mark-recapture study's reports: from its records to requests, and from the results to the dashboard."""

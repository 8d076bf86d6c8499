"""A stock's reports: from its cells to requests, and from the results to the dashboard."""

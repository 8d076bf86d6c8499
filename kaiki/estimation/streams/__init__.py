"""An electrofishing survey's report: from its records to the request, and from the result to the dashboard."""

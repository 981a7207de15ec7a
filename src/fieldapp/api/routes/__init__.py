"""One module for each group of routes. All are served under `/api/v1`."""

"""A server in a truck: its certificates, the page that gets them trusted, and its sync with the central server."""

"""A package, so that the browser stops when these tests end."""

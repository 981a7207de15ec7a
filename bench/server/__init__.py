"""The server beside PocketBase, as it grows, and with a crowd connected. `make bench` runs it."""

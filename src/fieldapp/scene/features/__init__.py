"""One module a feature: its event kinds, and what it adds to the fold. All are found by themselves."""

"""Who may join, what each device may see, and whose word an event is."""

"""Pictures and documents made from an incident or from a scene tool's answer."""

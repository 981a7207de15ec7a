"""What other systems tell the server: CAP alerts, which open incidents or become warnings."""

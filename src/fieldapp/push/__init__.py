"""Web Push: alerts that reach a device whose app is closed. docs/push.md tells how."""

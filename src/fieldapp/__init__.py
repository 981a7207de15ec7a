"""Run Spain's joint traffic-accident plan at the scene, with or without a signal."""

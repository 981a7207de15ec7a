"""The scene sketch: the layouts of Annex IV, and the scene as it was really set up."""

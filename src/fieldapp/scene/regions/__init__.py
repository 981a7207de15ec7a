"""The rules of Badajoz, Gran Canaria and Euskadi. `frontend/src/scene/regions/` passes the same cases."""

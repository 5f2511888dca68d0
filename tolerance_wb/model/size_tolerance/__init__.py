"""The size tolerance: stating one, its present state, and which apply to a part."""

"""The labels of tolerances in the 3D view."""

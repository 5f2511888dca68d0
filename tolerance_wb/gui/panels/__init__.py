"""Panels and windows: they join widgets to the selection, and act through `api`."""

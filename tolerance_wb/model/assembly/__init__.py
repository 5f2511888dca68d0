"""Walks an assembly, and judges the fits in it."""

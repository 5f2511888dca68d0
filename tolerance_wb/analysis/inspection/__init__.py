"""Judges measured parts against their limits."""

"""Measured values, from files as people save them. No value is dropped or guessed in silence."""

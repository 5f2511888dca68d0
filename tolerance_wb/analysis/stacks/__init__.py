"""Tolerance stacks in one direction."""

"""Stacks on the model: their chains, their links, and the saved object."""

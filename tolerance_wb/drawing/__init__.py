"""Tolerances, notes and tables on TechDraw pages, as native objects. Needs no GUI."""

"""Stored objects, their anchoring to features, and assemblies. Needs FreeCAD, but not its GUI."""

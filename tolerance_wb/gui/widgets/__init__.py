"""Qt widgets that know nothing of FreeCAD, so they also run under plain PySide6."""

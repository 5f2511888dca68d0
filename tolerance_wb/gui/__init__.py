"""Commands, panels, labels and widgets. The only layer that needs FreeCADGui."""

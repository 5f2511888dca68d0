"""The Qt that this FreeCAD is built on, with the parts that its own `PySide` leaves out."""

from importlib import import_module

from PySide import QtCore

_BINDING = "6" if QtCore.qVersion().startswith("6") else "2"

QtGui = import_module(f"PySide{_BINDING}.QtGui")
QtSvg = import_module(f"PySide{_BINDING}.QtSvg")
QtWidgets = import_module(f"PySide{_BINDING}.QtWidgets")
QTest = import_module(f"PySide{_BINDING}.QtTest").QTest
isValid = import_module(f"shiboken{_BINDING}").isValid

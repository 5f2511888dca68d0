"""Qt 5 or 6, through FreeCAD's `PySide` where there is one."""

try:
    from PySide import QtCore, QtGui, QtSvg

    try:
        from PySide import QtWidgets
    except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
        QtWidgets = QtGui
except ImportError:
    from PySide6 import QtCore, QtGui, QtSvg, QtWidgets  # type: ignore[no-redef,unused-ignore]

Qt = QtCore.Qt

__all__ = ["Qt", "QtCore", "QtGui", "QtSvg", "QtWidgets"]

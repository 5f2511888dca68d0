"""Loads the add-on as soon as a document has one of its objects, and nothing before that."""

import FreeCAD


class ToleranceSentinel:
    def slotAppendDynamicProperty(self, obj: object, name: str) -> None:
        if name == "ToleranceKind":
            # FreeCAD runs this file with separate globals, so the import above is not seen here.
            import FreeCAD

            module = "tolerance_wb.gui.session" if FreeCAD.GuiUp else "tolerance_wb.observers"
            __import__(module, fromlist=["install"]).install()


FreeCAD.addDocumentObserver(ToleranceSentinel())

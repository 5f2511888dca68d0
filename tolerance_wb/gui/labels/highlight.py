"""Shows faces through whatever hides them, which a hole with its shaft in it needs."""

from typing import Any

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Matrix
from pivy import coin

from ...geometry.features import Feature
from ...geometry.patches import coordinates
from ...model.host import Document, DocumentObject
from ...model.part_geometry import geometry_of


def view_3d(document: Document) -> Any:
    """The document's active 3D view, or any of them, or None."""
    views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
    active = FreeCADGui.getDocument(document.Name).ActiveView
    return active if hasattr(active, "getCameraNode") else next(iter(views), None)


def faces_in_place(part: DocumentObject, feature: Feature, matrix: Matrix) -> Part.Shape:
    return Part.Compound([*map(geometry_of(part).face, feature.faces)]).transformed(matrix, True)


def _faces_node(shapes: list[Part.Shape], colour: str) -> Any:
    points: list[Any] = []
    corners: list[int] = []
    for shape in shapes:
        vertices, triangles = shape.tessellate(shape.BoundBox.DiagonalLength / 300)
        corners += [
            n + len(points) if n >= 0 else -1 for triangle in triangles for n in (*triangle, -1)
        ]
        points += map(coordinates, vertices)
    node, unpickable, flat = coin.SoAnnotation(), coin.SoPickStyle(), coin.SoLightModel()
    material, places, faces = coin.SoMaterial(), coin.SoCoordinate3(), coin.SoIndexedFaceSet()
    unpickable.style, flat.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
    packed = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").GetUnsigned(
        "SelectionColor", 0x1CAD1CFF
    )
    packed = int(colour[1:] + "ff", 16) if colour else packed
    material.diffuseColor, material.transparency = (
        tuple((packed >> shift & 255) / 255 for shift in (24, 16, 8)),
        0.55,
    )
    places.point.setValues(0, len(points), points)
    faces.coordIndex.setValues(0, len(corners), corners)
    for child in (unpickable, flat, material, places, faces):
        node.addChild(child)
    return node


class Highlight:
    def __init__(self) -> None:
        self._graph: Any = None
        self._node: Any = None
        self._document: Any = None

    def show(self, document: Document | None, shapes: list[Part.Shape]) -> None:
        """In the colour of a selection."""
        self.show_coloured(document, {"": shapes} if shapes else {})

    def show_coloured(self, document: Document | None, shapes: dict[str, list[Part.Shape]]) -> None:
        self.clear()
        if document and shapes and (view := view_3d(document)):
            self._graph, self._node = view.getSceneGraph(), coin.SoSeparator()
            self._document = document
            for colour, several in shapes.items():
                self._node.addChild(_faces_node(several, colour))
            self._graph.ref()  # the view may close first
            self._graph.insertChild(self._node, 0)  # beneath the labels

    @property
    def is_shown(self) -> bool:
        return self._node is not None

    def clear(self) -> None:
        if self._node is not None:
            self._graph.removeChild(self._node)
            self._graph.unref()
            self._graph = self._node = None

    def zoom(self) -> None:
        if self._node is not None and (view := view_3d(self._document)):
            camera = view.getCameraNode()
            camera.viewAll(self._node, coin.SbViewportRegion(*view.getSize()), 1.0)
            camera.scaleHeight(1.6)

"""Small parts, and finding their faces without the code under test."""

import zipfile

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

Z = Vector(0, 0, 1)


def cylinder_faces(obj, diameter, x=None, y=None):
    """The names of the faces with this diameter, about an axis through (x, y, 0) if given."""
    return [
        f"Face{number}"
        for number, face in enumerate(Part.getShape(obj, transform=False).Faces, 1)
        if isinstance(surface := face.Surface, Part.Cylinder)
        and abs(2 * surface.Radius - diameter) < 1e-6
        and (x is None or Vector(x, y, 0).distanceToLine(surface.Center, surface.Axis) < 1e-6)
    ]


def flat_faces(obj, axis, *places):
    """The names of the faces that lie square to an axis ("X", "Y" or "Z") at these places."""
    boxes = [face.BoundBox for face in Part.getShape(obj, transform=False).Faces]
    return [
        f"Face{number}"
        for place in places
        for number, box in enumerate(boxes, 1)
        if getattr(box, f"{axis}Length") < 1e-5 and abs(getattr(box, f"{axis}Min") - place) < 1e-5
    ]


def solid(doc, name, shape, at=(0, 0, 0)):
    """A part with no history, like an imported one."""
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    obj.Placement.Base = Vector(*at)
    doc.recompute()
    return obj


def rod(diameter, length, x=0, y=0, z=0):
    return Part.makeCylinder(diameter / 2, length, Vector(x, y, z))


def tube(outside, bore, length):
    return rod(outside, length).cut(rod(bore, length)).Solids[0]


def drilled(*holes, size=(100, 60, 10)):
    """A plate with through holes, each (x, y, diameter)."""
    plate = Part.makeBox(*size)
    return plate.cut([rod(d, size[2], x, y) for x, y, d in holes]).Solids[0] if holes else plate


def circle(x, y, diameter):
    return Part.Circle(Vector(x, y, 0), Z, diameter / 2)


def polygon(*points):
    corners = [Vector(x, y, 0) for x, y in points]
    return [Part.LineSegment(a, b) for a, b in zip(corners, corners[1:] + corners[:1], strict=True)]


def outline(x, y, width, height):
    return polygon((x, y), (x + width, y), (x + width, y + height), (x, y + height))


def sketched(body, kind, elements, z=0, **properties):
    """Adds a sketch and a PartDesign feature made from it."""
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = Placement(Vector(0, 0, z), Rotation())
    sketch.addGeometry(elements)
    sketch.recompute()
    feature = body.newObject(f"PartDesign::{kind}", kind)
    feature.Profile = sketch
    if kind == "Revolution":
        feature.ReferenceAxis = (sketch, ["H_Axis"])
    for name, value in properties.items():
        setattr(feature, name, value)
    body.Document.recompute()
    return feature


def plate(doc, *holes):
    """A body 100 × 60 × 10 with the holes in one pocket. Gives it and the pocket's sketch."""
    body = doc.addObject("PartDesign::Body", "Plate")
    sketched(body, "Pad", outline(0, 0, 100, 60), Length=10)
    circles = [circle(*hole) for hole in holes]
    return body, sketched(body, "Pocket", circles, 10, Type="ThroughAll").Profile[0]


def edit_circle(sketch, number, x=None, y=None, diameter=None):
    elements = sketch.Geometry
    if x is not None:
        elements[number].Center = Vector(x, y, 0)
    if diameter:
        elements[number].Radius = diameter / 2
    sketch.Geometry = elements


def rim(obj, diameter, z, x=None, y=None):
    """The names of the circular edges with this diameter at this height."""
    return [
        f"Edge{number}"
        for number, edge in enumerate(obj.Shape.Edges, 1)
        if isinstance(curve := edge.Curve, Part.Circle)
        and abs(2 * curve.Radius - diameter) + abs(curve.Center.z - z) < 1e-6
        and (x is None or abs(curve.Center.x - x) + abs(curve.Center.y - y) < 1e-6)
    ]


def chamfer(body, edges, size=0.5):
    tip = body.Tip
    feature = body.newObject("PartDesign::Chamfer", "Chamfer")
    feature.Base, feature.Size = (tip, edges), size
    body.Document.recompute()
    return feature


def remove_feature(body, feature):
    body.removeObject(feature)
    body.Document.removeObject(feature.Name)


def link(doc, target, at=(0, 0, 0), turn=None, name="Link"):
    obj = doc.addObject("App::Link", name)
    obj.LinkedObject = target
    obj.Placement = Placement(Vector(*at), turn or Rotation())
    return obj


def saved(name, folder):
    """A new document that has a file, as links between documents need."""
    document = FreeCAD.newDocument(name)
    document.UndoMode = 1
    document.saveAs(str(folder / f"{name}.FCStd"))
    return document


def reopened(doc, folder):
    """Saves and closes every document, and opens this one again."""
    if not doc.FileName:
        doc.saveAs(str(folder / f"{doc.Name}.FCStd"))
    path = doc.FileName
    for each in FreeCAD.listDocuments().values():
        if each.FileName and not each.Partial:
            each.save()
    while names := list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(names[0])
    document = FreeCAD.openDocument(path)
    document.UndoMode = 1
    return document


def rewrite_saved(path, change):
    """Edits the text of a saved file's Document.xml."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members["Document.xml"] = change(members["Document.xml"].decode()).encode()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)

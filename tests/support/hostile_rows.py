"""A row of like features from every kind of maker, and edits that put a twin in an old place.

Each maker is given the places of the features along x. Feature number n is the one at `places[n]`,
by construction. The row stands on a grid, so that one often lands exactly where another was.
"""

import random
from collections import Counter

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from tolerance_wb import api, limits

from . import modelling as m

GRID = range(12, 140, 12)
SIZES = (6, 6, 6, 8)
Y = 30
HAS_1_1 = [int(number) for number in FreeCAD.Version()[:2]] >= [1, 1]


# For each form: its designation, and its largest size at a size of the cutter.
TOLERANCES = {
    "hole": ("H7", lambda size: float(limits(size, "H7").max_mm)),
    "slot": ("H7", lambda size: float(limits(size, "H7").max_mm)),
    "depth": ("+0.5/0", lambda size: 4.5),
    "radius": ("±0.5", lambda size: size / 2 + 0.5),
    "angle": ("±1°", lambda size: 91),
    "cone": ("±1°", lambda size: 91),
}
EVERY_FORM = tuple(TOLERANCES)


def cutter(form, x, size):
    if form in ("slot", "angle"):
        return Part.makeBox(size, 20, 30, Vector(x - size / 2, Y - 10, -10))
    if form == "cone":
        sink = Part.makeCone(size / 2, size / 2 + 1, 1, Vector(x, Y, 9))
        return m.rod(size, 30, x, Y, -10).fuse(sink)
    return m.rod(size, 30, x, -1 if form == "radius" else Y, 6 if form == "depth" else -10)


def cut_plate(form, places, size):
    return Part.makeBox(150, 60, 10).cut([cutter(form, x, size) for x in places])


class Row:
    """`build` makes `self.part`, and `lay_out` gives the features new places and a new size."""

    forms = ("hole", "slot")
    is_available = True
    # Whether the places must be evenly spaced.
    is_even = False
    # Whether its maker is one that the workbench knows, so that nothing should be lost.
    is_traced = True

    def __init__(self, doc, form, places, size):
        self.doc, self.form = doc, form
        self.part_name = self.build(places, size).Name
        self.lay_out(places, size)
        doc.recompute()

    @property
    def part(self):
        return self.doc.getObject(self.part_name)

    def faces(self, x, size):
        if self.form in ("hole", "radius"):
            return m.cylinder_faces(self.part, size, x, Y if self.form == "hole" else -1)
        if self.form == "slot":
            return sorted(m.flat_faces(self.part, "X", x - size / 2, x + size / 2))
        top = m.flat_faces(self.part, "Z", 10)
        if self.form == "angle":
            return sorted(top + m.flat_faces(self.part, "X", x - size / 2))
        near = [
            (f"Face{number}", face.Surface)
            for number, face in enumerate(self.part.Shape.Faces, 1)
            if abs(face.CenterOfMass.x - x) < 1e-4 and face.BoundBox.XLength < 12
        ]
        kind = Part.Cone if self.form == "cone" else Part.Plane
        own = [name for name, surface in near if isinstance(surface, kind)]
        return sorted(own + top) if own and self.form == "depth" else own

    def elements(self, x, size):
        if self.form in ("slot", "angle"):
            return m.outline(x - size / 2, Y - 10, size, 20)
        return [m.circle(x, -1 if self.form == "radius" else Y, size)]

    def redraw(self, sketch, places, size):
        """Edits the elements, which keeps them what they are."""
        wanted = [element for x in places for element in self.elements(x, size)]
        if not sketch.GeometryCount:
            sketch.addGeometry(wanted)
            return
        elements = sketch.Geometry
        for element, new in zip(elements, wanted, strict=True):
            if isinstance(new, Part.Circle):
                element.Center, element.Radius = new.Center, new.Radius
            else:
                element.EndPoint = Vector(999, 999, 0)
                element.StartPoint, element.EndPoint = new.StartPoint, new.EndPoint
        sketch.Geometry = elements

    def blank_body(self, name="Plate"):
        body = self.doc.addObject("PartDesign::Body", name)
        m.sketched(body, "Pad", m.outline(0, 0, 150, 60), Length=10)
        return body

    def master(self, body, places, size):
        sketch = body.newObject("Sketcher::SketchObject", "Master")
        sketch.Placement.Base = Vector(0, 0, 10)
        self.redraw(sketch, places, size)
        self.doc.recompute()
        return sketch

    def through(self, body, profile, kind="Pocket"):
        kind = "Hole" if self.form == "cone" else kind
        feature = body.newObject(f"PartDesign::{kind}", kind)
        feature.Profile = profile
        if self.form == "depth":
            feature.Length = 4
        else:
            setattr(feature, "Type" if kind == "Pocket" else "DepthType", "ThroughAll")
        if self.form == "cone":
            feature.HoleCutType, feature.HoleCutDiameter = "Countersink", 10
        return body

    def lay_out(self, places, size):
        self.redraw(self.doc.Master, places, size)
        if self.form == "cone":
            self.doc.Hole.Diameter = size

    def cut_by(self, tool):
        cut = self.doc.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool = m.solid(self.doc, "Blank", Part.makeBox(150, 60, 10)), tool
        return cut

    def tool(self):
        tool = self.doc.addObject("Part::Cylinder" if self.form == "hole" else "Part::Box", "Tool")
        tool.Height = 30
        return tool

    def size_tool(self, size):
        """Gives the placement that puts it at a place."""
        if self.form == "hole":
            self.doc.Tool.Radius = size / 2
            return lambda x: Placement(Vector(x, Y, -10), Rotation())
        self.doc.Tool.Length, self.doc.Tool.Width = size, 20
        return lambda x: Placement(Vector(x - size / 2, Y - 10, -10), Rotation())


class Sketched(Row):
    forms = EVERY_FORM

    def build(self, places, size):
        body = self.blank_body()
        return self.through(body, self.master(body, places, size))


class Redrawn(Sketched):
    """A script deletes the sketch's elements, and draws them anew."""

    forms = Row.forms
    is_traced = False

    def lay_out(self, places, size):
        self.doc.Master.deleteAllGeometry()
        super().lay_out(places, size)


class AtPoints(Row):
    forms, is_available = ("hole",), HAS_1_1

    def build(self, places, size):
        body = self.blank_body()
        sketch = body.newObject("Sketcher::SketchObject", "Master")
        sketch.Placement.Base = Vector(0, 0, 10)
        for number, x in enumerate(places):
            sketch.addGeometry(Part.Point(Vector(x, Y, 0)))
            sketch.setConstruction(number, False)
        self.through(body, sketch, "Hole").Tip.BaseProfileType = 7
        return body

    def lay_out(self, places, size):
        self.doc.Hole.Diameter = size
        for number, x in enumerate(places):
            self.doc.Master.moveGeometry(number, 1, Vector(x, Y, 0))


class ExternalEdges(Row):
    is_available = HAS_1_1

    def build(self, places, size):
        body = self.blank_body()
        master = self.master(body, places, size)
        sketch = body.newObject("Sketcher::SketchObject", "Profile")
        sketch.Placement.Base = Vector(0, 0, 10)
        for number in range(master.GeometryCount):
            sketch.addExternal(master.Name, f"Edge{number + 1}", True)
        return self.through(body, sketch)


class BoundSketch(Row):
    def build(self, places, size):
        master = self.master(self.blank_body("Other"), places, size)
        body = self.blank_body()
        binder = body.newObject("PartDesign::SubShapeBinder", "Binder")
        binder.Support = [(self.doc.Other, (f"{master.Name}.",))]
        self.doc.recompute()
        self.through(body, binder).Tip.Midplane = True
        return body


class BoundFace(Row):
    """A lid, padded from a face of another body."""

    def build(self, places, size):
        other = self.blank_body("Other")
        self.through(other, self.master(other, places, size))
        self.doc.recompute()
        body = self.doc.addObject("PartDesign::Body", "Lid")
        binder = body.newObject("PartDesign::SubShapeBinder", "Binder")
        binder.Support = [(other, (f"Pocket.{m.flat_faces(self.doc.Pocket, 'Z', 10)[0]}",))]
        self.doc.recompute()
        pad = body.newObject("PartDesign::Pad", "LidPad")
        pad.Profile, pad.Length = self.profile(body, binder), 4
        return body

    def profile(self, body, binder):
        return binder


class ExternalFace(BoundFace):
    is_available = HAS_1_1

    def profile(self, body, binder):
        sketch = body.newObject("Sketcher::SketchObject", "Profile")
        sketch.Placement.Base = Vector(0, 0, 10)
        sketch.addExternal(binder.Name, "Face1", True)
        return sketch


class Patterned(Row):
    forms, is_even = EVERY_FORM, True

    def build(self, places, size):
        body = self.blank_body()
        pocket = self.through(body, self.master(body, places[:1], size)).Tip
        self.doc.recompute()
        pattern = self.doc.addObject("PartDesign::LinearPattern", "Pattern")
        pattern.Originals, pattern.Direction = [pocket], (self.doc.Master, ["H_Axis"])
        body.addObject(pattern)
        body.Tip = pattern
        return body

    def lay_out(self, places, size):
        super().lay_out(places[:1], size)
        pattern = self.doc.Pattern
        pattern.Occurrences, pattern.Length = len(places), abs(places[-1] - places[0])
        pattern.Reversed = places[-1] < places[0]


class LinkArray(Row):
    def build(self, places, size):
        array = self.doc.addObject("App::Link", "Array")
        array.LinkedObject, array.ShowElement, array.ElementCount = self.tool(), False, len(places)
        return self.cut_by(array)

    def lay_out(self, places, size):
        self.doc.Array.PlacementList = list(map(self.size_tool(size), places))


class DraftLinkArray(Row):
    is_even = True

    def build(self, places, size):
        import Draft

        return self.cut_by(
            Draft.make_ortho_array(self.tool(), n_x=len(places), n_y=1, use_link=True)
        )

    def lay_out(self, places, size):
        self.doc.Tool.Placement = self.size_tool(size)(places[0])
        self.doc.Array.IntervalX = Vector(places[1] - places[0], 0, 0)


class PointArray(Row):
    is_available = FreeCAD.Version()[0] != "0"  # where such points do not survive saving

    def build(self, places, size):
        import Draft

        sketch = self.doc.addObject("Sketcher::SketchObject", "Master")
        for number, x in enumerate(places):
            sketch.addGeometry(Part.Point(Vector(x, 0, 0)))
            sketch.setConstruction(number, False)
        tool = self.tool()
        self.doc.recompute()
        self.array_name = Draft.make_point_array(tool, sketch).Name
        return self.cut_by(self.doc.getObject(self.array_name))

    def lay_out(self, places, size):
        self.doc.getObject(self.array_name).ExtraPlacement = self.size_tool(size)(0)
        sketch = self.doc.Master
        move = getattr(sketch, "moveGeometry", None) or sketch.movePoint
        for number, x in enumerate(places):
            move(number, 1, Vector(x, 0, 0))


class ExtrudedFace(Row):
    def build(self, places, size):
        sketch = self.doc.addObject("Sketcher::SketchObject", "Master")
        face = self.doc.addObject("Part::Face", "Face")
        face.Sources = [sketch]
        tool = self.doc.addObject("Part::Extrusion", "Tool")
        tool.Base, tool.Dir, tool.Solid = face, Vector(0, 0, 10), True
        return self.cut_by(tool)


class ClonedTools(Row):
    def build(self, places, size):
        tool, body, clones = self.tool(), self.blank_body(), []
        tool.Placement.Base.z = 100  # FreeCAD 0.20 cuts with the original too
        for number in range(len(places)):
            clones.append(self.doc.addObject("PartDesign::Body", f"Clone{number}"))
            clones[-1].newObject("PartDesign::FeatureBase", "Base").BaseFeature = tool
        boolean = body.newObject("PartDesign::Boolean", "Boolean")
        boolean.addObjects(clones)
        boolean.Type = "Cut"
        return body

    def lay_out(self, places, size):
        for number, x in enumerate(places):
            self.doc.getObject(f"Clone{number}").Placement = self.size_tool(size)(x)


class Script:
    """The Proxy of another add-on's object."""

    def execute(self, obj):
        if obj.Whole:
            obj.Shape = cut_plate(obj.Form, obj.Places, obj.Size)
        else:
            obj.Shape = Part.Compound([cutter(obj.Form, x, obj.Size) for x in obj.Places])


class ScriptedPart(Row):
    forms, is_traced = EVERY_FORM, False

    def build(self, places, size):
        obj = self.doc.addObject("Part::FeaturePython", "Script")
        kinds = {"Places": "FloatList", "Size": "Float", "Form": "String", "Whole": "Bool"}
        for name, kind in kinds.items():
            obj.addProperty(f"App::Property{kind}", name)
        obj.Form, obj.Whole = self.form, True
        return obj

    def lay_out(self, places, size):
        self.doc.Script.Proxy = Script()
        self.doc.Script.Places, self.doc.Script.Size = [float(x) for x in places], size


class ScriptedTool(ScriptedPart):
    forms = Row.forms

    def build(self, places, size):
        super().build(places, size).Whole = False
        return self.cut_by(self.doc.Script)


class Imported(Row):
    forms, is_traced, is_even = EVERY_FORM, False, True

    def build(self, places, size):
        return self.doc.addObject("Part::Feature", "Imported")

    def lay_out(self, places, size):
        self.part.Shape = cut_plate(self.form, places, size)


ROWS = (
    *(Sketched, AtPoints, ExternalEdges, ExternalFace, BoundSketch, BoundFace),
    *(Patterned, LinkArray, DraftLinkArray, PointArray, ExtrudedFace, ClonedTools),
    *(Redrawn, ScriptedPart, ScriptedTool, Imported),
)
CASES = [(row, form) for row in ROWS for form in row.forms if row.is_available]


def next_places(rng, places, row):
    """Most of them put one feature where another was."""
    for _ in range(100):
        if row.is_even or rng.random() < 0.4:
            start, pitch = rng.choice(GRID), rng.choice((12, 24, 36, -12, -24))
            new = [start + pitch * n for n in range(len(places))]
        else:
            new, (first, second) = list(places), rng.sample(range(len(places)), 2)
            new[first], new[second] = rng.choice(GRID), places[first]
            if rng.random() < 0.3:
                new[first] = places[second]
        # In a revision nothing tells one end of a row from the other.
        is_in_order = row is not Imported or new == sorted(new)
        if len(set(new)) == len(new) and set(new) <= set(GRID) and is_in_order:
            return new
    return places


def run_row(doc, row_class, form, seed, folder, steps=6):
    """Counts each tolerance after each step as kept, lost or wrong. A lost one is then attached
    again, as a user would, so that every step is a trial of all."""
    rng = random.Random(f"{row_class.__name__} {form} {seed}")
    places, size = [12, 24, 36, 48][: rng.choice((2, 3, 3, 4))], 6
    row, counts, log = row_class(doc, form, places, size), Counter(), []
    names = [api.annotate(row.part, row.faces(x, size), TOLERANCES[form][0]).Name for x in places]
    for _ in range(steps):
        if rng.random() < 0.2:
            log.append("reopen")
            row.doc = m.reopened(row.doc, folder)
        new = next_places(rng, places, row_class) if rng.random() < 0.85 else places
        # Where twins only change places, the shape is the same, and no one can know of it.
        if row.is_traced or set(new) != set(places):
            places = new
        size = rng.choice(SIZES)
        log.append((places, size))
        row.lay_out(places, size)
        row.doc.recompute()
        if "Invalid" in {state for obj in row.part.OutListRecursive for state in obj.State}:
            break  # FreeCAD has lost a reference of its own
        for name, x in zip(names, places, strict=True):
            counts[_verdict(row, row.doc.getObject(name), x, size)] += 1
        if counts["wrong"] or counts["unmade"]:
            break
        for name, x in zip(names, places, strict=True):
            if row.doc.getObject(name).Status != "OK":
                api.reattach(row.doc.getObject(name), row.part, row.faces(x, size))
    return counts, log


def _verdict(row, tolerance, x, size):
    faces = row.faces(x, size)
    if not faces:
        return "unmade"
    if tolerance.Status == "Lost":
        return "lost"
    is_right = sorted(api.faces_of(tolerance)) == faces
    return (
        "kept" if is_right and tolerance.MaxSize.Value == TOLERANCES[row.form][1](size) else "wrong"
    )


def run_pattern(doc, row_class, form, seed, folder, steps=6):
    """One tolerance over the whole row, whose count changes too where the row allows it."""
    rng = random.Random(f"pattern {row_class.__name__} {form} {seed}")
    places, size = [12, 24, 36], 6
    row, counts, log = row_class(doc, form, places, size), Counter(), []

    def faces():
        return [face for x in places for face in row.faces(x, size)]

    name = api.annotate(row.part, faces(), TOLERANCES[form][0], scope="pattern").Name
    for _ in range(steps):
        if rng.random() < 0.3:
            log.append("reopen")
            row.doc = m.reopened(row.doc, folder)
        if row_class is Patterned:
            places = [*GRID][: rng.randint(2, 5)]
        places, size = next_places(rng, places, row_class), rng.choice(SIZES)
        log.append((places, size))
        row.lay_out(places, size)
        row.doc.recompute()
        if "Invalid" in {state for obj in row.part.OutListRecursive for state in obj.State}:
            break
        tolerance = row.doc.getObject(name)
        if tolerance.Status == "Lost":
            counts["lost"] += 1
            api.reattach(tolerance, row.part, faces())
        is_right = (sorted(api.faces_of(tolerance)), tolerance.Count) == (
            sorted(faces()),
            len(places),
        )
        counts["right" if is_right else "wrong"] += 1
    return counts, log

"""Random edit sequences on a plate whose holes are known by construction."""

import random
from collections import Counter
from dataclasses import dataclass

import Part
from FreeCAD import Placement, Rotation, Vector

from tolerance_wb import api, limits

from . import modelling as m

# Few places and sizes, so that holes often look alike and take each other's place.
PLACES = [(x, y) for x in (14, 38, 62, 86) for y in (15, 45)]
DIAMETERS = (8, 10, 10, 10, 12)


@dataclass(eq=False)
class Hole:
    place: tuple
    diameter: int
    maker: object = None
    tolerance: str = ""
    exists: bool = True
    last_seen: tuple = ()


class Plate:
    """The edits that every way of modelling allows."""

    edits = ("add", "delete", "resize", "move", "swap", "replace", "thicken", "place", "slit")

    def __init__(self, doc, rng):
        self.doc, self.rng, self.holes = doc, rng, []
        self.start()
        for _ in range(4):
            self.add()
        self.recompute()
        for hole in self.holes[:3]:
            hole.tolerance = api.annotate(self.part, self.faces(hole)[0], "H7").Name

    @property
    def part(self):
        return self.doc.getObject(self.part_name)

    @property
    def present(self):
        return [hole for hole in self.holes if hole.exists]

    def faces(self, hole):
        return m.cylinder_faces(self.part, hole.diameter, *hole.place)

    def recompute(self):
        self.doc.recompute()

    def note_places(self):
        for hole in self.present:
            hole.last_seen = hole.place

    def free_place(self, new_hole=False):
        # A hole drawn anew where one was deleted *is* that hole come back.
        taken = {hole.place for hole in self.present}
        taken |= {hole.last_seen for hole in self.holes if new_hole}
        free = [place for place in PLACES if place not in taken]
        return self.rng.choice(free) if free else None

    def add(self):
        if place := self.free_place(new_hole=True):
            self.holes.append(Hole(place, self.rng.choice(DIAMETERS)))
            self.draw(self.holes[-1])

    def delete(self):
        if len(self.present) > 2:
            hole = self.rng.choice(self.present)
            self.erase(hole)
            hole.exists = False

    def replace(self):
        self.delete()
        self.add()

    def resize(self):
        hole = self.rng.choice(self.present)
        hole.diameter = self.rng.choice(DIAMETERS)
        self.redraw(hole)

    def move(self):
        hole = self.rng.choice(self.present)
        hole.place = self.free_place(new_hole=not hole.last_seen) or hole.place
        self.redraw(hole)

    def swap(self):
        first, second = self.rng.sample(self.present, 2)
        if first.last_seen and second.last_seen:
            first.place, second.place = second.place, first.place
        self.redraw(first)
        self.redraw(second)

    def place(self):
        turn = Rotation(*(self.rng.uniform(0, 90) for _ in range(3)))
        self.part.Placement = Placement(Vector(self.rng.uniform(-50, 50), 3, 4), turn)


class SketchedPlate(Plate):
    """PartDesign: holes are circles in the pad's sketch and in two pockets."""

    edits = (*Plate.edits, "chamfer", "groove", "drop_feature", "reorder")

    def start(self):
        body = self.doc.addObject("PartDesign::Body", "Plate")
        self.part_name, self.extras, self.bevel = body.Name, [], None
        pad = m.sketched(body, "Pad", m.outline(0, 0, 100, 60), Length=10)
        pockets = [self.pocket([m.circle(x, 30, 2)]) for x in (3, 97)]
        self.order = {
            each.Profile[0].Name: [None] * each.Profile[0].GeometryCount for each in (pad, *pockets)
        }

    def pocket(self, elements):
        return m.sketched(self.part, "Pocket", elements, 30, Type="ThroughAll")

    def before_edit(self):
        # A chamfer's own edge link does not survive edits, which is FreeCAD's affair.
        if self.bevel:
            m.remove_feature(self.part, self.doc.getObject(self.bevel))
            self.bevel = None

    def draw(self, hole):
        hole.maker = self.rng.choice(list(self.order))
        self.doc.getObject(hole.maker).addGeometry(m.circle(*hole.place, hole.diameter))
        self.order[hole.maker].append(hole)

    def redraw(self, hole):
        number = self.order[hole.maker].index(hole)
        m.edit_circle(self.doc.getObject(hole.maker), number, *hole.place, hole.diameter)

    def erase(self, hole):
        self.doc.getObject(hole.maker).delGeometry(self.order[hole.maker].index(hole))
        self.order[hole.maker].remove(hole)

    def thicken(self):
        self.doc.Pad.Length = self.rng.choice((10, 14, 20))

    def slit(self):
        x, y = self.rng.choice(self.present).place
        self.extras.append(self.pocket(m.outline(x - 9, y - 1, 18, 2)).Name)

    def groove(self):
        circle = m.circle(*self.rng.choice(self.present).place, 15)
        self.extras.append(m.sketched(self.part, "Pocket", [circle], 6, Length=2).Name)

    def chamfer(self):
        self.recompute()
        hole = self.rng.choice(self.present)
        edges = m.rim(self.part.Tip, hole.diameter, 0, *hole.place)
        self.bevel = m.chamfer(self.part, edges, 0.3).Name

    def drop_feature(self):
        if self.extras:
            m.remove_feature(self.part, self.doc.getObject(self.extras.pop(0)))

    def reorder(self):
        if self.extras:
            feature = self.doc.getObject(self.rng.choice(self.extras))
            self.part.removeObject(feature)
            self.part.insertObject(feature, self.doc.Pad, True)


class BooleanPlate(Plate):
    """Part: a box less a compound of cylinders, with more cuts stacked on top."""

    edits = tuple(edit for edit in Plate.edits if edit != "place")

    def start(self):
        box = self.doc.addObject("Part::Box", "Box")
        box.Length, box.Width = 100, 60
        self.part_name = self.cut(box, self.doc.addObject("Part::Compound", "Drills"))

    def cut(self, base, tool):
        cut = self.doc.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool = base, tool
        return cut.Name

    def draw(self, hole):
        drill = self.doc.addObject("Part::Cylinder", "Drill")
        drill.Height, hole.maker = 40, drill.Name
        self.doc.Drills.Links += [drill]
        self.redraw(hole)

    def redraw(self, hole):
        drill = self.doc.getObject(hole.maker)
        drill.Radius, drill.Placement.Base = hole.diameter / 2, Vector(*hole.place, -5)

    def erase(self, hole):
        self.doc.Drills.Links = [each for each in self.doc.Drills.Links if each.Name != hole.maker]
        self.doc.removeObject(hole.maker)

    def thicken(self):
        self.doc.Box.Height = self.rng.choice((10, 14, 20))

    def slit(self):
        x, y = self.rng.choice(self.present).place
        saw = self.doc.addObject("Part::Feature", "Saw")
        saw.Shape = Part.makeBox(18, 2, 40, Vector(x - 9, y - 1, -5))
        self.part_name = self.cut(self.part, saw)


class ImportedPlate(Plate):
    """Each edit is a new revision with no history, in which a far move is a delete and an add."""

    edits = ("add", "delete", "resize", "nudge", "replace", "thicken", "place", "slit")

    def start(self):
        self.part_name = self.doc.addObject("Part::Feature", "Imported").Name
        self.thickness, self.slits = 10, []

    def free_place(self, new_hole=False):
        free = [
            p
            for p in PLACES
            if all(abs(p[0] - h.place[0]) + abs(p[1] - h.place[1]) > 9 for h in self.holes)
        ]
        return self.rng.choice(free) if free else None

    def recompute(self):
        holes = [(*hole.place, hole.diameter) for hole in self.present]
        self.rng.shuffle(holes)
        shape = m.drilled(*holes, size=(100, 60, self.thickness))
        for x, y in self.slits:
            shape = shape.cut(Part.makeBox(18, 2, 40, Vector(x - 9, y - 1, -5)))
        shape.Placement = self.part.Placement
        self.part.Shape = shape
        self.doc.recompute()

    def nudge(self):
        hole = self.rng.choice(self.present)
        x = min(PLACES, key=lambda place: abs(place[0] - hole.place[0]))[0]
        hole.place = x + self.rng.choice((-2, 0, 2)), hole.place[1]

    def replace(self):
        # Never a lone hole by one of its own size: that is the same shape as moving it.
        before = Counter(hole.diameter for hole in self.present)
        self.delete()
        gone = before - Counter(hole.diameter for hole in self.present)
        count = len(self.holes)
        self.add()
        if len(self.holes) > count and before[self.holes[-1].diameter] == 1 and gone:
            self.holes[-1].diameter = 6

    def thicken(self):
        self.thickness = self.rng.choice((10, 14, 20))

    def slit(self):
        self.slits.append(self.rng.choice(self.present).place)

    def draw(self, hole):
        pass

    redraw = erase = draw


KINDS = (SketchedPlate, BooleanPlate, ImportedPlate)


def run_sequence(doc, kind, seed, folder, steps=12):
    """Counts each tolerance after each step as kept, lost, wrong, or gone with its feature."""
    rng = random.Random(f"{kind.__name__} {seed}")
    plate, counts, log = kind(doc, rng), Counter(), []
    for _ in range(steps):
        if rng.random() < 0.1:
            log.append("reopen")
            plate.doc = m.reopened(plate.doc, folder)
        plate.note_places()
        plate.doc.openTransaction("Edit")
        getattr(plate, "before_edit", lambda: None)()
        for edit in rng.choices(plate.edits, k=1 if kind is ImportedPlate else rng.randint(1, 3)):
            log.append(edit)
            getattr(plate, edit)()
            if edit == "chamfer":
                break
        plate.recompute()
        plate.doc.commitTransaction()
        if rng.random() < 0.15:
            log.append("undo, redo")
            plate.doc.undo()
            plate.doc.redo()
            plate.doc.recompute()
        assert plate.part.isValid(), log
        for hole in plate.holes:
            if hole.tolerance:
                counts[_verdict(plate, hole)] += 1
        if counts["wrong"]:
            break
    return counts, log


def _verdict(plate, hole):
    tolerance = plate.doc.getObject(hole.tolerance)
    if tolerance.Status == "Lost" and not api.faces_of(tolerance):
        return "lost" if hole.exists else "gone"
    is_right = (
        hole.exists
        and tolerance.Part is plate.part
        and api.faces_of(tolerance) == plate.faces(hole)
        and tolerance.MaxSize.Value == float(limits(hole.diameter, "H7").max_mm)
    )
    return "kept" if is_right else "wrong"

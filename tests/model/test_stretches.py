"""One maker's surface may show in several stretches. A tolerance keeps to those that it had."""

import random

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support.modelling import *

from tolerance_wb import api

CUTS = ["hole", "slot", "sketched slot"]


class Lugs:
    """Blocks that are joined by a back, with one hole or slot cut through all of them."""

    def __init__(self, doc, cut, spans):
        self.doc, self.cut = doc, cut
        self.blank = solid(doc, "Blank", Part.makeBox(1, 1, 1))
        self.part = doc.addObject("Part::Cut", "Lugs")
        if cut == "hole":
            tool = doc.addObject("Part::Cylinder", "Tool")
            tool.Radius, tool.Height = 4, 200
        elif cut == "slot":
            tool = doc.addObject("Part::Box", "Tool")
            tool.Length, tool.Width, tool.Height = 8, 5, 200
        else:
            tool = doc.addObject("PartDesign::Body", "Tool")
            sketched(tool, "Pad", outline(0, -30, 8, 35), Length=200)
        self.part.Base, self.part.Tool = self.blank, tool
        self.lay_out(spans)

    def lay_out(self, spans):
        self.blank.Shape = blank(spans)
        self.doc.recompute()

    def state(self, *chosen):
        """On all the lugs, or on those that start there."""
        is_hole = self.cut == "hole"
        faces = cylinder_faces(self.part, 8) if is_hole else flat_faces(self.part, "X", 0, 8)
        starts = {face: round(self.part.Shape.getElement(face).BoundBox.ZMin) for face in faces}
        faces = [face for face in faces if not chosen or starts[face] in chosen]
        return api.annotate(self.part, faces, "H7")


def blank(spans):
    lugs = [Part.makeBox(40, 20, end - start, Vector(-15, -10, start)) for start, end in spans]
    return Part.makeBox(10, 20, 200, Vector(20, -10, 0)).fuse(lugs).removeSplitter()


def spans_of(tolerance):
    if tolerance.Status != "OK":
        return tolerance.Status
    boxes = [tolerance.Part.Shape.getElement(face).BoundBox for face in api.faces_of(tolerance)]
    return sorted({(round(box.ZMin), round(box.ZMax)) for box in boxes})


@pytest.mark.parametrize("cut", CUTS)
@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ([(20, 30)], [(20, 30), (50, 60)], [(20, 30)]),
        ([(20, 30)], [(5, 10), (20, 35)], [(20, 35)]),
        ([(20, 30)], [(20, 24), (26, 40)], [(20, 24), (26, 40)]),
        ([(20, 30)], [(20, 24), (26, 30), (50, 60)], [(20, 24), (26, 30)]),
        ([(20, 30)], [(50, 60)], [(50, 60)]),
        ([(20, 30)], [(40, 50), (70, 80)], "Lost"),
        ([(20, 30), (50, 60)], [(20, 30), (35, 45), (50, 60)], [(20, 30), (50, 60)]),
        ([(20, 30), (50, 60)], [(20, 30), (70, 80)], [(20, 30), (70, 80)]),
        ([(20, 30), (50, 60)], [(20, 30), (70, 80), (90, 99)], "Lost"),
        ([(20, 30), (50, 60)], [(50, 60), (70, 80)], [(50, 60), (70, 80)]),
        ([(20, 30), (50, 60)], [(20, 60)], [(20, 60)]),
    ],
)
def test_a_new_stretch_is_not_taken_in(doc, tmp_path, cut, before, after, expected):
    lugs = Lugs(doc, cut, before)
    tolerance = lugs.state()
    lugs.lay_out(after)
    assert spans_of(tolerance) == expected
    lugs.lay_out(after)
    assert spans_of(tolerance) == expected
    lugs.lay_out(before)
    assert spans_of(tolerance) == before


@pytest.mark.parametrize("cut", CUTS)
def test_a_stretch_that_comes_back_has_its_tolerance_again(doc, tmp_path, cut):
    lugs = Lugs(doc, cut, [(20, 30), (50, 60)])
    lugs.state()
    lugs.lay_out([(20, 30)])
    lugs.lay_out([(20, 32)])
    doc = reopened(doc, tmp_path)
    doc.Blank.Shape = blank([(20, 32), (50, 60)])
    doc.recompute()
    assert spans_of(doc.Tolerance) == [(20, 32), (50, 60)]


@pytest.mark.parametrize("cut", CUTS)
@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ([(20, 30), (50, 60), (80, 90)], [(50, 60)]),
        ([(20, 30), (55, 70), (80, 90)], [(55, 70)]),
        ([(50, 60), (80, 90), (110, 120)], "Lost"),
        ([(20, 30), (42, 52), (58, 68), (80, 90)], "Lost"),
        ([(25, 35), (65, 75), (105, 115)], [(65, 75)]),
        ([(5, 10), (20, 30), (50, 60), (80, 90)], [(50, 60)]),
        ([(50, 60), (80, 90)], [(50, 60)]),
        ([(20, 30), (80, 90)], "Lost"),
    ],
)
def test_one_of_three_lugs(doc, cut, after, expected):
    lugs = Lugs(doc, cut, [(20, 30), (50, 60), (80, 90)])
    tolerance = lugs.state(50)
    lugs.lay_out(after)
    assert spans_of(tolerance) == expected


def edited(dice, spans, newcomer):
    """One lug comes, goes, moves or grows, or all shift. Keys are their identities."""
    while True:
        new, lug, start = dict(spans), dice.choice(list(spans)), dice.randrange(10, 170, 5)
        edit = dice.choice(["add", "remove", "move", "grow", "shift"])
        if edit == "add":
            new[newcomer] = start, start + 10
        elif edit == "remove":
            del new[lug]
        elif edit == "move":
            new[lug] = start, start + 10
        elif edit == "grow":
            new[lug] = spans[lug][0], spans[lug][1] + 5
        else:
            by = dice.choice([-30, -15, 5, 15, 30])
            new = {key: (low + by, high + by) for key, (low, high) in spans.items()}
        order = sorted(new, key=new.get)
        ends = [0, *(end for key in order for end in new[key]), 200]
        keeps_order = [k for k in order if k in spans] == sorted(new.keys() & spans, key=spans.get)
        if new and keeps_order and ends == sorted(set(ends)):
            return new


@pytest.mark.parametrize("cut", CUTS)
@pytest.mark.parametrize("seed", [*range(15), 31, 33, 179])
def test_random_edits_of_lugs(doc, cut, seed):
    dice = random.Random(seed)
    spans = {n: (40 + 30 * n, 50 + 30 * n) for n in range(dice.randint(1, 4))}
    own = dice.sample(list(spans), dice.randint(1, len(spans)))
    lugs = Lugs(doc, cut, spans.values())
    tolerance = lugs.state(*(spans[key][0] for key in own))
    had = [spans[key] for key in own]
    for newcomer in range(4, 10):
        before, spans = spans, edited(dice, spans, newcomer)
        low, high = spans.get(newcomer, (0, 0))
        if any(low < end and start < high for start, end in had):
            break  # drawn anew in an old place, it may count as the old one
        lugs.lay_out(spans.values())
        right = sorted(spans[key] for key in own if key in spans)
        had += right
        assert spans_of(tolerance) in (right, "Lost"), (before, spans, own)


@pytest.mark.parametrize("start", [20, 50])
@pytest.mark.parametrize("notched", [20, 50])
def test_a_slot_stays_in_its_lug_when_one_is_cut_back(doc, start, notched):
    lugs = Lugs(doc, "sketched slot", [(20, 30), (50, 60)])
    tolerance = lugs.state(start)
    for depths in ((3, 1), (1, 3)):
        shape = blank([(20, 30), (50, 60)])
        for z, depth in zip((notched, 70 - notched), depths, strict=True):
            shape = shape.cut(Part.makeBox(30, depth, 10, Vector(-15, -10, z)))
        doc.Blank.Shape = shape
        doc.recompute()
        assert spans_of(tolerance) == [(start, start + 10)]


@pytest.mark.parametrize("elements", [[circle(0, 0, 8)], outline(0, -3, 8, 6)])
def test_reversing_a_pocket_through_both_lugs_changes_nothing(doc, elements):
    body = doc.addObject("PartDesign::Body", "Clevis")
    body.BaseFeature = solid(doc, "Blank", blank([(20, 30), (50, 65)]))
    pocket = sketched(body, "Pocket", elements, 40, Length=100, Midplane=True)
    faces = cylinder_faces(body, 8) or flat_faces(body, "X", 0, 8)
    upper = [face for face in faces if body.Shape.getElement(face).BoundBox.ZMin > 40]
    tolerance = api.annotate(body, upper, "H7")
    pocket.Reversed = True
    doc.recompute()
    assert spans_of(tolerance) == [(50, 65)]


def test_a_tab_that_is_reversed_keeps_its_width_at_the_root(doc):
    body = doc.addObject("PartDesign::Body", "Tab")
    pad = sketched(body, "Pad", outline(0, 0, 8, 20), Length=40)
    sides = [*outline(-1, -1, 2, 22), *outline(7, -1, 2, 22)]
    relief = sketched(body, "Pocket", sides, 15, Length=5)
    faces = flat_faces(body, "X", 0, 8)
    root = [face for face in faces if body.Shape.getElement(face).BoundBox.ZMin < 1]
    tolerance = api.annotate(body, root, "h9")
    pad.Reversed, relief.Profile[0].Placement.Base.z = True, -10
    doc.recompute()
    assert spans_of(tolerance) == [(-10, 0)]


def grooved(doc, *grooves):
    """A ⌀20 shaft of 100 with grooves of 3 that start there. With its pad and their sketches."""
    body = doc.addObject("PartDesign::Body", "Shaft")
    pad = sketched(body, "Pad", [circle(0, 0, 20)], Length=100)
    ring = [circle(0, 0, 30), circle(0, 0, 16)]
    return body, pad, [sketched(body, "Pocket", ring, z + 3, Length=3).Profile[0] for z in grooves]


def starting_at(part, faces, z):
    return [face for face in faces if round(part.Shape.getElement(face).BoundBox.ZMin) == z]


@pytest.mark.parametrize("scope", ["feature", "zone"])
@pytest.mark.parametrize("is_shortened", [False, True])
@pytest.mark.parametrize(("start", "expected"), [(10, [(33, 66)]), (40, [(40, 66)]), (36, "Lost")])
def test_a_shaft_s_sketch_moves_and_the_grooves_stay(doc, scope, is_shortened, start, expected):
    body, pad, _ = grooved(doc, 30, 66)
    seat = starting_at(body, cylinder_faces(body, 20), 33)
    tolerance = api.annotate(body, seat, "k6", scope=scope)
    pad.Profile[0].Placement.Base.z, pad.Length = start, 100 - start * is_shortened
    doc.recompute()
    assert spans_of(tolerance) == expected


@pytest.mark.parametrize("start", [33, 69])
def test_one_groove_is_moved_past_another(doc, start):
    body, _, grooves = grooved(doc, 30, 66)
    tolerance = api.annotate(body, starting_at(body, cylinder_faces(body, 20), start), "k6")
    grooves[0].Placement.Base.z = 88
    doc.recompute()
    assert spans_of(tolerance) == "Lost"


@pytest.mark.parametrize(
    "place",
    [
        Placement(Vector(1, 0, 30), Rotation()),
        Placement(Vector(0, 2, 80), Rotation(Vector(1, 0, 0), 180)),
    ],
)
def test_the_hole_s_maker_moves_or_turns_and_the_lugs_stay(doc, place):
    lugs = Lugs(doc, "hole", [(35, 42), (65, 75)])
    tolerance = lugs.state(65)
    doc.Tool.Placement = place
    doc.recompute()
    assert spans_of(tolerance) == [(65, 75)]


def test_a_lug_is_added_while_the_hole_is_away(doc):
    lugs = Lugs(doc, "hole", [(20, 30), (50, 60)])
    tolerance = lugs.state(50)
    doc.Tool.Placement.Base.x = -100
    lugs.lay_out([(20, 30), (50, 65), (90, 100)])
    assert tolerance.Status == "Lost"
    doc.Tool.Placement.Base.x = 0
    doc.recompute()
    assert spans_of(tolerance) == [(50, 65)]


def test_the_first_lug_stays_as_the_pitch_changes(doc):
    lugs = Lugs(doc, "hole", [(10, 20), (40, 50), (70, 80), (100, 110)])
    tolerance = lugs.state(10)
    lugs.lay_out([(10, 20), (30, 40), (50, 60), (70, 80)])
    assert spans_of(tolerance) == [(10, 20)]


@pytest.mark.parametrize(("rows", "expected"), [((28, 50), [(52, 80)]), ((20, 58), [(60, 80)])])
def test_an_island_of_a_grid(doc, rows, expected):
    def grooves(rows):
        cuts = [Part.makeBox(2, 60, 2, Vector(8, 0, z)) for z in rows]
        return Part.makeBox(2, 2, 80, Vector(8, 30, 0)).fuse(cuts)

    block, part = doc.addObject("Part::Box", "Block"), doc.addObject("Part::Cut", "Grid")
    block.Length, block.Width, block.Height = 10, 60, 80
    part.Base, part.Tool = block, solid(doc, "Grooves", grooves((20, 50)))
    doc.recompute()
    island, _ = starting_at(part, flat_faces(part, "X", 10), 52)
    tolerance = api.annotate(part, [island, *flat_faces(part, "X", 0)], "h9")
    side = part.Shape.getElement(island).BoundBox.YMin
    doc.Grooves.Shape = grooves(rows)
    doc.recompute()
    [face] = set(api.faces_of(tolerance)) - set(flat_faces(part, "X", 0))
    box = part.Shape.getElement(face).BoundBox
    assert (box.YMin, [(box.ZMin, box.ZMax)]) == (side, expected)


def test_a_lug_that_comes_back_elsewhere_is_not_left_out_in_silence(doc):
    lugs = Lugs(doc, "hole", [(40, 50), (70, 80), (100, 110)])
    tolerance = lugs.state()
    lugs.lay_out([(70, 80), (100, 110)])
    lugs.lay_out([(40, 50), (70, 80)])
    lugs.lay_out([(10, 20), (40, 50), (70, 80)])
    assert spans_of(tolerance) == "Lost"


def test_one_that_joined_the_next_does_not_count_as_still_to_come(doc):
    lugs = Lugs(doc, "hole", [(20, 30), (50, 60)])
    tolerance = lugs.state()
    lugs.lay_out([(20, 60)])
    lugs.lay_out([(20, 60), (70, 80)])
    assert spans_of(tolerance) == [(20, 60)]


def test_a_longer_pad_shows_its_bore_again_beyond_a_collar(doc):
    body = doc.addObject("PartDesign::Body", "Hub")
    hub = sketched(body, "Pad", [circle(0, 0, 24), circle(0, 0, 15)], Length=10)
    sketched(body, "Pad", [circle(0, 0, 20), circle(0, 0, 12)], 6, Length=4)
    tolerance = api.annotate(body, cylinder_faces(body, 15), "H7")
    hub.Length = 12
    doc.recompute()
    assert (len(cylinder_faces(body, 15)), spans_of(tolerance)) == (2, [(0, 6)])


@pytest.mark.parametrize(("x", "diameter"), [(0, 8), (1, 8), (0, 9)])
def test_nor_is_a_new_stretch_taken_in_without_a_maker(doc, x, diameter):
    part = solid(doc, "Lugs", blank([(20, 22), (28, 30)]).cut(rod(8, 200)))
    tolerance = api.annotate(part, cylinder_faces(part, 8), "H7")
    part.Shape = blank([(20, 22), (24, 26), (28, 30)]).cut(rod(diameter, 200, x))
    doc.recompute()
    assert spans_of(tolerance) in ([(20, 22), (28, 30)], "Lost")

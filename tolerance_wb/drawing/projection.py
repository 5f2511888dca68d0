"""Where a point of the model lands in a view.

TechDraw centres each view on what it shows, and does not say where that is. So the centre is
worked out the way TechDraw does it, and then trued against the edges that were really drawn.
"""

import cmath
import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy
import Part
from FreeCAD import Matrix, Vector

from ..geometry.box_pairs import overlapping_pairs
from ..geometry.patches import coordinates
from ..model.assembly.instances import Instance
from ..model.host import View
from ..model.parts import local_shape
from .measurement import flat
from .pages import is_a, projects_in_background, scale_of

_Z = Vector(0, 0, 1)
_SAME_SHIFT_MM = 0.002
_MOST_DRAWN_POINTS = 300


@dataclass(frozen=True)
class Projection:
    """`matrix` takes the model to coordinates whose z points at the viewer."""

    matrix: Matrix
    centre: complex
    turn: complex
    # A section shows nothing nearer to the viewer than this.
    nearest: float = math.inf

    def point(self, in_view_axes: Vector) -> complex:
        return (flat(in_view_axes) - self.centre) * self.turn

    def way(self, in_view_axes: Vector) -> complex:
        return flat(in_view_axes) * self.turn


def projection_of(view: View, instances: list[Instance]) -> Projection | None:
    """None where the model cannot be laid over the view, as in a perspective or a broken view."""
    if view.Perspective or is_a(view, "TechDraw::DrawBrokenView") or not instances:
        return None
    if is_a(view, "TechDraw::DrawViewDetail"):
        return _of_detail(view, instances)
    is_cut = view.TypeId in ("TechDraw::DrawViewSection", "TechDraw::DrawViewSectionPython")
    matrix = _axes(view.SectionNormal if is_cut else view.Direction, view.XDirection)
    nearest = matrix.multiply(view.SectionOrigin).z if is_cut else math.inf
    shapes = _shapes(instances, matrix)
    kept = [part for shape in shapes if (part := _behind(shape, nearest)) is not None]
    if not kept:
        return None
    import TechDraw  # slow to load, and only a document with pages needs it

    centre = flat(TechDraw.findCentroid(Part.Compound(kept), _Z))
    return _trued(Projection(matrix, centre, _turn(view.Rotation), nearest), view, kept)


def _of_detail(view: View, instances: list[Instance]) -> Projection | None:
    base = view.BaseView and projection_of(view.BaseView, instances)
    if not base:
        return None
    # From FreeCAD 0.21 on, a detail is taken from its base view as that is turned.
    inherited = base.turn if projects_in_background(view) else 1
    centre = base.centre + flat(view.AnchorPoint) / inherited
    guess = replace(base, centre=centre, turn=inherited * _turn(view.Rotation))
    trued = _trued(guess, view, _shapes(instances, base.matrix), least_share=0)
    return trued or (guess if base.turn == 1 else None)


def _axes(direction: Vector, x_direction: Vector) -> Matrix:
    z = Vector(direction).normalize()
    y = z.cross(x_direction)
    if y.Length < 1e-9:  # TechDraw then picks an x of its own
        y = z.cross(_Z.cross(z) if abs(z.z) < 1 - 1e-9 else Vector(1, 0, 0))
    y.normalize()
    x = y.cross(z)
    matrix = Matrix()
    matrix.A = (*coordinates(x), 0, *coordinates(y), 0, *coordinates(z), 0, 0, 0, 0, 1)
    return matrix


def _turn(degrees: Any) -> complex:
    return cmath.rect(1, math.radians(degrees.Value))


def _shapes(instances: list[Instance], matrix: Matrix) -> list[Any]:
    return [local_shape(each.part).transformed(matrix.multiply(each.matrix)) for each in instances]


def _behind(shape: Part.Shape, nearest: float) -> Any:
    box = shape.BoundBox
    if box.ZMax <= nearest:
        return shape
    if box.ZMin >= nearest:
        return None
    box.enlarge(1 + box.DiagonalLength / 10)
    block = Part.makeBox(
        box.XLength, box.YLength, nearest - box.ZMin, Vector(box.XMin, box.YMin, box.ZMin)
    )
    try:
        kept = shape.common(block)
    except Part.OCCError:
        return shape
    return kept if kept.countElement("Vertex") else None


def _trued(
    guess: Projection, view: View, shapes: list[Part.Shape], least_share: float = 0.2
) -> Projection | None:
    """Shifts the guess by what most drawn points agree on. A box around curved faces is only as
    exact as their mesh, which leaves it off by a little."""
    edges = view.getVisibleEdges()
    drawn = _landmarks(edges[:: 1 + len(edges) // _MOST_DRAWN_POINTS]).conjugate() / scale_of(view)
    model = (
        _landmarks([edge for shape in shapes for edge in shape.Edges]) - guess.centre
    ) * guess.turn
    if not len(drawn) or not len(model):
        return None
    reach = 0.05 + 0.005 * Part.Compound(shapes).BoundBox.DiagonalLength
    here, there = (numpy.column_stack([points.real, points.imag]) for points in (drawn, model))
    ones, others = overlapping_pairs((here - reach, here + reach), (there, there))
    shifts = model[others] - drawn[ones]
    cells = numpy.round(shifts / _SAME_SHIFT_MM)
    best = max(
        Counter(cells.tolist()).items(), key=lambda vote: (vote[1], -abs(vote[0])), default=None
    )
    if best is None:
        return None
    agreeing = shifts[abs(cells - best[0]) < 2]
    if len(agreeing) < least_share * len(drawn):
        return None
    return replace(guess, centre=guess.centre + complex(agreeing.mean()) / guess.turn)


def _landmarks(edges: list[Part.Edge]) -> Any:
    """Ends of edges, the centres of circles seen end on, and the ends of those seen edge on."""
    points = []
    for edge in edges:
        if edge.Degenerated:
            continue
        curve = edge.Curve
        if isinstance(curve, Part.Circle):
            across = curve.Axis.cross(_Z)
            if across.Length < 1e-6:
                points.append(flat(curve.Center))
                if edge.isClosed():
                    continue
            else:
                spoke = flat(across.normalize()) * curve.Radius
                points += [flat(curve.Center) + spoke, flat(curve.Center) - spoke]
        points += [flat(vertex.Point) for vertex in edge.Vertexes]
    return numpy.unique(numpy.round(numpy.array(points, complex), 5))

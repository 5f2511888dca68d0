"""What the entities that FreeCAD imports may refer to. OpenCASCADE crashes on much else.

Each entity is a letter, and each type has a pattern for the letters of its references.
Circles are not refused as such: AP242 has a size that applies to itself, and real files have other
harmless ones.
"""

import re

MISSING, OTHER = "!", "?"
# The letters of curves and surfaces, and of what joins the two.
GEOMETRY = frozenset("cKPRs")

_PLACED = (
    "PLANE",
    "CYLINDRICAL_SURFACE",
    "CONICAL_SURFACE",
    "SPHERICAL_SURFACE",
    "TOROIDAL_SURFACE",
)
_PLACEMENT = (
    "REPRESENTATION_RELATIONSHIP REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION "
    "SHAPE_REPRESENTATION_RELATIONSHIP"
)
_DRAWN_ANNOTATION = (
    "GEOMETRIC_REPRESENTATION_ITEM REPOSITIONED_TESSELLATED_ITEM REPRESENTATION_ITEM "
    "TESSELLATED_GEOMETRIC_SET TESSELLATED_ITEM"
)

# For each type its own letter, and its pattern.
_RULES = {
    "CARTESIAN_POINT": ("p", ""),
    "DIRECTION": ("d", ""),
    "VECTOR": ("v", "d"),
    "AXIS1_PLACEMENT": ("1", "pd?"),
    "AXIS2_PLACEMENT_2D": ("2", "pd?"),
    "AXIS2_PLACEMENT_3D": ("3", "pd{0,2}"),
    "LINE": ("c", "pv"),
    "CIRCLE": ("c", "[23]"),
    "ELLIPSE": ("c", "[23]"),
    "B_SPLINE_CURVE_WITH_KNOTS": ("c", "p+"),
    "SURFACE_CURVE": ("K", "c[Ps]*"),
    "SEAM_CURVE": ("K", "c[Ps]*"),
    "PCURVE": ("P", "sR"),
    "DEFINITIONAL_REPRESENTATION": ("R", "c+[?]"),
    **dict.fromkeys(_PLACED, ("s", "3")),
    "B_SPLINE_SURFACE_WITH_KNOTS": ("s", "p+"),
    "VERTEX_POINT": ("V", "[p?]"),
    "EDGE_CURVE": ("E", "VV[cKP]"),
    "ORIENTED_EDGE": ("O", "V{0,2}[E?]"),
    "EDGE_LOOP": ("L", "O*"),
    "VERTEX_LOOP": ("L", "V"),
    "POLY_LOOP": ("L", "p+"),
    "FACE_BOUND": ("B", "L"),
    "FACE_OUTER_BOUND": ("B", "L"),
    "ADVANCED_FACE": ("F", "B*s"),
    "FACE_SURFACE": ("F", "B*s"),
    "CLOSED_SHELL": ("H", "[F?]*"),
    "OPEN_SHELL": ("H", "[F?]*"),
    "MANIFOLD_SOLID_BREP": (OTHER, "[H?]"),
    "ITEM_DEFINED_TRANSFORMATION": (OTHER, "[3?]{2}"),
    "SHAPE_DEFINITION_REPRESENTATION": ("X", "[?]{2}"),
    _PLACEMENT: ("X", "[?]{3}"),
    "DATUM_REFERENCE_COMPARTMENT": ("D", f"[^;{MISSING}]*"),
    "DATUM_SYSTEM": (OTHER, "[?]D*"),
    "SURFACE_SIDE_STYLE": ("S", "[^;]*"),
    "SURFACE_STYLE_USAGE": (OTHER, "S"),
    "VIEW_VOLUME": ("W", "p[?]"),
    "CAMERA_MODEL_D3": (OTHER, "3W"),
    _DRAWN_ANNOTATION: (OTHER, "3[^;]*"),
    "COORDINATES_LIST": ("C", ""),
    "TESSELLATED_CURVE_SET": (OTHER, "C"),
    **dict.fromkeys(("TESSELLATED_SOLID", "TESSELLATED_SHELL"), ("T", f"[H?{MISSING}]*")),
    "COMPLEX_TRIANGULATED_SURFACE_SET": (OTHER, "C"),
    "COMPLEX_TRIANGULATED_FACE": (OTHER, "C[Fs?]?"),
}
_SURFACES = re.compile(r"SURFACE\b|SURFACE_OF_|SURFACE_REPLICA")
_CURVES = re.compile("CURVE|POLYLINE|PARABOLA|HYPERBOLA")
# Real files have loose ends among these, which bear on no shape and no size.
_FOR_DISPLAY = re.compile(
    "DRAUGHTING|ANNOTATION|PRESENTATION_LAYER|STYLE|TESSELLATED|CAMERA|INVISIB"
)


def letter_of(type_name: str) -> str:
    """A complex entity's name is those of all its types."""
    if type_name in _RULES:
        return _RULES[type_name][0]
    if type_name.endswith("REPRESENTATION"):
        return OTHER
    return "s" if _SURFACES.search(type_name) else "c" if _CURVES.search(type_name) else OTHER


def is_derived_geometry(type_name: str) -> bool:
    """Such as a trimmed curve. The patterns of the other curves and surfaces allow no circle."""
    is_known = type_name in _RULES or "B_SPLINE" in type_name
    return not is_known and letter_of(type_name) in GEOMETRY


def pattern_of(type_name: str) -> str:
    if type_name in _RULES:
        return _RULES[type_name][1]
    return "[^;]*" if _FOR_DISPLAY.search(type_name) else f"[^;{MISSING}]*"

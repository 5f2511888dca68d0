"""Which values the entities that FreeCAD imports must have. OpenCASCADE crashes on others.

They are compared without their digits and texts, so that a type has few outlines in a file:
`#7=CIRCLE('rim',#12,2.5)` has the outline `CIRCLE(',#,.)`.
"""

import re
from functools import lru_cache

_NO_SPACES = str.maketrans("", "", " \t\r\n\f\v")
_NO_DIGITS = str.maketrans("", "", "0123456789+-")


def _list_of(value: str) -> str:
    return rf"\({value}(?:,{value})*\)"


_NUMBER = r"\.?[Ee]?"
_ROW = r"\([.Ee,]*\)"  # looser than a list of numbers, and far quicker over a mesh
_VALUES = {
    "text": r"(?:'+|\$)",
    "name": "'+",
    "word": r"(?:\.\w+\.|\$)",
    "number": _NUMBER,
    "numbers": _list_of(_NUMBER),
    "number_rows": rf"(?:{_list_of(_ROW)}|\(\))",
    "ref": "#",
    "ref?": "[#$*]",
    "refs": _list_of("#"),
    "refs?": rf"(?:{_list_of('#')}|\(\))",
    "ref_rows": _list_of(_list_of("#")),
}

_CURVE, _CURVE_KNOTS = "number refs word word word", "numbers numbers word"
_SURFACE = "number number ref_rows word word word word"
_SURFACE_KNOTS = "numbers numbers numbers numbers word"
_TRIANGLES = "text ref number number_rows"

_OF_SIMPLE_ENTITIES = {
    "CARTESIAN_POINT DIRECTION": "text numbers",
    "VECTOR CIRCLE CYLINDRICAL_SURFACE SPHERICAL_SURFACE": "text ref number",
    "ELLIPSE CONICAL_SURFACE TOROIDAL_SURFACE": "text ref number number",
    "PLANE VERTEX_POINT VERTEX_LOOP MANIFOLD_SOLID_BREP": "text ref",
    "AXIS1_PLACEMENT AXIS2_PLACEMENT_2D": "text ref ref?",
    "AXIS2_PLACEMENT_3D": "text ref ref? ref?",
    "LINE PCURVE MAPPED_ITEM CAMERA_MODEL_D3": "text ref ref",
    "SURFACE_OF_LINEAR_EXTRUSION SURFACE_OF_REVOLUTION": "text ref ref",
    "SURFACE_CURVE SEAM_CURVE": "text ref refs? word",
    "B_SPLINE_CURVE_WITH_KNOTS": f"text {_CURVE} {_CURVE_KNOTS}",
    "B_SPLINE_SURFACE_WITH_KNOTS": f"text {_SURFACE} {_SURFACE_KNOTS}",
    "EDGE_CURVE": "text ref ref ref word",
    "ORIENTED_EDGE": "text ref? ref? ref word",
    "EDGE_LOOP CLOSED_SHELL OPEN_SHELL": "text refs?",
    "POLY_LOOP POLYLINE": "text refs",
    "FACE_BOUND FACE_OUTER_BOUND": "text ref word",
    "ADVANCED_FACE FACE_SURFACE": "text refs? ref word",
    "DEFINITIONAL_REPRESENTATION": "text refs ref",
    "REPRESENTATION_MAP SHAPE_DEFINITION_REPRESENTATION": "ref ref",
    "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION": "ref ref",
    "SHAPE_REPRESENTATION_RELATIONSHIP": "text text ref ref",
    "ITEM_DEFINED_TRANSFORMATION": "text text ref ref",
    "NEXT_ASSEMBLY_USAGE_OCCURRENCE": "text text text ref ref text",
    "DIMENSIONAL_SIZE": "ref name",
    "DATUM_SYSTEM": "text text ref word refs?",
    "SURFACE_STYLE_USAGE": "word ref",
    "VIEW_VOLUME": "word ref number number word number word word ref",
    "COORDINATES_LIST": "text number number_rows",
    "TESSELLATED_CURVE_SET": "text ref number_rows",
    "TESSELLATED_SOLID TESSELLATED_SHELL": "text refs ref?",
    "COMPLEX_TRIANGULATED_SURFACE_SET": f"{_TRIANGLES} numbers number_rows number_rows",
    "COMPLEX_TRIANGULATED_FACE": f"{_TRIANGLES} ref? numbers number_rows number_rows",
}
_SIGNATURES = {name: own for names, own in _OF_SIMPLE_ENTITIES.items() for name in names.split()}

# In a complex entity, each type has only the values that it adds.
_IN_COMPLEX_ENTITIES = {
    "B_SPLINE_CURVE": _CURVE,
    "B_SPLINE_CURVE_WITH_KNOTS": _CURVE_KNOTS,
    "B_SPLINE_SURFACE": _SURFACE,
    "B_SPLINE_SURFACE_WITH_KNOTS": _SURFACE_KNOTS,
    "RATIONAL_B_SPLINE_CURVE": "numbers",
    "RATIONAL_B_SPLINE_SURFACE": "number_rows",
    "REPRESENTATION_RELATIONSHIP": "text text ref ref",
    "REPOSITIONED_TESSELLATED_ITEM": "ref",
    "TESSELLATED_GEOMETRIC_SET": "refs?",
}


def have_their_values(sort: str, code: str) -> bool:
    """`code` is entities of one sort, parted by `;`, with a quote for each text."""
    patterns, code = _patterns_of(sort), code.translate(_NO_SPACES)
    if patterns and (",," in code or "(," in code or ",)" in code):
        return False
    return all(
        _is_whole(outline)
        and ".." not in outline
        and all(pattern.search(outline) for pattern in patterns)
        for outline in set(code.translate(_NO_DIGITS).split(";"))
    )


def _is_whole(outline: str) -> bool:
    """Not cut short, and not run together with the next."""
    return outline.count("(") == outline.count(")") and outline[-1:] == ")" and "=" not in outline


@lru_cache(maxsize=256)
def _patterns_of(sort: str) -> list[re.Pattern[str]]:
    names = sort.split()
    if len(names) == 1:
        starts = {r"\A\(?\w+": _SIGNATURES.get(sort)}
    else:
        starts = {rf"\b{name}": _IN_COMPLEX_ENTITIES.get(name) for name in names}
    return [
        re.compile(rf"{start}\({','.join(_VALUES[word] for word in signature.split())}\)", re.I)
        for start, signature in starts.items()
        if signature
    ]

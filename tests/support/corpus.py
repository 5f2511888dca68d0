"""The real assemblies of the reference material, and the mates expected in them."""

import json
import math
from pathlib import PurePosixPath

ASSEMBLIES = [
    "assembly-a2plus/drone-gimbal/Assembly.FCStd",
    "assembly-a2plus/wing-hinge/assembly.FCStd",
    "assembly-asm4/shaft-bearings/asm_tuto1.FCStd",
    "assembly-builtin/copy-stand/assembly.FCStd",
    "assembly-builtin/crank-slider/crank_and_slider_assembly.FCStd",
    "assembly-builtin/modulathe-v2/Assembly.FCStd",
    "assembly-builtin/shades-driver/assembly.FCStd",
    "step/as1/as1-oc-214.stp",
    "step/as1-autocad-catia/as1-ac-214.stp",
]


def expected_mates(shared, name):
    """The copied file, and its list without the half shells, which we leave out."""
    path = shared(f"corpus/{PurePosixPath(name).parent}") / PurePosixPath(name).name
    expected = json.loads(path.with_name(path.name + ".mates.json").read_text("utf-8"))
    return path, {**expected, "mates": [m for m in expected["mates"] if not m["half_shell"]]}


def assert_same_mates(data, expected):
    left = list(expected["mates"])
    for mate in (each for each in data["mates"] if each["form"] == "cylinder"):
        twins = [each for each in left if _is_same(mate, each)]
        assert twins, f"invented: {mate}"
        left.remove(twins[0])
    assert not left, "missed"
    assert data["parts"] == expected["parts"]


def _is_same(mate, listed):
    ends = listed["start"], listed["end"]
    return (
        all(
            abs(float(mate[side]["size_mm"]) - listed[f"{side}_mm"]) < 1e-3
            for side in ("hole", "shaft")
        )
        and min(
            math.dist(mate["start"], a) + math.dist(mate["end"], b) for a, b in (ends, ends[::-1])
        )
        < 0.03
    )

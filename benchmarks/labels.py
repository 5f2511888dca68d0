"""What 200 labels add to turning the 3D view.

scripts/run --gui benchmarks/labels.py
"""

import time

import timing
import FreeCAD
from support import modelling, user

from tolerance_wb import api

FRAMES = 60


def turning() -> float:
    """Processor time of half a turn, up to when the labels stand again."""
    view = user.look()
    start = time.process_time()
    for frame in range(FRAMES):
        turn = FreeCAD.Rotation(3 * frame, 0, 55)
        view.getCameraNode().orientation.setValue(*turn.Q)
        view.redraw()
        user.pause(0.005)
    user.pause(0.6)
    return time.process_time() - start


user.window.setGeometry(0, 0, 1500, 950)
doc = FreeCAD.newDocument("Plate")
holes = [(20 + 20 * (n % 20), 20 + 20 * (n // 20), 10) for n in range(400)]
plate = modelling.solid(doc, "Plate", modelling.drilled(*holes, size=(420, 420, 10)))
for face in modelling.cylinder_faces(plate, 10)[::2]:
    api.annotate(plate, face, "H7")
pairs = []
for _ in range(3):
    api.show_labels(doc, False)
    without = turning()
    api.show_labels(doc, True)
    pairs.append((turning(), without))
timing.report("turning the view with 200 labels", *sorted(pairs, key=lambda p: p[0] / p[1])[1], 1.2)

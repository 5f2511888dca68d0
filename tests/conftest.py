import shutil
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

TESTS = Path(__file__).resolve().parent
SHARED = TESTS.parent.parent / "shared"

sys.path[:0] = [str(TESTS), str(TESTS.parent / "examples")]  # for `support` and `gearbox`

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

try:
    import FreeCAD
except ImportError:
    FreeCAD = None

collect_ignore = ["run_in_freecad.py", "support"]
if FreeCAD is None:
    collect_ignore += ["model", "drawing", "gui"]
elif not FreeCAD.GuiUp:
    collect_ignore += ["gui"]


@pytest.fixture
def shared(tmp_path):
    """Gives a writable copy of a file or folder of the reference material."""

    def copy(relative):
        source = SHARED / relative
        if not source.exists():
            pytest.skip(f"../shared/{relative} is not here")
        target = tmp_path / "shared" / relative
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.is_file():
            return shutil.copyfile(source, target)
        shutil.copytree(source, target, copy_function=shutil.copyfile, dirs_exist_ok=True)
        for folder in [target, *target.rglob("*/")]:
            folder.chmod(0o755)
        return target

    return copy


@pytest.fixture(autouse=True)
def _close_documents():
    yield
    if FreeCAD:
        if drafting := sys.modules.get("support.drafting"):
            drafting.settle()  # closing a document under a view's thread crashes FreeCAD 1.0
        FreeCAD.closeActiveTransaction()
        while names := list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(names[0])


@pytest.fixture
def doc():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    return document

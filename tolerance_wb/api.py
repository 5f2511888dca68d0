"""What macros call, with or without FreeCAD's GUI.

Each change is one undo step. Each refusal is a `ToleranceError`, and leaves the documents as
they were. A `part` may be a link or a container, with the path in the face's name:
`"Link.Body.Face3"`.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from typing import Any

from .analysis.checking import FitCheck, Mate, Requirement
from .analysis.materials import Material
from .model import documents as _documents
from .model import evaluation as _evaluation
from .model import materials as _materials
from .model import observer as _observer
from .model import picking as _picking
from .model import sheets as _sheets
from .model import stored as _stored
from .model import tolerances as _tolerances
from .model.assembly import assigning as _assigning
from .model.assembly import checking as _checking
from .model.assembly import requirements as _requirements
from .report import check_report as _check_report
from .report.tables import FilePath
from .standards.limits import Fit, Limits
from .translation import tr

__all__ = [
    "annotate",
    "assign_fit",
    "check_fits",
    "check_sheet",
    "drop_stale_requirements",
    "export_check",
    "faces_of",
    "fit_between",
    "limits_of",
    "material_of",
    "reattach",
    "set_fit",
    "set_requirement",
    "tolerances",
    "undo_step",
]

_Faces = str | Sequence[str]


def undo_step(name: str, document: Any) -> AbstractContextManager[None]:
    """In a `with` statement, makes several calls one undo step. An exception undoes them all."""
    return _documents.undo_step(name, document)


# Sizes and fits


def annotate(part: Any, faces: _Faces, designation: str) -> Any:
    """Tolerances a cylindrical face, a circular edge, or two opposite faces, in the part's own
    file. A feature that has a tolerance keeps that object, with the new designation."""
    return _tolerances.state_tolerances([(_picking.target_of(part, faces), designation)])[0]


def set_fit(first: tuple[Any, _Faces], second: tuple[Any, _Faces], designation: str) -> list[Any]:
    """Tolerances a hole and a shaft, each a part and its faces, with a fit such as `"H7/g6"`.
    Gives the hole's tolerance and the shaft's."""
    return _tolerances.state_fit(_picking.one_target_each([first, second]), designation)


def reattach(tolerance: Any, part: Any, faces: _Faces, designation: str | None = None) -> None:
    """Moves a tolerance, usually a lost one, to another feature in the same file."""
    _tolerances.move_tolerance(tolerance, _picking.target_of(part, faces), designation)


def tolerances(document: Any) -> list[Any]:
    """The size tolerances of one document, lost and invalid ones included."""
    return _stored.stored(_documents.require_document(document), _evaluation.KIND)


def faces_of(tolerance: Any) -> list[str]:
    """The names of its faces on the present shape of `tolerance.Part`; none when it is lost."""
    _tolerances.require_tolerance(tolerance)
    feature = _evaluation.state_of(tolerance).feature
    return list(feature.faces) if feature else []


def limits_of(tolerance: Any) -> Limits:
    """Exact and current. Refused when the tolerance is lost or invalid."""
    return _tolerances.limits_of(tolerance)


def fit_between(first: Any, second: Any) -> Fit:
    """The fit of a hole's and a shaft's tolerance, given in either order."""
    return _tolerances.fit_between(first, second)


def material_of(part: Any) -> Material | None:
    """The part's FreeCAD material, as far as it has the values that fits need."""
    return _materials.material_of(part)


# Assemblies


def check_fits(
    document: Any, *, thorough: bool = False, progress: Callable[[int, int], None] | None = None
) -> FitCheck:
    """Finds and judges every mate, and changes nothing.

    `thorough` tests every shape for validity, and not only the small and the open ones.
    `progress` gets the steps done and their number (0 until known), and may raise to cancel.
    """
    return _checking.check_document(
        _documents.require_document(document), progress, thorough=thorough
    )


def assign_fit(mates: Iterable[Mate], designation: str) -> list[Any]:
    """Tolerances both sides of these mates, and so all the instances of their parts."""
    return _assigning.assign_fit(list(mates), designation)


def set_requirement(document: Any, mates: Iterable[Mate], requirement: Requirement | None) -> None:
    """Saves what these mates must be, in the document that was checked. None clears it."""
    _requirements.store_requirement(document, list(mates), requirement, check_fits(document).mates)


def drop_stale_requirements(document: Any) -> None:
    """Forgets the requirements whose mates are not found, which otherwise fail every check."""
    _requirements.drop_unmatched(document, check_fits(document).mates)


def export_check(check: FitCheck, path: FilePath) -> None:
    """Writes CSV or one self-contained HTML page, by the name's ending."""
    _check_report.export_check(check, path)


def check_sheet(document: Any, check: FitCheck) -> Any:
    """A new spreadsheet with a row for each mate."""
    return _sheets.write_sheet(document, tr("Check Fits"), _check_report.check_table(check))


_observer.look_at_new_documents()

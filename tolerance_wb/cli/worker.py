"""The half of `check` that runs inside `freecadcmd`."""

import os
import shutil
from pathlib import Path
from typing import Any

import FreeCAD

from .. import api
from ..errors import ToleranceError
from ..model.assembly.walking import walk
from ..report.check_report import check_data, check_html, check_table, check_text
from ..report.json_data import json_text
from ..report.tables import write_csv, write_text
from ..translation import tr, use_language


def work(job: dict[str, Any]) -> None:
    use_language(job["language"])
    try:
        result = _checked(job)
    except ToleranceError as error:
        result = {"error": str(error)}
    except Exception as error:  # FreeCAD raises many kinds, and each must end as one line
        message = tr("FreeCAD cannot check {path}: {cause}")
        result = {"error": message.format(path=job["path"], cause=" ".join(str(error).split()))}
    Path(job["result"]).write_text(json_text(result), encoding="ascii")
    os._exit(0)  # closing a large assembly takes longer than checking it


def _checked(job: dict[str, Any]) -> dict[str, Any]:
    document = _imported(job) if job["is_step"] else FreeCAD.openDocument(job["path"])
    check = api.check_fits(document, thorough=True)
    if job["is_step"] and not check.parts and not check.skipped:
        raise ToleranceError(tr("FreeCAD finds no solid in {path}.").format(path=job["path"]))
    if job["csv"]:
        write_csv(job["csv"], check_table(check))
    if job["html"]:
        write_text(job["html"], check_html(check))
    return {
        "data": check_data(check),
        "text": check_text(check),
        "untoleranced": len(check.untoleranced),
    }


def _imported(job: dict[str, Any]) -> Any:
    import Import

    # FreeCAD goes by the ending, and OpenCASCADE does not open every name on every system.
    plain = shutil.copyfile(job["path"], Path(job["result"]).with_name("assembly.step"))
    document = FreeCAD.newDocument("assembly")
    document.Label = Path(job["path"]).stem
    # Any other settings crash FreeCAD 0.20 without its GUI.
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import").SetBool("UseLinkGroup", True)
    Import.insert(str(plain), document.Name, merge=False, useLinkGroup=True)
    # It also leaves the originals of repeated parts in view, where they would count once more.
    for link in document.findObjects("App::Link"):
        if not any(user.isDerivedFrom("App::LinkGroup") for user in link.LinkedObject.InList):
            link.LinkedObject.Visibility = False
    _part_lone_compound(document)
    return document


def _part_lone_compound(document: Any) -> None:
    """A file with one product of several solids is an assembly that lost its structure."""
    instances = walk(document, lambda: None).instances
    if len(instances) == 1 and len(solids := instances[0].part.Shape.Solids) > 1:
        label = instances[0].label
        for name in [obj.Name for obj in document.Objects]:
            if document.getObject(name):
                document.removeObject(name)
        for number, solid in enumerate(solids, 1):
            part = document.addObject("Part::Feature", "Solid")
            part.Shape, part.Label = solid, f"{label}[{number}]"

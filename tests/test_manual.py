"""The manual's examples run, and it names the whole public interface."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import tolerance_wb
from tolerance_wb.cli import main

CHECKOUT = Path(__file__).parent.parent
PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
FreeCAD = pytest.importorskip("FreeCAD")


def blocks(language):
    return [
        block
        for page in PAGES
        for block in re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
    ]


def test_python_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks("pycon")), {}, "manual", None, 0
    )
    report = []
    result = doctest.DocTestRunner().run(examples, out=report.append)
    assert (result.attempted > 30, "".join(report)) == (True, "")


def test_command_line_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("gearbox.FCStd").write_bytes(
        (CHECKOUT / "tests/saved/format-1-freecad-0.20.FCStd").read_bytes()
    )
    Path("shafts.csv").write_text("19.94")
    Path("holes.csv").write_text("20.01")
    lines = [
        line
        for block in blocks("sh")
        for line in block.splitlines()
        if line.startswith("tolerance-wb")
    ]
    assert len(lines) > 8
    for line in lines:
        assert main(shlex.split(line, comments=True)[1:]) == 0, line


def test_the_public_interface_is_exactly_what_the_manual_offers():
    """A name in the manual is kept for good, so one that goes from the code fails here."""
    from tolerance_wb import api

    text = (CHECKOUT / "docs/scripting.md").read_text("utf-8")
    offered = set(re.findall(r"^\| `((?:api\.)?\w+)[(`]", text.partition("## Results")[0], re.M))
    assert offered == {*tolerance_wb.__all__, *(f"api.{name}" for name in api.__all__)}


def test_links_and_pictures_exist():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    ]
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_freecad_reads_the_package_s_metadata():
    metadata = FreeCAD.Metadata(str(CHECKOUT / "package.xml"))
    assert (metadata.Version, metadata.License[0]["name"]) == (
        tolerance_wb.__version__,
        "LGPL-2.1-or-later",
    )
    assert metadata.Content["workbench"][0].Classname == "ToleranceWorkbench"
    assert {"TechDraw", "numpy", "openpyxl"} <= {each["package"] for each in metadata.Depend}
    assert (CHECKOUT / metadata.Icon).is_file()

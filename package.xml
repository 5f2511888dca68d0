<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Tolerance</name>
  <description>ISO 286 limits and fits on the model, checked across assemblies, written on TechDraw drawings with their ISO 2768 note, and inspected against measured parts.</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <maintainer email="maintainers@example.invalid">The Tolerance maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.invalid/tolerance</url>
  <url type="readme">https://example.invalid/tolerance/README.md</url>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.2</freecadmin>
  <pythonmin>3.10</pythonmin>
  <depend type="internal">Part</depend>
  <depend type="internal">Spreadsheet</depend>
  <depend type="internal">TechDraw</depend>
  <depend type="python">numpy</depend>
  <depend type="python" optional="true">openpyxl</depend>
  <content>
    <workbench>
      <name>Tolerance</name>
      <classname>ToleranceWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/workbench.svg</icon>
      <tag>tolerance</tag>
      <tag>fits</tag>
      <tag>iso286</tag>
      <tag>techdraw</tag>
    </workbench>
  </content>
</package>

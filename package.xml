<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>steelwb</name>
  <description>Steel structures: analysis, stability, code checks, optimisation and IFC.</description>
  <version>0.2.0</version>
  <date>2026-12-24</date>
  <maintainer email="">The steelwb maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <content>
    <workbench>
      <classname>SteelWorkbench</classname>
      <subdirectory>./</subdirectory>
      <depend type="python">numpy</depend>
      <depend type="python">scipy</depend>
      <depend type="python" optional="true">ezdxf</depend>
      <depend type="python" optional="true">openpyxl</depend>
      <depend type="python" optional="true">shapely</depend>
      <tag>steel</tag>
      <tag>structural analysis</tag>
    </workbench>
  </content>
</package>

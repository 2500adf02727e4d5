"""Reads STEP files with OpenCascade, and prints what it finds as JSON.

OpenCascade repairs faults in silence, so each file's loops and edges are also checked in its text.
"""

import json
import re
import sys
from collections import Counter
from importlib import import_module
from pathlib import Path
from typing import Any


def occ(module: str, name: str = "") -> Any:
    """One of OpenCascade's classes, which come without type annotations."""
    return getattr(import_module(f"OCP.{module}"), f"{module}_{name}" if name else module)


def faults_in_text(text: str) -> list[str]:
    """Loops that do not close, and edges that are not used once in each direction."""
    curves = re.findall(r"#(\d+)=EDGE_CURVE\('',#(\d+),#(\d+),", text)
    ends = {edge: (start, end) for edge, start, end in curves}
    oriented = re.findall(r"#(\d+)=ORIENTED_EDGE\('',\*,\*,#(\d+),\.([TF])\.\)", text)
    uses = {use: (edge, way) for use, edge, way in oriented}
    faults: list[str] = []
    used: Counter[tuple[str, str]] = Counter()
    for loop, members in re.findall(r"#(\d+)=EDGE_LOOP\('',\(([^)]*)\)\)", text):
        edges = [uses[use] for use in re.findall(r"\d+", members)]
        used.update(edges)
        path = [ends[edge] if way == "T" else ends[edge][::-1] for edge, way in edges]
        if any(a[1] != b[0] for a, b in zip(path, path[1:] + path[:1], strict=True)):
            faults.append(f"loop #{loop} is open")
    faults += [f"edge #{edge}" for edge in ends if (used[edge, "T"], used[edge, "F"]) != (1, 1)]
    return faults if ends else ["no edge"]


def measured(shape: Any) -> dict[str, object]:
    """A shape's volume, its box as low and high corners, and whether it is one sound solid."""
    properties, box = occ("GProp", "GProps")(), occ("Bnd", "Box")()
    occ("BRepGProp").VolumeProperties_s(shape, properties)
    occ("BRepBndLib").AddOptimal_s(shape, box, False, False)
    is_solid = shape.ShapeType() == occ("TopAbs", "ShapeEnum").TopAbs_SOLID
    return {
        "volume": properties.Mass(),
        "box": [*box.CornerMin().Coord(), *box.CornerMax().Coord()],
        "isSound": is_solid and occ("BRepCheck", "Analyzer")(shape).IsValid(),
    }


def name_of(label: Any) -> str:
    """The name that the file gives a product."""
    name = occ("TDataStd", "Name")()
    label.FindAttribute(name.GetID_s(), name)
    return str(name.Get().ToExtString())


def children(label: Any) -> list[Any]:
    """The labels right below one."""
    found, walk = [], occ("TDF", "ChildIterator")(label)
    while walk.More():
        found.append(walk.Value())
        walk.Next()
    return found


def read(path: str) -> object:
    """The assembly's name, its parts, and anything that the reader or the text check objects to."""
    reader, tool = occ("STEPCAFControl", "Reader")(), occ("XCAFDoc", "ShapeTool")
    document = occ("TDocStd", "Document")(occ("TCollection", "ExtendedString")("XCAF"))
    status = reader.ReadFile(path)
    is_read = status == occ("IFSelect", "ReturnStatus").IFSelect_RetDone and reader.Transfer(document)
    session = reader.ChangeReader().WS()
    checks = [session.ModelCheckList(), session.TransferReader().TransientProcess().CheckList(False)]
    shapes = occ("XCAFDoc", "DocumentTool").ShapesLabel_s(document.Main())
    (root,) = [label for label in children(shapes) if tool.IsFree_s(label)]
    parts = [label for label in children(root) if tool.IsComponent_s(label)]
    return {
        "name": name_of(root),
        "parts": [{"name": name_of(part), **measured(tool.GetShape_s(part))} for part in parts],
        "faults": faults_in_text(Path(path).read_text(encoding="ascii"))
        + ([] if is_read else ["not read"])
        + ["a message" for check in checks if not check.IsEmpty(False)],
    }


if __name__ == "__main__":
    print(json.dumps([read(path) for path in sys.argv[1:]]))

"""Reads DXF files or the QR codes in images, and prints a line of JSON for each."""

import json
import sys


def dxf(path: str) -> object:
    """The audit's complaints, the units, the texts and each layer's extent."""
    from ezdxf import bbox
    from ezdxf.entities.text import Text
    from ezdxf.filemanagement import readfile

    document = readfile(path)
    audit = document.audit()
    space = document.modelspace()
    layers = space.groupby(dxfattrib="layer")
    boxes = {name: bbox.extents(entities) for name, entities in layers.items()}
    return {
        "complaints": [entry.message for entry in audit.errors + audit.fixes],
        "units": document.units,
        "texts": [text.plain_text() for text in space if isinstance(text, Text)],
        "layers": {name: [*box.extmin.vec2, *box.extmax.vec2] for name, box in boxes.items()},
    }


def qr(path: str) -> object:
    """The text of each code."""
    import zxingcpp
    from PIL import Image

    return [code.text for code in zxingcpp.read_barcodes(Image.open(path))]


if __name__ == "__main__":
    for file in sys.argv[2:]:
        print(json.dumps({"dxf": dxf, "qr": qr}[sys.argv[1]](file)))

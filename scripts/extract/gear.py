"""Extract data/gear/ from the text of catalogue 197C and of the gear spindle leaflet.

Usage: python3 scripts/extract/gear.py FOLDER
"""

import re
import sys
from pathlib import Path

from tables import after, find, write

MATERIALS = "ABCDE"
SLEEVES = ["d1", "d2", "f", "d3"]
BODY = ["M", "C", "J", "E", "D"]
# Table number, head, and the printed columns. Heads J and K print their pinion bore as d1.
HEADS = [
    (6, "A", BODY + SLEEVES),
    (7, "B", BODY + SLEEVES),
    (8, "C", BODY + SLEEVES),
    (9, "D", [*BODY, "S", *SLEEVES]),
    (10, "E", BODY + SLEEVES),
    (11, "F", BODY + SLEEVES),
    (12, "G", BODY + SLEEVES),
    (13, "H", BODY + SLEEVES),
    (14, "J", [*BODY, "S", "d3"]),
    (15, "K", [*BODY, "S", "d3"]),
    (16, "L", ["M", "J", "E", "D", "dMin"]),
]


def rows(text: str, first_cell: str) -> list[list[str]]:
    """Return the first run of lines whose first cell matches, without their empty cells."""
    found: list[list[str]] = []
    for line in text.splitlines():
        cells = [cell.strip() for cell in line.split("\t") if cell.strip()]
        if len(cells) > 1 and re.fullmatch(first_cell, cells[0]):
            found.append(cells)
        elif found:
            break
    return found


def degrees(printed: str) -> str:
    """Turn 1°30' into 1.5."""
    whole, minutes = find(r"(\d)°(\d\d)'", printed)
    return f"{int(whole) + int(minutes) / 60:g}"


def factors(text: str, leaflet: str) -> None:
    """TAB.01 to TAB.03 and the leaflet's K2."""
    mills = ["oneWayCold", "reversingCold", "oneWayHot", "reversingHot"]
    k1 = rows(after("TAB.01 -", text), r"(One Way|Reversing) .*")
    ranges = [[mill, *row[1].split(" ÷ ")] for mill, row in zip(mills, k1, strict=True)]
    write("gear/tab01", "TAB.01 service factor K1", ["millType", "min", "max"], ranges)
    angle = r"\d°\d\d'"
    # The 1°30' row is one merged cell.
    k2 = [
        [degrees(row[0]), *(row[1:] * 5 if len(row) == 2 else row[1:])]
        for row in rows(after("TAB.02 -", text), angle)
    ]
    write("gear/tab02", "TAB.02 misalignment factor K2 by material", ["deg", *MATERIALS], k2)
    k3 = [[degrees(row[0]), row[1]] for row in rows(after("TAB.03 -", text), angle)]
    write("gear/tab03", "TAB.03 speed factor K3", ["deg", "K3"], k3)
    short = [
        [f"{float(row[0][:-1]):g}", row[1]] for row in rows(after("Tab. 02", leaflet), r"\d\.\d\d°")
    ]
    write("gear/leaflet-k2", "The leaflet's misalignment factor K2", ["deg", "K2"], short)


def ratings_and_heads(text: str) -> None:
    """TAB.04 to TAB.16. The keyway column is left out: its merged cells lost their spans."""
    header = ["size"] + [f"{m}.{name}" for m in MATERIALS for name in ("Tk", "Tf", "nk")]
    for number, heads in ((4, "A-G"), (5, "H-L")):
        title = f"TAB.0{number} ratings of heads {heads} by material: Tk and Tf in kNm, nk in rpm"
        write(f"gear/tab0{number}", title, header, rows(after(f"TAB.0{number}", text), r"\d\d"))
    for number, head, columns in HEADS:
        table = [
            [cell.rstrip("*") for cell in row if " x " not in cell]
            for row in rows(after(f"TAB.{number:02}", text), r"\d\d")
        ]
        title = f"TAB.{number:02} dimensions of head {head} in mm"
        write(f"gear/tab{number:02}", title, ["size", *columns], table)


def suitability(source: str, text: str, mark: str, criteria: list[str]) -> list[list[str]]:
    """Read a matrix of dots, four columns (light to very heavy) for each criterion."""
    lines = [line for line in text.splitlines() if re.fullmatch(rf"\w(\t{mark}?){{16,}}", line)]
    found = []
    for material, line in zip(MATERIALS, lines, strict=False):
        for at, cell in enumerate(line.split("\t")[1:]):
            if cell:
                found.append([source, material, criteria[at // 4], "LMHV"[at % 4]])
    return found


def materials(text: str, leaflet: str) -> None:
    """Read the steels and what each suits."""
    table = []
    for letter in MATERIALS:
        steel, treatment = find(rf"\t{letter} (\d*[A-Z]\w+) (SGNG|CHG|SGN|NGN|IHT)\t", text)
        page = after(f"TYPE {letter} -", text).split("\n\n")[1]
        (hardness,) = find(r"hardness > (\d+)", page)
        ground = "optional" if "On request" in page else "yes" if "ground" in page else "no"
        table.append([letter, steel, treatment, hardness, ground])
    header = ["material", "steel", "treatment", "hardnessHv", "ground"]
    write("gear/materials", "Gear materials; the surface is harder than hardnessHv", header, table)
    criteria = ["load", "shock", "angle", "noLoadAngle", "speed", "temperature"]
    matrix = suitability("catalogue", text, "●", criteria)
    matrix += suitability("leaflet", leaflet, "0", ["load", "angle", "speed", "temperature"])
    title = "The duty that each material suits: Light, Medium, Heavy or Very heavy"
    write("gear/suitability", title, ["source", "material", "criterion", "class"], matrix)


def shafts(text: str) -> None:
    """Read the shaft designs and their features."""
    features = {
        "tubular": "Tubular",
        "telescopic": "Telescopic",
        "shearPins": "Shear Pin",
        "stiff": "(1)",
        "needsHeadU": "(2)",
        "circulatingOil": "Continuous",
        "longSpline": "Long Spline",
    }
    table = [
        [letter, *("yes" if word in name else "no" for word in features.values())]
        for letter, name in re.findall(r"SPINDLE SHAFT \*\*(\w)\*\* - (.*)", text)
    ]
    write("gear/shafts", "Shaft designs", ["shaft", *features], table)


def constants(text: str) -> None:
    """Read the figures that stand in the running text of the selection page."""
    patterns = {
        ("edition",): r"^(\d{3}[A-Z])$",
        ("pinionBoxSharePct",): r"(\d+)% of motor power",
        ("reversingKr",): r"([\d.]+) for reversing drive",
        ("ratedAngleDeg",): r"based on load angle = ([\d.]+)°",
        ("slidingAngleDeg",): r"misalignment higher than ([\d.]+)°",
        ("moMinPct", "moMaxPct"): r"continuous motor over load\D*(\d+)÷(\d+)",
        ("poMinPct", "poMaxPct"): r"peak motor over load\D*(\d+)÷(\d+)",
        ("tafMinPct", "tafMaxPct"): r"amplification factor \D*(\d+)÷(\d+)",
    }
    table = [
        pair
        for names, pattern in patterns.items()
        for pair in zip(names, find(pattern, text), strict=True)
    ]
    write("gear/constants", "Figures from the selection page", ["name", "value"], table)


def enquiry(text: str) -> None:
    """Read the enquiry form's item numbers, and which a budget price needs."""
    form = after("Data required for each Stand.", text).split("CIRCULATING OIL")[0]
    items = re.findall(r"^(\d\d|[a-l])\t(.*)", form, re.MULTILINE)
    table = [[item, "yes" if "■" in rest else "no"] for item, rest in items]
    write("gear/enquiry", "Enquiry items, and which a budget price needs", ["item", "budget"], table)


def main(folder: Path) -> None:
    """Write every extracted table."""
    text = (folder / "gear-spindles-197c.txt").read_text(encoding="utf-8")
    leaflet = (folder / "gear-spindles-leaflet.txt").read_text(encoding="utf-8")
    factors(text, leaflet)
    ratings_and_heads(text)
    materials(text, leaflet)
    shafts(text)
    constants(text)
    enquiry(text)


if __name__ == "__main__":
    main(Path(sys.argv[1]))

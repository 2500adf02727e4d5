"""Extract data/universal/ from the text of the universal shaft catalogue.

The catalogue prints a column per size; the files have a row per size.
Usage: python3 scripts/extract/universal.py FOLDER
"""

import re
import sys
from pathlib import Path

from tables import after, find, write

Line = list[str]
Columns = dict[str, list[str]]

NAMES = {"MdW": "MDw", "Mdw": "MDw", "MDW": "MDw", "b°": "b", "HS": "Hs", "FLANGE": "A"}
LENGTHS = {"Lzmin": "Lz", "Lastd": "La", "Lzmax": "LzMax", "Lamax": "LaMax", "Lzlim": "LzLim"}
LENGTHS |= {"Lfmax": "LfMax", "Lflim": "LfLim"}
# Where the labels slipped, the executions in the order of their rows. An execution's rows begin
# with its shortest length, Lz or Lf.
ORDER = {3: "ABCDEFGHJK", 4: "FGHJK", 5: "ACDFGHKLM"}


def name(cell: str) -> str:
    """Return a row's symbol without its footnote, tolerance or standard."""
    bare = re.sub(r"\(.*?\)|DIN 5480|\[?[①-⑤⊗]\]?|[\s_{}^]", "", cell)
    return NAMES.get(bare, bare)


def blocks(text: str) -> list[list[Line]]:
    """Return the tables in a text, each as its lines of cells."""
    return [
        [
            [cell.strip() for cell in line.split("|")[1:-1]]
            for line in block.splitlines()
            if "---" not in line
        ]
        for block in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE)
    ]


def split(line: Line, count: int) -> tuple[Line, Line]:
    """Return a line's labels and its last `count` figures. A heading has no figures."""
    cells = [cell for cell in line if cell and not cell.startswith("[")]
    return (cells[:-count], cells[-count:]) if len(cells) > count else (cells, [])


def keys(block: list[Line]) -> Line:
    """Return the sizes or diameters that head a table."""
    return [cell for cell in block[0] if cell.isdigit()]


def put(columns: Columns, column: str, figures: Line) -> None:
    """Add a column, which must be new."""
    if column in columns:
        raise ValueError(f"two rows are named {column}")
    columns[column] = [figure.replace(" ", "").replace("÷", "-") for figure in figures]


def save(file: str, title: str, key: str, rows: Line, columns: Columns) -> None:
    """Write columns, filling those that stop short of the last row with empty cells."""
    full = [figures + [""] * (len(rows) - len(figures)) for figures in columns.values()]
    write(f"universal/{file}", title, [key, *columns], list(zip(rows, *full, strict=True)))


def series(number: int, block: list[Line]) -> Columns:
    """Read one of tables 1-7: ratings, dimensions, larger flanges and lengths by execution."""
    columns: Columns = {}
    section, execution, order = "", "", iter(ORDER.get(number, ""))
    for line in block[1:]:
        labels, figures = split(line, len(keys(block)))
        if not figures:
            section = labels[0]
        elif "LENGTH" in section:
            symbol = LENGTHS.get(name(labels[-1]), name(labels[-1]))
            if symbol in ("Lz", "Lf"):
                execution = next(order) if number in ORDER else labels[0][1]
            put(columns, f"{execution}.{symbol}", figures)
        else:
            put(columns, ("larger." if "LARGER" in section else "") + name(labels[0]), figures)
    return columns


def plain(block: list[Line]) -> Columns:
    """Read a table whose rows each have one label."""
    columns: Columns = {}
    for line in block[1:]:
        labels, figures = split(line, len(keys(block)))
        put(columns, name(labels[0]), figures)
    return columns


def by_type(parts: list[list[Line]]) -> Columns:
    """Read blocks whose rows belong to the last type named: tables 38 and 39."""
    columns: Columns = {}
    for block in parts:
        kind = ""
        for line in block[2:]:
            labels, figures = split(line, len(keys(block)))
            kind = labels[0] if len(labels) > 1 else kind
            put(columns, f"{kind}.{name(labels[-1])}", figures)
    return columns


def bolting(block: list[Line]) -> None:
    """Write table 27, whose three parts share their columns."""
    parts: dict[str, Columns] = {}
    for line in block[1:]:
        if line[0].startswith("SERIES"):
            part = parts.setdefault(line[0][-1], {})
        else:
            put(part, name(line[0]), [cell for cell in line[2:] if cell])
    columns = {f"{s}.{symbol}": v for s, part in parts.items() for symbol, v in part.items()}
    save("table27", "Table 27: flange bolting by series; mm, Ma in Nm", "size", keys(block), columns)


def factors(table: dict[int, list[list[Line]]]) -> None:
    """Write tables 31-34."""
    shocks = [[line[0].split()[-1], *line[1:]] for line in table[31][0][3:]]
    write("universal/table31", "Table 31: service factor SF", ["shocks", "U", "M", "H"], shocks)
    # "Industrial services" is a heading that slipped into the rows.
    printed = [line for line in table[32][0][2:] if not line[0].startswith("Industrial")]
    services = ["general", "light", "moderate", "heavy", "veryHeavy", "continuous"]
    columns = {key: line[1:] for key, line in zip(services, printed, strict=True)}
    angles = [cell.rstrip("°") for cell in table[32][0][1][1:]]
    save("table32", "Table 32: life factor KL", "deg", angles, columns)
    a = {"a": table[33][0][1][1:]}
    save("table33", "Table 33: driver factor a", "driver", ["electric", "engine"], a)
    loads = [cell.lower() for cell in table[34][0][0][1:]]
    save("table34", "Table 34: load factor b", "load", loads, {"b": table[34][0][1][1:]})


def running_text(text: str) -> None:
    """Write the figures that stand in sentences."""
    uses = ["twoRolls", "threeRolls", "flattener", "feedRolls", "pinchRolls", "mixer", "single"]
    listed = after("Some tabulated examples", text).split("LOAD DATA")[0]
    ranges = re.findall(r"= ([\d.]+)(?: ÷ ([\d.]+))?", listed)
    rows = [[use, low, high or low] for use, (low, high) in zip(uses, ranges, strict=True)]
    write("universal/distribution", "Distribution factor Z", ["use", "min", "max"], rows)
    patterns = {
        ("edition",): r"Copyright (\d+)",
        ("torqueConstant",): r"\{n\} Z ([\d.]+)\$",
        ("limitTorqueFactor",): r"Limit torque = ([\d.]+) MK",
        ("ksMin", "ksMax"): r"within the ([\d.]+) ÷ (\d+) range",
        ("ksRollingMax",): r"considered \(1,3 ÷ (\d)\)",
        ("lifeFromDeg",): r"angle is smaller than (\d)°",
        ("criticalShare",): r"n_\{max\} < ([\d.]+) n_c",
        ("splineFriction",): r"Tabulated values \$[\d.]+ \\div ([\d.]+)",
        ("fastLowDeg", "fastHighDeg", "fastRpm"): r"to \$(\d)\S+ \\div ([\d.]+)\S+ max \(\$n > (\d+)",
        ("slowLowDeg", "slowHighDeg"): r"differences \(\$(\d)\S+ \\div (\d)",
    }
    pairs = [p for names, at in patterns.items() for p in zip(names, find(at, text), strict=True)]
    write("universal/constants", "Figures from the selection pages", ["name", "value"], pairs)


def main(folder: Path) -> None:
    """Write every extracted table."""
    text = (folder / "universal-shafts.txt").read_text(encoding="utf-8")
    table = {n: blocks(after(f"TABLE {n}\n", text)) for n in [*range(1, 35), 38, 39]}

    def simple(number: int, title: str, columns: Columns, key: str = "size") -> None:
        rows = keys(table[number][-1 if number in (38, 39) else 0])
        save(f"table{number:02}", f"Table {number}: {title}", key, rows, columns)

    for number, letters in enumerate(["A", "B", "C", "S", "D and G", "F and J", "E and H"], 1):
        simple(number, f"series {letters}; torques in kNm, else mm", series(number, table[number][0]))
    for number in range(8, 22):
        (kind,) = find(r"TYPE (E\w)", after(f"TABLE {number}\n", text))
        simple(number, f"companion flange {kind}; mm, G in kg", plain(table[number][0]))
    simple(22, "extra large flanges; mm", plain(table[22][0]))
    for number in range(23, 27):
        face = "Hirth serration" if number < 25 else "dog teeth"
        simple(number, f"{face} by flange diameter; mm", plain(table[number][0]), "D")
    bolting(table[27][0])
    for number in (28, 29, 30):
        simple(number, "journal crosses; mm, W in kg", plain(table[number][0]))
    factors(table)
    grease = table[38][3]
    columns = {name(line[1]): line[2:] for line in grease[2:]}
    save("grease", "Grease in kg; La in mm", "size", keys(grease), columns)
    for number, title in ((38, "weights in kg"), (39, "moments of inertia in kg·m²")):
        table[number] = table[number][:3]
        simple(number, f"{title}; lengths in mm", by_type(table[number]))
    running_text(text)


if __name__ == "__main__":
    main(Path(sys.argv[1]))

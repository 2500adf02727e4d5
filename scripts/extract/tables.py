"""What the extractors share: finding figures in a catalogue's text, and writing CSV."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

DATA = Path(__file__).resolve().parents[2] / "data"


def write(name: str, title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Write data/<name>.csv, refusing a row that does not fit the header."""
    path = DATA / f"{name}.csv"
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(f"# {title}\n")
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        for row in rows:
            if len(row) != len(header):
                raise ValueError(f"{name}: {row} does not fit {header}")
            writer.writerow(row)


def find(pattern: str, text: str) -> tuple[str, ...]:
    """Return the groups of the first match, which must exist."""
    match = re.search(pattern, text, re.MULTILINE)
    if match is None:
        raise ValueError(f"the source has no match for {pattern}")
    return match.groups()


def after(heading: str, text: str) -> str:
    """Return the text from the first line that starts with the heading."""
    (rest,) = find(rf"^{re.escape(heading)}((?s:.*))", text)
    return rest

"""Counts each series in a JSON file with PyPI's `rainflow`, and prints the counts as JSON."""

import json
import sys
from pathlib import Path

import rainflow  # type: ignore[import-untyped]

if __name__ == "__main__":
    all_series = json.loads(Path(sys.argv[1]).read_text())
    print(json.dumps([rainflow.count_cycles(series, ndigits=6) for series in all_series]))

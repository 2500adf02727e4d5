"""Prints the rows of an XLSX or CSV file as JSON, with a formula as {"formula": text}."""

import csv
import json
import sys

import openpyxl  # type: ignore[import-untyped]


def rows(kind: str, path: str) -> list[list[object]]:
    if kind == "csv":
        with open(path, encoding="utf-8-sig", newline="") as text:
            return [list(row) for row in csv.reader(text, strict=True)]
    with open(path, "rb") as file:
        return [
            [{"formula": c.value} if c.data_type == "f" else c.value for c in row]
            for row in openpyxl.load_workbook(file).active
        ]


print(json.dumps(rows(sys.argv[1], sys.argv[2])))

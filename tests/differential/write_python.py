"""Writes exports with pandas and NumPy."""

import csv
from pathlib import Path
from typing import Any, Callable

import numpy
import pandas  # type: ignore[import]

from exports import Export
from values import Column, Table

CSV_SETTINGS: dict[str, dict[str, Any]] = {
    "to_csv tabs": {"sep": "\t"},
    "to_csv spaces": {"sep": " "},
    "to_csv decimal comma": {"sep": ";", "decimal": ","},
    "to_csv all quoted": {"quoting": csv.QUOTE_ALL},
    "to_csv for Excel": {"encoding": "utf-8-sig", "lineterminator": "\r\n"},
}
PRINTERS: dict[str, Callable[[Any, Export], object]] = {
    "to_json": lambda frame, _: frame.to_json(),
    "to_json records": lambda frame, _: frame.to_json(orient="records"),
    "to_json lines": lambda frame, _: frame.to_json(orient="records", lines=True).rstrip(),
    "to_json values": lambda frame, _: frame.to_json(orient="values"),
    "Series.to_json values": lambda frame, _: frame.iloc[:, 0].to_json(orient="values"),
    "to_string": lambda frame, e: frame.to_string(header=e.has_header, index=e.has_index),
    "to_markdown": lambda frame, e: frame.to_markdown(index=e.has_index),
    "print": lambda frame, _: frame,
    "print Series": lambda frame, _: frame.iloc[:, 0],
}


def series(column: Column) -> Any:
    """Stores a column as read_csv would, except that long integers never become doubles."""
    if column.storage == "text":
        return pandas.Series([numpy.nan if c is None else c for c in column.cells], dtype=object)
    if column.storage == "real" or (column.storage == "integer" and None in column.cells):
        return pandas.Series([float(c or "nan") for c in column.cells], dtype=float)
    return pandas.Series([None if c is None else int(c) for c in column.cells],
                         dtype="Int64" if None in column.cells else "int64")


def write_pandas(export: Export, folder: Path) -> None:
    style = export.style.name
    whole = pandas.DataFrame({column.name: series(column) for column in export.source})
    if "unnamed" in style:
        whole.columns = range(len(export.source))
    if export.style.header_rows == 2:
        whole.columns = pandas.MultiIndex.from_product([whole.columns, ["first"]])
    for (path, _), start, stop in zip(export.shards(), export.bounds, export.bounds[1:]):
        frame = whole.iloc[start:stop]
        if style in PRINTERS:
            (folder / path).write_text(f"{PRINTERS[style](frame, export)}\n", encoding="utf-8")
        else:
            (frame.iloc[:, 0] if style.startswith("Series") else frame).to_csv(
                folder / path, header=export.has_header, index=export.has_index,
                **CSV_SETTINGS.get(style, {}))


def array(table: Table, as_text: bool) -> Any:
    if as_text:
        return numpy.array([column.cells for column in table], dtype=str).T
    parse: Callable[[str], object] = float if table[0].storage == "real" else int
    has_gaps = any(None in column.cells for column in table)
    return numpy.array([[numpy.nan if c is None else parse(c) for c in column.cells]
                        for column in table], dtype=object if has_gaps else None).T


def write_numpy(export: Export, folder: Path) -> None:
    style = export.style.name
    delimiter = "," if export.style.separator == "comma" else " "
    for path, table in export.shards():
        matrix = array(table, style == "savetxt text")
        if style.startswith("print"):
            (folder / path).write_text(f"{matrix[:, 0] if style == 'print' else matrix}\n")
            continue
        numpy.savetxt(folder / path, matrix, "%.18e" if style == "savetxt" else "%s", delimiter,
                      header=delimiter.join(c.name for c in table) if export.has_header else "",
                      comments="" if "bare" in style else "# ", encoding="utf-8")

"""Writes the samples into a file of each kind, with the tool that users would have used."""

import json
import pickle
import sqlite3
import subprocess
from array import array
from contextlib import closing
from pathlib import Path
from typing import Callable

from samples import IDS, READS, REALS

Maker = Callable[[Path], object]
ROWS = [{"reals": x, "ids": i} for x, i in zip(REALS, IDS)]

# These put the samples into a data frame x, and are run in the folder that write_sources fills.
R_FRAME = f"""x <- data.frame(reals = readBin("../reals.bin", 0, {len(REALS)}),
    ids = readLines("../ids.txt")); x$ids[x$ids == "NA"] <- NA"""
R_INTEGER64 = R_FRAME + "; x$ids <- bit64::as.integer64(x$ids)"
LISTS = 'import pickle; lists = pickle.load(open("../lists.pickle", "rb"))'
PANDAS_FRAME = LISTS + """; import pandas
x = pandas.DataFrame({"reals": lists["reals"], "ids": pandas.array(lists["ids"], "Int64")})"""
ARROW_TABLE = LISTS + "; import pyarrow.feather, pyarrow.parquet; x = pyarrow.table(lists)"


def write_sources(folder: Path) -> None:
    (folder / "reals.bin").write_bytes(array("d", REALS).tobytes())
    ids = ["NA" if i is None else str(i) for i in IDS]
    (folder / "ids.txt").write_text("".join(f"{i}\n" for i in ids))
    (folder / "table.csv").write_text(
        "reals,ids\n" + "".join(f"{x!r},{i}\n" for x, i in zip(REALS, ids)))
    (folder / "lists.pickle").write_bytes(pickle.dumps({"reals": REALS, "ids": IDS}))
    with closing(sqlite3.connect(folder / "table.sqlite")) as database, database:
        database.execute("create table t(reals real, ids integer, other blob)")
        database.executemany("insert into t values(:reals, :ids, x'81ff00')", ROWS)


def run(command: list[str], folder: Path) -> bytes:
    return subprocess.run(command, cwd=folder, check=True, capture_output=True,
                          stdin=subprocess.DEVNULL).stdout


def shell(code: str) -> Maker:
    return lambda path: run(["bash", "-e", "-o", "pipefail", "-c",
                             code.replace("FILE", path.name)], path.parent)


def r(code: str) -> Maker:
    return lambda path: run(["Rscript", "--vanilla", "--default-packages=utils", "-e",
                             code.replace("FILE", path.name)], path.parent)


def python(code: str) -> Maker:
    """Runs in this process, so that pandas is loaded once."""
    def make(path: Path) -> None:
        exec(code.replace("FILE", str(path)).replace("../", f"{path.parent.parent}/"), {})
    return make


def text(contents: str) -> Maker:
    return lambda path: path.write_bytes(contents.encode())


def pickled(value: object, protocol: int = pickle.DEFAULT_PROTOCOL) -> Maker:
    return lambda path: path.write_bytes(pickle.dumps(value, protocol))


def nested_json(indent: int | None) -> Maker:
    return text(json.dumps({"page": {"number": 1, "rows": ROWS}}, indent=indent))


def json_lines(row: str) -> Maker:
    return text("".join(row % (json.dumps(x), json.dumps(i)) + "\n" for x, i in zip(REALS, IDS)))


def sequences(record: Callable[[int, str], str]) -> Maker:
    return text("".join(record(i, read) for i, read in enumerate(READS)))


def then(*makers: Maker) -> Maker:
    return lambda path: [make(path) for make in makers]


# A workbook holds doubles, so long identifiers are text there. Excel writes 17 digits and
# openpyxl only 16, unless it is handed the digits.
XLSX = python(LISTS + """
import openpyxl
book = openpyxl.Workbook()
book.active.append(["reals", "ids"])
for row, (real, number) in enumerate(zip(lists["reals"], lists["ids"]), 2):
    book.active.append([repr(real), None if number is None else str(number)])
    book.active.cell(row, 1).data_type = "n"
book.save("FILE")""")

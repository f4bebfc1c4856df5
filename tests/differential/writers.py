"""Has each tool write all its exports, in one process."""

import os
import shlex
import subprocess
from pathlib import Path
from typing import Iterator

from exports import Export
from styles import Layout
from values import Column, Table


def r_jobs(export: Export) -> Iterator[str]:
    for path, table in export.shards():
        yield "\t".join(map(str, [path, export.style.name, export.has_header, export.has_index,
                                  len(table)]))
        for column in table:
            yield "\t".join([column.name, column.storage, *(c or "\\N" for c in column.cells)])


def sql_literal(column: Column, row: int) -> str:
    cell = column.cells[row]
    return "NULL" if cell is None else f"'{cell}'" if column.storage == "text" else cell


def sqlite_commands(export: Export) -> Iterator[str]:
    for path, table in export.shards():
        yield "create table t(" + ", ".join(f'"{column.name}"' for column in table) + ");"
        for row in range(len(table[0].cells)):
            yield f"insert into t values({', '.join(sql_literal(c, row) for c in table)});"
        # A mode keeps some separators of the one before it, unless that was list.
        yield f".mode list\n.mode {export.style.name.split()[0]}"
        yield f".headers {'on' if export.has_header else 'off'}"
        yield f".once {path}\nselect * from t;\ndrop table t;"


def printf(export: Export, column: Column) -> str:
    missing = "NA" if export.style.layout == Layout.ALIGNED else ""
    lines = [column.name] * export.has_header + [cell or missing for cell in column.cells]
    return f"printf '%s\\n' {shlex.join(lines)}" if lines else "true"


def pipeline(export: Export, table: Table) -> str:
    style, values = export.style.name, table[0].values()
    if style.startswith("seq"):
        heading = f"echo {shlex.quote(table[0].name)}; " * export.has_header
        return heading + (f"{style} {values[0]} {values[-1]}" if values else f"{style} 1 0")
    if style == "sha256sum":
        # Some names have a space, as in any folder of documents.
        names = [f"{'copy of ' * (i % 7 == 2)}file{i}.dat" for i in range(len(values))]
        return "".join(f"printf %s {shlex.quote(text)} >'{name}'; " for text, name in
                       zip(values, names)) + f"sha256sum {shlex.join(names)}"
    columns = " ".join(f"<({printf(export, column)})" for column in table)
    return {
        "paste": f"paste {columns}",
        "paste commas": f"paste -d, {columns}",
        "column -t": f"paste {columns} | column -t -s $'\\t'",
        "printf": printf(export, table[0]),
        "uniq -c": printf(export, table[0]) + " | sort | uniq -c",
        "nl": printf(export, table[0]) + " | nl",
    }[style]


def shell_commands(export: Export) -> Iterator[str]:
    if export.style.tool == "shell":
        for path, table in export.shards():
            yield f"{{ {pipeline(export, table)}; }} >{path}"
    if export.is_joined:
        yield f"cat {' '.join(path for path, _ in export.shards())} >{export.files()[0]}"


def write_all(exports: list[Export], folder: Path) -> None:
    # Loading pandas takes a second, which a run on files that were kept can save.
    from write_python import write_numpy, write_pandas

    def feed(command: list[str], lines: list[str]) -> None:
        subprocess.run(command, input="".join(line + "\n" for line in lines), encoding="utf-8",
                       cwd=folder, env={**os.environ, "LC_ALL": "C.UTF-8"}, check=True)

    def of(tool: str) -> list[Export]:
        return [export for export in exports if export.style.tool == tool]

    for export in of("pandas"):
        write_pandas(export, folder)
    for export in of("NumPy"):
        write_numpy(export, folder)
    feed(["Rscript", "--vanilla", str(Path(__file__).resolve().with_name("write.R"))],
         [line for export in of("R") for line in r_jobs(export)])
    feed(["sqlite3", "-bail", "-init", os.devnull],
         [line for export in of("sqlite3") for line in sqlite_commands(export)])
    feed(["bash", "-e", "-o", "pipefail"],
         [*(line for export in exports for line in shell_commands(export)), "rm -f ./*.dat"])

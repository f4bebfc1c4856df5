"""Chooses what a user asks about an export, and works out the answer from its values."""

import json
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Sequence

from exports import Export
from styles import Layout
from values import KINDS, Column, Table

WORD_AMONG_WORDS = "a word among words"
WORD_ABOVE_NUMBERS = "a lone word above numbers"
WORD_ABOVE_CODES = "a lone word above codes"
PANDAS_ZERO = "pandas' 0 above small integers"
TABLES = (Layout.DELIMITED, Layout.SPACED, Layout.ALIGNED, Layout.RULED)


@dataclass(frozen=True)
class Case:
    tool: str
    style: str
    files: list[str]
    options: list[str]
    settled: list[str]  # the same request with --header-rows, if the files have a header
    n: int
    collisions: int
    is_cut: bool  # the tool has not printed every value whole
    ambiguity: str  # why nothing can tell a header from a value, if that is so
    first_cells: int  # how many values can be gained or lost by that


@dataclass(frozen=True)
class Request:
    options: list[str]
    columns: Table
    by_name: bool = False
    whole_lines: bool = False


def requests(export: Export, rng: Random) -> list[Request]:
    """What a user who knows the file might ask. The likelier requests are there twice."""
    style, table = export.style, export.table()
    if style.layout == Layout.VECTOR:
        # A line of words is as likely to be one name, so the user must say that it is not.
        is_clear = len(table) == 1 and not KINDS[table[0].kind].is_words
        return [Request(["--all-columns"], table)] * 3 + [Request([], table)] * is_clear
    at = rng.randrange(len(table))
    found = []
    if style.layout != Layout.KEYED and style.name != "Series.to_json values":
        found += [Request(["--column", str(at + 1 + export.has_index)], [table[at]])] * 2
    if export.has_header and "unnamed" not in style.name:
        found += [Request(["--column", table[at].name], [table[at]], by_name=True)] * 3
    if (export.has_index and not export.has_header) or style.name == "sha256sum":
        return found
    if len(table) == 1:
        found += [Request([], table)] * 5
    is_matrix = len({(c.kind, c.storage) for c in table}) == 1 and style.name != "uniq -c"
    if is_matrix and (len(table) > 1 or not KINDS[table[0].kind].has_spaces):
        found += [Request(["--all-columns"], table)] * (3 if len(table) > 1 else 1)
    if (style.layout == Layout.DELIMITED and not export.has_index
            and not any(None in column.cells for column in table) and rng.random() < 0.5):
        found += [Request(["--separator", "none"], table, whole_lines=True)]
    return found


def has_only_words(column: Column) -> bool:
    return KINDS[column.kind].is_words or all(map(column.is_word, column.values()))


def lone_word(table: Table) -> str:
    """Says whether the first row of one file looks just like a header."""
    if not all((c.cells[0] or "missing").replace(" ", "").replace(",", "").isalpha()
               for c in table):
        return ""
    for column in table:
        if column.values().count(column.cells[0] or "") == 1 and not has_only_words(column):
            are_numbers = all(text.lstrip("-").replace(".", "", 1).isdigit()
                              for text in column.values() if not column.is_word(text))
            return WORD_ABOVE_NUMBERS if are_numbers else WORD_ABOVE_CODES
    return ""


def ambiguity(export: Export) -> str:
    """A ruler, a key, a comment or a column of row names always shows where the data begin."""
    style, table = export.style, export.table()
    if (style.layout in (Layout.RULED, Layout.KEYED, Layout.LISTED) or export.has_index
            or (export.has_header and style.header_rows == 0) or "print vector" in style.name):
        return ""
    if "unnamed" in style.name:
        are_small = all(text.isdigit() and int(text) < 1000 for c in table for text in c.values())
        return PANDAS_ZERO if are_small else ""
    if all(map(has_only_words, table)):
        return WORD_AMONG_WORDS
    if export.has_header:
        return ""
    files = [table] if export.is_joined else [rows for _, rows in export.shards()]
    return max((lone_word(rows) for rows in files if rows[0].cells), default="")


def is_printed_whole(export: Export, columns: Table, folder: Path) -> bool:
    """Looks for each value in the files. Rounding cannot merge our reals, and so may pass."""
    text = "".join((folder / path).read_text(encoding="utf-8") for path in export.files())
    if "omitted" in text or (export.style.may_cut and "..." in text.split()):
        return False
    return all(value in text or json.dumps(value) in text
               for column in columns if column.storage != "real" for value in column.values())


def draw_case(rng: Random, export: Export, folder: Path) -> Case | None:
    """Gives None if the tool has changed a value, as by turning a long integer into a double."""
    style = export.style
    request = rng.choice(requests(export, rng))
    is_cut = not is_printed_whole(export, request.columns, folder)
    if is_cut and not style.may_cut:
        return None
    options = list(request.options)
    if style.separator and not request.whole_lines and rng.random() < 0.12:
        options += ["--separator", style.separator]
    rows = style.header_rows if export.has_header else 0
    # In place of an empty table, print has a remark, which is no header.
    is_remark = (style.layout == Layout.ALIGNED and style.tool in ("pandas", "R")
                 and len(set(export.bounds)) < len(export.bounds))
    has_rows = style.layout in TABLES and not is_remark
    settled = [*options, "--header-rows", str(rows)] if has_rows and rows > 0 else []
    is_told = has_rows and rows == export.has_header and rng.random() < 0.25
    if is_told:
        options.append("--header" if export.has_header else "--no-header")
    # Where a second heading follows the first, --column NAME says nothing about it.
    is_told = is_told or (request.by_name and rows < 2)
    values: Sequence[object] = (
        list(zip(*(column.cells for column in request.columns))) if request.whole_lines
        else [value for column in request.columns for value in column.values()])
    return Case("shell" if export.is_joined else style.tool,
                f"cat of {style.tool} {style.name}" if export.is_joined else style.name,
                export.files(), options, settled, len(values), len(values) - len(set(values)),
                is_cut, "" if is_told or is_cut else ambiguity(export),
                len(export.shards()) * max(rows, 1) * len(request.columns))

"""Reading a lecturer's table of cases. The judge for R has the same rules and messages."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import NamedTuple

NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
DECIMAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
HEXADECIMAL = re.compile(r"[-+]?0[xX]([0-9a-fA-F]+\.?[0-9a-fA-F]*[pP][-+]?[0-9]+|[0-9a-fA-F]+)")
ENOUGH_DIGITS = 14
USUAL_DIGITS = 15  # of R's write.table, and at most of a spreadsheet


class BadTable(Exception):
    pass


class Case(NamedTuple):
    line: int
    arguments: list[float]
    truth: float
    texts: list[str]  # of the arguments, and then of the truth


class Table(NamedTuple):
    file: str  # as the messages name it
    header_line: int
    names: list[str]  # of the arguments
    cases: list[Case]


def read_lines(path: Path, file: str) -> list[str]:
    """Spreadsheets add a byte order mark, and end their lines in any of three ways."""
    content = path.read_bytes()
    if content.startswith(b"PK\3\4"):
        raise BadTable(f"{file}, line 1: this is a workbook; save it as plain text, in UTF-8")
    if 0 in content:
        raise BadTable(f"{file}, line 1: it has zero bytes, as UTF-16 or \"Unicode text\" does; "
                       "save it as plain text, in UTF-8")
    return re.split(r"\r\n?|\n", content.decode("utf-8-sig", errors="replace"))


def cells_of(line: str) -> list[str]:
    """Spreadsheets also quote cells, and add empty ones at the end."""
    return [re.sub(r'^"(.*)"$', r"\1", cell.strip(" ")) for cell in line.rstrip("\t ").split("\t")]


def fault_of_header(names: list[str]) -> str:
    if len(names) == 1 and re.search("[,; ]", names[0]):
        return "the cells must be separated by tabs, and not by commas, semicolons or spaces"
    if len(names) < 2 or names[-1] != "truth":
        return "the header must name the arguments, and then truth"
    for i, name in enumerate(names):
        if not NAME.fullmatch(name):
            return f"'{name}' is no name; use a letter, and then letters, digits and _"
        if name in names[:i]:
            return f"the header has {name} twice"
    return ""


def digits_of(text: str) -> str:
    """Those of a number from its first that is not 0, without the exponent."""
    exponent = "[pP].*" if "x" in text.lower() else "[eE].*"
    return re.sub(r"[-+.xX]", "", re.sub(exponent, "", text)).lstrip("0")


def read_number(text: str) -> float:
    if not DECIMAL.fullmatch(text) and not HEXADECIMAL.fullmatch(text):
        raise ValueError("has a comma; write a decimal point, and no separator of thousands"
                         if "," in text else "is no finite number in decimal or hexadecimal")
    try:
        x = float(text) if DECIMAL.fullmatch(text) else float.fromhex(text)
    except OverflowError:
        x = math.inf
    if math.isinf(x) or (x == 0 and digits_of(text)):
        raise ValueError("is too large or too small for a double")
    return x


def read_case(file: str, line: int, names: list[str], cells: list[str]) -> Case:
    if len(cells) != len(names):
        raise BadTable(f"{file}, line {line}: the header has {len(names)} cells between tabs, "
                       f"and this line has {len(cells)}")
    numbers = []
    for name, text in zip(names, cells):
        try:
            numbers.append(read_number(text))
        except ValueError as why:
            raise BadTable(f"{file}, line {line}: the {name} '{text}' {why}") from None
    return Case(line, numbers[:-1], numbers[-1], cells)


def need_one_truth_each(tables: list[Table]) -> None:
    first: dict[tuple[float, ...], tuple[str, Case]] = {}
    for table in tables:
        for case in table.cases:
            file, other = first.setdefault(tuple(case.arguments), (table.file, case))
            if other.truth != case.truth:
                raise BadTable(f"{table.file}, line {case.line}: line {other.line} of "
                               f"{Path(file).name} has the same input and another truth; "
                               "has a spreadsheet rounded the inputs?")


def read_table(path: Path, file: str) -> Table:
    rows = [(number, cells_of(line)) for number, line in enumerate(read_lines(path, file), 1)
            if line.strip("\t ")]
    header_line, names = rows[0] if rows else (1, [])
    if fault := fault_of_header(names) or "no case follows the header" * (len(rows) < 2):
        raise BadTable(f"{file}, line {header_line}: {fault}")
    cases = [read_case(file, line, names, cells) for line, cells in rows[1:]]
    return Table(file, header_line, names[:-1], cases)


def length_of(text: str) -> float:
    """Its significant digits. A hexadecimal number is taken to have all that it needs."""
    return math.inf if "x" in text.lower() else len(digits_of(text))


def doubts_about(table: Table) -> list[str]:
    """Signs that a program has rounded the table. But a short number may also be exact."""
    cases = table.cases
    if max(length_of(case.texts[-1]) for case in cases) < ENOUGH_DIGITS:
        return [f"{table.file}, line {case.line}: the truth '{case.texts[-1]}' is short, and none "
                f"has {ENOUGH_DIGITS} digits; if a spreadsheet has rounded them, "
                "right answers will fail"
                for case in cases if re.search("[.eE]", case.texts[-1])][:1]
    if max(length_of(text) for case in cases for text in case.texts) == USUAL_DIGITS:
        return [f"{table.file}, line {case.line}: an input has {USUAL_DIGITS} digits, and no "
                "number has more; if write.table or a spreadsheet has rounded them, "
                "right answers may fail"
                for case in cases if USUAL_DIGITS in map(length_of, case.texts[:-1])][:1]
    return []

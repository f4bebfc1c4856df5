"""A lecturer's own problems, each from a folder of problems/."""

from __future__ import annotations

import math
from pathlib import Path

from problems import DATA, HELD_BACK, PROBLEMS, RULES, Axis, Problem, Trial
from tables import NAME, BadTable, Table, need_one_truth_each, read_lines, read_table

FOLDER = DATA.parent.parent / "problems"


def axis_of(name: str, values: list[float], cells: int) -> tuple[Axis, list[int]]:
    """An axis for the sizes of the values, and the cell of each. Zero goes to the first."""
    sizes = [math.log2(abs(x)) for x in values if x] or [0]
    low, high = math.floor(min(sizes)), math.floor(max(sizes)) + 1
    places = [(math.log2(abs(x)) - low) / (high - low) if x else 0 for x in values]
    return Axis(f"log2 |{name}|", low, high), [min(int(p * cells), cells - 1) for p in places]


def read_tables(folder: Path, wants_held_back: bool) -> list[Table]:
    shown = f"problems/{folder.name}"
    if not NAME.fullmatch(folder.name):
        raise BadTable(f"{shown} cannot name a function; "
                       "use a letter, and then letters, digits and _")
    if folder.name in PROBLEMS:
        raise BadTable(f"{shown} has the name of one of the laboratory's problems")
    if not (folder / "cases.tsv").is_file():
        raise BadTable(f"{shown} has no file cases.tsv")
    tables = [read_table(folder / "cases.tsv", f"{shown}/cases.tsv")]
    if wants_held_back and (folder / "held-back.tsv").is_file():
        visible, held = tables[0], read_table(folder / "held-back.tsv", f"{shown}/held-back.tsv")
        where = f"{held.file}, line {held.header_line}"
        if held.names != visible.names:
            raise BadTable(f"{where}: the header must be that of cases.tsv")
        if {tuple(c.arguments) for c in held.cases} <= {tuple(c.arguments) for c in visible.cases}:
            raise BadTable(f"{where}: every input is in cases.tsv too, so none is held back")
        tables.append(held)
    need_one_truth_each(tables)
    return tables


def as_problem(folder: Path, tables: list[Table]) -> Problem:
    """Its map has the first argument across, and any second one up."""
    names, cases = tables[0].names, [case for table in tables for case in table.cases]
    across, columns = axis_of(names[0], [case.arguments[0] for case in cases], RULES.columns)
    up, rows = Axis("-", 0, 1), [0] * len(cases)
    if len(names) > 1:
        up, rows = axis_of(names[1], [case.arguments[1] for case in cases], RULES.rows)
    problem = Problem(folder.name, len(names), across, up, is_own=True)
    problem.trials = [
        Trial(case.arguments, rows[i], columns[i], HELD_BACK * (i >= len(tables[0].cases)),
              case.truth) for i, case in enumerate(cases)]
    if (folder / "hints.txt").is_file():
        lines = read_lines(folder / "hints.txt", f"problems/{folder.name}/hints.txt")
        problem.hints = [line.strip() for line in lines if line.strip()]
    return problem


def add_own_problems(wants_held_back: bool) -> list[Table]:
    """Returns the tables that it has read."""
    all_tables = []
    for folder in sorted(FOLDER.glob("[!.]*"), key=lambda path: path.name):
        if folder.is_dir():
            tables = read_tables(folder, wants_held_back)
            PROBLEMS[folder.name] = as_problem(folder, tables)
            all_tables += tables
    return all_tables

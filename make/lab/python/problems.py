"""The problems, as the judge for C has exported them."""

from __future__ import annotations

import sys
from array import array
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

DATA = Path(__file__).resolve().parent.parent / "data"
HELD_BACK = 1  # the only trait of a trial in a lecturer's own problem


class Rules(NamedTuple):
    columns: int
    rows: int
    digits: int
    megabytes: int
    seconds: int
    failures_for_a_reason: int


class Axis(NamedTuple):
    label: str  # "-" if there is no such axis
    low: float
    high: float


class Trial(NamedTuple):
    arguments: list[float]
    row: int = -1  # -1 if it is not on the map
    column: int = 0
    traits: int = 0
    high: float | None = None  # the truth is high + low, if it is known
    low: float = 0.0


@dataclass
class Problem:
    name: str
    arity: int  # 0 for a list
    across: Axis
    up: Axis
    hints: list[str] = field(default_factory=list)
    notes: list[tuple[int, str]] = field(default_factory=list)  # each with its hint's number
    reasons: list[tuple[int, str]] = field(default_factory=list)
    is_own: bool = False  # a lecturer's, whose trials own.py sets

    @cached_property
    def trials(self) -> list[Trial]:
        numbers = array("d", (DATA / f"{self.name}.bin").read_bytes())
        if sys.byteorder == "big":
            numbers.byteswap()
        trials, start = [], 0
        while start < len(numbers):
            row, column, traits, high, low, count = numbers[start:start + 6]
            end = start + 6 + int(count)
            arguments = numbers[start + 6:end].tolist()
            trials.append(Trial(arguments, int(row), int(column), int(traits), high, low))
            start = end
        return trials

    def trial_at(self, arguments: list[float]) -> Trial:
        return next((t for t in self.trials if t.arguments == arguments), Trial(arguments))


def read_problems() -> tuple[Rules, dict[str, Problem]]:
    first, *lines = (DATA / "problems.tsv").read_text(encoding="utf-8").splitlines()
    problems: dict[str, Problem] = {}
    for line in lines:
        name, kind, *fields = line.split("\t")
        if kind == "problem":
            across, up = (Axis(fields[i], *map(float, fields[i + 1:i + 3])) for i in (1, 4))
            problems[name] = Problem(name, int(fields[0]), across, up)
        elif kind == "hint":
            problems[name].hints.append(fields[0])
        elif kind == "reason":
            problems[name].reasons.append((int(fields[0]), fields[1]))
    for line in Path(__file__).with_name("notes.tsv").read_text(encoding="utf-8").splitlines()[1:]:
        name, hint, note = line.split("\t")
        if name in problems:
            problems[name].notes.append((int(hint), note))
    return Rules(*map(int, first.split("\t")[2:])), problems


RULES, PROBLEMS = read_problems()

"""Reading a student's file, so that a syntax error costs only the function that has it."""

from __future__ import annotations

import ast
import re
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from worker import FILENAME, Trouble

WIDER = {"decimal", "fractions", "statistics", "as_integer_ratio", "mpmath", "gmpy2", "sympy",
         "longdouble", "float128"}
INDENTATION = (". Check the indentation: every line of a function, its return too, "
               "must stand further right than the def.")


@dataclass
class Source:
    statements: list[ast.stmt] = field(default_factory=list)
    declared: set[str] = field(default_factory=set)  # the problems that have a def
    broken: dict[str, Trouble] = field(default_factory=dict)  # those that cannot be called
    troubles: list[Trouble] = field(default_factory=list)  # outside those functions
    is_text: bool = True


def parse(lines: list[str], start: int, end: int) -> list[ast.stmt] | Trouble:
    text = "\n" * start + "\n".join(lines[start:end]) + "\n"
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            compile(text, FILENAME, "exec")  # which finds more errors than parsing does
            return ast.parse(text).body
    except SyntaxError as error:
        is_indentation = isinstance(error, IndentationError) or "outside function" in error.msg
        return Trouble(f"has a syntax error on line {error.lineno or start + 1}",
                       error.msg + INDENTATION * is_indentation, error.msg)


def salvage(lines: list[str], start: int, end: int) -> tuple[list[ast.stmt], list[ast.stmt]]:
    """The statements before and after the broken part of some lines."""
    cuts = [i for i in range(start + 1, end) if re.match(r"[^\s#]", lines[i])]
    heads = (parse(lines, start, cut) for cut in reversed(cuts))
    tails = (parse(lines, cut, end) for cut in cuts)
    return (next((head for head in heads if isinstance(head, list)), []),
            next((tail for tail in tails if isinstance(tail, list)), []))


def is_cut_short(lines: list[str], last: ast.stmt, name: str) -> bool:
    """Whether a return of the named function is left in the lines after the last sound one."""
    words = re.findall(r"(?m)^[^#\n]*?\b(def|return)\b", "\n".join(lines[last.end_lineno:]))
    return words[:1] == ["return"] and (not isinstance(last, ast.FunctionDef) or last.name == name)


def find_definitions(lines: list[str], names: Iterable[str]) -> dict[int, str]:
    """The index of the line on which each definition starts, with its decorators."""
    starts = {}
    for i, line in enumerate(lines):
        found = re.match(r"def\s+(\w+)", line)
        if found and found[1] in names:
            while i > 0 and lines[i - 1].startswith("@"):
                i -= 1
            starts[i] = found[1]
    return starts


def foreign_form(content: bytes) -> str:
    """What a file is, if it is not plain text. The judges for R and C have the same rules."""
    if content.startswith((b"\xff\xfe\0\0", b"\0\0\xfe\xff")):
        return "is saved as UTF-32"
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return "is saved as UTF-16"
    if content.startswith(b"{\\rtf"):
        return "is saved as rich text (RTF)"
    return "has zero bytes, as UTF-16 and Word's files do" if 0 in content else ""


def read_source(path: str, names: list[str]) -> Source:
    content = Path(path).read_bytes()
    if form := foreign_form(content):
        return Source(troubles=[Trouble(form, message="save it as plain text, in UTF-8")],
                      is_text=False)
    source = Source()
    lines = re.split(r"\r\n?|\n", content.decode("utf-8-sig", errors="replace"))
    whole = parse(lines, 0, len(lines))
    if isinstance(whole, list):
        source.statements = whole
    else:
        starts = {0: "", **find_definitions(lines, names)}
        for start, end in zip(starts, [*list(starts)[1:], len(lines)]):
            piece = parse(lines, start, end)
            if isinstance(piece, Trouble):
                head, tail = salvage(lines, start, end)
                name = starts[start]
                if name and (not head or is_cut_short(lines[:end], head[-1], name)):
                    source.broken[name] = piece
                else:
                    source.troubles.append(piece)
                piece = head + tail
            source.statements += piece
    source.declared = {s.name for s in source.statements if isinstance(s, ast.FunctionDef)}
    return source


def distance(a: str, b: str) -> int:
    """The fewest letters to insert, delete or replace in order to turn a into b."""
    row = list(range(len(b) + 1))
    for i, letter in enumerate(a, 1):
        above, row = row, [i]
        for j, other in enumerate(b):
            row.append(min(above[j] + (letter != other), above[j + 1] + 1, row[j] + 1))
    return row[-1]


def find_misspelt(source: Source, problems: list[str], defined: list[str]) -> list[str]:
    """A sentence for each missing problem whose name is close to that of another function."""
    sentences = []
    for problem in (name for name in problems if name not in defined):
        for name in sorted(source.declared - set(defined)):
            ours, theirs = problem.lower(), name.lower()
            if ours in theirs or 3 * distance(theirs, ours) <= len(ours):
                sentences.append(f"the file defines {name} but not {problem}; "
                                 "is the name misspelt?")
                break
    return sentences


def uses_sum(source: Source) -> bool:
    return any(isinstance(node, ast.Name) and node.id == "sum"
               for statement in source.statements for node in ast.walk(statement))


def find_wider(source: Source) -> str:
    """A sentence about the first use of arithmetic with more digits, if there is one."""
    uses = []
    for node in (node for statement in source.statements for node in ast.walk(statement)):
        if isinstance(node, ast.Import):
            uses += [(node.lineno, alias.name.split(".")[0]) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            uses += [(node.lineno, (node.module or "").split(".")[0])]
            uses += [(node.lineno, alias.name) for alias in node.names]
        elif isinstance(node, ast.Attribute):
            uses += [(node.lineno, node.attr)]
    return next((f"Line {line} uses {name}, which is wider than a double."
                 for line, name in sorted(uses) if name in WIDER), "")

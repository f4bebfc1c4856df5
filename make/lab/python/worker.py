"""The process in which a student's code runs. It may end at any time, so it writes at once."""

from __future__ import annotations

import ast
import contextlib
import faulthandler
import json
import math
import os
import pickle
import struct
import sys
import traceback
import types
from pathlib import Path
from typing import Any, Callable, NamedTuple

FILENAME = "<your file>"
SECONDS_TO_IMPORT = 60
ADVICE = {
    "math domain error": "That is the log of 0, or the log or root of a negative number.",
    "OverflowError": "The largest double is 1.8e308, and one step of a formula can exceed it "
                     "even if the answer is small.",
    "ZeroDivisionError": "Has a divisor been rounded to 0?",
    "interpreted as an integer": "The arguments are floats, so write int(n).",
    "for ^": "A power is written ** in Python.",
    "NameError": "Is a name misspelt, or is math. or an import missing?",
    "positional argument": "Keep the arguments that mine.py had; a list comes without its length.",
}


class Trouble(NamedTuple):
    what: str  # short enough for a list or a table
    detail: str = ""


class Task(NamedTuple):
    path: str
    statements: list[ast.stmt]
    seconds: int
    name: str = ""  # the function to call; without one, the file is only run
    inputs: list[list[Any]] = []
    may_print: bool = False


class WrongType(Exception):
    pass


def tell(folder: Path, **event: object) -> None:
    with open(folder / "events", "a", encoding="utf-8") as file:
        print(json.dumps(event), file=file)


def describe(error: BaseException) -> Trouble:
    if isinstance(error, WrongType):
        return Trouble(*error.args)
    lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == FILENAME]
    where = f" on line {lines[-1]}" if lines else ""
    if isinstance(error, SystemExit):
        return Trouble(f"ended the program{where}")
    kind, message = type(error).__name__, str(error)[:300].rstrip(".")
    if isinstance(error, OverflowError) and len(error.args) == 2:  # an errno, from **
        message = "The result of ** is too large"
    advice = next((f". {text}" for key, text in ADVICE.items() if key in kind + message), "")
    return Trouble(f"raised {kind}{where}", message + advice)


def as_double(answer: Any) -> float:
    if isinstance(answer, float):
        return answer
    if answer is None:
        raise WrongType("returned None", "Is a return missing?")
    if isinstance(answer, complex):
        raise WrongType("returned a complex number", "Is a negative number raised to a power?")
    is_array = getattr(answer, "ndim", 0) > 0
    if isinstance(answer, bool) or is_array or not hasattr(answer, "__float__"):
        raise WrongType(f"returned a value of type {type(answer).__name__}",
                        "One number is needed.")
    return float(answer)


def run_file(task: Task, folder: Path, limit: Callable[[int], None]) -> dict[str, Any]:
    module = sys.modules["mine"] = types.ModuleType("mine")
    module.__file__ = task.path
    sys.path[0:] = [*sys.path[1:], str(Path(task.path).resolve().parent)]
    for i, statement in enumerate(task.statements):
        # The limit for a statement was applied when the file was first run.
        is_trusted = task.name or isinstance(statement, (ast.Import, ast.ImportFrom))
        limit(SECONDS_TO_IMPORT if is_trusted else task.seconds)
        if not task.name:
            tell(folder, statement=i)
        try:
            exec(compile(ast.Module([statement], []), FILENAME, "exec"), vars(module))
        except (Exception, SystemExit) as error:
            if not task.name:
                tell(folder, trouble=describe(error))
    return vars(module)


def answer_all(task: Task, folder: Path, function: Callable[..., Any]) -> None:
    has_told = False
    with open(folder / "answers", "wb", buffering=0) as answers:
        for i, arguments in enumerate(task.inputs):
            try:
                answer = as_double(function(*arguments))
            except (SystemExit, RecursionError, MemoryError) as error:
                tell(folder, fault=describe(error))
                return
            except Exception as error:
                answer = math.nan
                if not has_told:
                    tell(folder, error=describe(error), trial=i)
                    has_told = True
            answers.write(struct.pack("d", answer))


def work(folder: Path) -> None:
    task = Task(*pickle.loads((folder / "task").read_bytes()))
    with open(folder / "stack", "w") as stack, open(os.devnull, "w", encoding="utf-8") as nowhere:
        def limit(seconds: int) -> None:
            faulthandler.dump_traceback_later(seconds, exit=True, file=stack)

        with contextlib.redirect_stdout(nowhere), contextlib.redirect_stderr(nowhere):
            defined = run_file(task, folder, limit)
        limit(task.seconds)
        if task.name:
            answer_all(task, folder, defined[task.name])
        else:
            tell(folder, functions=[name for name, value in defined.items() if callable(value)])
        os._exit(0)  # without waiting for any threads that the student started


if __name__ == "__main__":
    work(Path(sys.argv[1]))

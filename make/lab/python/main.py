"""The judge for Python. Its status is 0 if all pass, 1 if one fails, and 2 if none was judged."""

from __future__ import annotations

import gc
import io
import math
import re
import signal
import sys
from pathlib import Path

from attempt import Attempt, survey, try_all
from grade import Grade, explain, grade_attempt, print_trouble, print_wrapped, save_map
from own import add_own_problems
from problems import HELD_BACK, PROBLEMS, Problem
from request import (Refusal, Request, offer_problems, parse_input, parse_request, problem_named,
                     usage)
from source import Source, find_misspelt, find_wider, read_source, uses_sum
from tables import BadTable, doubts_about
from worker import Trouble


def give_hints(problem: Problem, step: str) -> None:
    steps = [str(i + 1) for i in range(max(3, len(problem.hints)))]
    if step not in steps:
        raise Refusal(f"STEP must be {', '.join(steps[:-1])} or {steps[-1]}, not {step}")
    if not problem.hints:
        print(f"There are no hints for {problem.name}.")
    for number, hint in enumerate(problem.hints[:int(step)], 1):
        print(f"Hint {number} of {len(problem.hints)}: {hint}")
        for note in (note for step_of_note, note in problem.notes if step_of_note == number):
            print(f"In Python: {note}")
    if int(step) < len(problem.hints):
        print(f"For the next: python3 judge.py hint P={problem.name} STEP={int(step) + 1}")


def load(path: str) -> tuple[Source, list[Problem]]:
    """The file, and the problems that it tries to solve."""
    if not Path(path).is_file():
        raise Refusal(f"there is no file {path}")
    if Path(path).suffix.lower() in (".c", ".r", ".rmd", ".qmd", ".ipynb"):
        raise Refusal(f"this judge reads plain Python, which {path} is not; see README.md")
    source = read_source(path, list(PROBLEMS))
    functions = survey(path, source)
    for name in source.declared - functions:
        source.broken.setdefault(name, Trouble("is no function once the file has run",
                                               "Is its name also given to a variable?"))
    return source, [p for p in PROBLEMS.values() if p.name in functions or p.name in source.broken]


def plan_one_input(problems: list[Problem], at: list[float]) -> list[Attempt]:
    """The input goes to the functions that have a truth for it, or else to any that it fits."""
    fitting = [Attempt(p, [p.trial_at(at)]) for p in problems if p.arity in (0, len(at))]
    if not fitting and len(problems) == 1:
        name, arity = problems[0].name, problems[0].arity
        raise Refusal(f"{name} takes {arity} number{'s' * (arity > 1)}, and AT has {len(at)}")
    if not fitting:
        raise offer_problems("no function in the file takes the numbers of AT")
    fitting = [a for a in fitting if a.trials[0].high is not None] or fitting
    return [a for a in fitting if a.problem.arity] or fitting


def plan(r: Request, defined: list[Problem]) -> list[Attempt]:
    called = r.at.split("(")[0].strip()
    only = r.only or (called if called in PROBLEMS else "")
    if only:
        problem = problem_named(only)
        if problem not in defined and not r.row:
            raise Refusal(f"the file does not define {problem.name}")
        defined = [p for p in defined if p is problem]
    if not defined and not r.row:
        raise offer_problems("the file defines no such function")
    if r.at:
        return plan_one_input(defined, parse_input(r.at))
    return [Attempt(p, [t for t in p.trials if t.row >= 0]) for p in defined]


def as_note(subject: str, trouble: Trouble) -> str:
    """It has no double quote, which a reader of TSV might take for the start of a long cell."""
    message = " ".join(trouble.message.replace('"', "'").split()).rstrip(".")
    return f"{subject} {trouble.what}{': ' * bool(message)}{message}."


def fails_only_held_back(g: Grade) -> bool:
    return (g.attempt.problem.is_own and g.failures > 0 and not g.attempt.fault
            and g.shared_traits == HELD_BACK)


def print_row(file: str, source: Source, grades: dict[str, Grade], misspelt: list[str]) -> None:
    notes = [f"{name} passes the visible cases, but not the held-back ones."
             for name, g in grades.items() if fails_only_held_back(g)]
    notes += [as_note(name, g.trouble) for name, g in grades.items() if g.trouble]
    notes += [as_note("The file", trouble) for trouble in source.troubles]
    notes += [f"T{sentence[1:]}" for sentence in misspelt]
    cells = [file, *(str(grades[name].digits) if name in grades else "" for name in PROBLEMS),
             str(sum(g.passes for g in grades.values())),
             " ".join([*notes, find_wider(source)]).strip()]
    print("\t".join(re.sub(r"[\x00-\x1f]", "?", cell) for cell in cells))


def print_list(grades: dict[str, Grade]) -> None:
    """Nine maps at once would scroll the first away, so only one failure is explained."""
    failures = [g for g in grades.values() if not g.passes]
    if failures:
        explain(failures[0])
        print()
    for number, name in enumerate(PROBLEMS, 1):
        g = grades.get(name)
        state = ("is not defined" if not g else g.trouble.what if g.trouble
                 else "returned NaN" if math.isnan(g.error) else f"{g.digits} right digits")
        print(f"{number:2}  {name:14} {'    ' if not g else 'pass' if g.passes else 'FAIL'}  "
              + state)


def print_troubles(source: Source) -> None:
    for trouble in source.troubles:
        print_trouble("also", trouble._replace(what=f"The file {trouble.what}."))


def remark_on_sum(path: str, source: Source, grades: dict[str, Grade]) -> None:
    """Tells a student who tries the worst input at home why it comes out right there."""
    if sys.version_info < (3, 12) or not uses_sum(source):
        return
    attempts = [Attempt(g.attempt.problem, [g.attempt.trials[g.worst]])
                for g in grades.values() if not (g.passes or g.trouble or g.is_unknown)]
    try_all(path, source, attempts, has_own_sum=True)
    for name in (a.problem.name for a in attempts if grade_attempt(a).passes):
        print_wrapped("remark", f"With this Python's own sum, {name} is right on its worst input. "
                      "But before 3.12 sum rounds after each term, so the judge's does too. "
                      "math.fsum is exact in every version.")


def print_verdicts(r: Request, source: Source, grades: dict[str, Grade]) -> int:
    is_whole = not r.only and not r.at
    is_list = is_whole and (r.wants_all or 2 * len(grades) > len(PROBLEMS) > 1)
    if is_list:
        print_list(grades)
    else:
        for i, g in enumerate(grades.values()):
            print(end="\n" * (i > 0))
            explain(g)
    print_troubles(source)
    remark_on_sum(r.file, source, grades)
    if wider := find_wider(source):
        print_wrapped("remark", wider)
        print_wrapped("", "More digits hide a cancellation but do not remove it. "
                      "Every problem can be solved in plain doubles.")
    if all(g.is_unknown for g in grades.values()):
        return 2
    passed = sum(g.passes for g in grades.values())
    count = len(PROBLEMS) if is_whole and r.wants_all else len(grades)
    if is_list or count > 1:
        print(end="\n" * (not is_list))
        defined = (f"; {len(grades)} of the {len(PROBLEMS)} {'is' if len(grades) == 1 else 'are'}"
                   " defined" if is_whole and len(grades) < len(PROBLEMS) else "")
        print(f"{passed} of {count} pass{defined}")
    return int(passed < count or bool(source.troubles))


def judge(r: Request, last_words: list[str]) -> int:
    tables = add_own_problems(wants_held_back=bool(r.row) or r.wants_check)
    if not r.row:
        last_words += [doubt for table in tables for doubt in doubts_about(table)]
    if r.wants_check:
        return 0
    if r.wants_help:
        print(usage())
        return 0
    if r.hint:
        give_hints(problem_named(r.only), r.hint)
        return 0
    source, defined = load(r.file)
    asked = [problem_named(r.only).name] if r.row and r.only else list(PROBLEMS)
    misspelt = find_misspelt(source, asked, [p.name for p in defined])
    if not r.row:
        if not source.is_text:
            raise Refusal(as_note(r.file, source.troubles[0]).rstrip("."))
        last_words += misspelt
    try:
        attempts = plan(r, defined)
    except Refusal:
        print_troubles(source)
        raise
    try_all(r.file, source, attempts, may_print=bool(r.at))
    grades = {a.problem.name: grade_attempt(a) for a in attempts}
    for g in grades.values():
        if r.maps and not r.at and g.attempt.has_run:
            save_map(g, r.maps)
    if r.row:
        print_row(r.row, source, grades, misspelt)
        return 0
    return print_verdicts(r, source, grades)


def main() -> int:
    gc.disable()  # which would search the trials again and again, and find no garbage
    if hasattr(signal, "SIGPIPE"):  # so as to end quietly in a pipe to head
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    last_words: list[str] = []  # which follow the verdict, or the refusal to give one
    try:
        r = parse_request(sys.argv[1:])
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="surrogateescape" if r.row else "backslashreplace")
        return judge(r, last_words)
    except (Refusal, BadTable, OSError) as why:
        last_words.insert(0, str(why))
        return 2
    except KeyboardInterrupt:
        return 2
    finally:
        sys.stdout.flush()
        for words in last_words:
            print(f"judge: {words}", file=sys.stderr)


if __name__ == "__main__":
    sys.exit(main())

"""How well an attempt went, and how that is told."""

from __future__ import annotations

import math
import re
import textwrap
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from attempt import Attempt
from problems import RULES, Trial
from worker import Trouble

UNTRIED = 99


@dataclass
class Grade:
    attempt: Attempt
    map: dict[tuple[int, int], int] = field(default_factory=dict)  # by row and column
    digits: int = 16
    worst: int = 0
    error: float = 0.0
    failures: int = 0
    shared_traits: int = -1  # of the failures

    @property
    def trouble(self) -> Trouble | None:
        return self.attempt.fault or (self.attempt.error[1] if self.attempt.error else None)

    @property
    def is_unknown(self) -> bool:
        return self.attempt.trials[0].high is None and not self.trouble

    @property
    def passes(self) -> bool:
        return self.digits >= RULES.digits and not self.is_unknown


def measure(answer: float, high: float, low: float) -> tuple[float, int]:
    """The relative error and the right digits of an answer whose truth is high + low."""
    difference = abs(answer - high - low)
    error = difference / abs(high) if high else difference * math.inf if difference else 0.0
    if answer == high:
        return error, 16
    return error, min(15, int(-math.log10(error))) if error < 1 else 0


def grade_attempt(attempt: Attempt) -> Grade:
    g = Grade(attempt)
    for i, (trial, answer) in enumerate(zip(attempt.trials, attempt.answers)):
        if trial.high is None:
            continue
        error, digits = measure(answer, trial.high, trial.low)
        cell = trial.row, trial.column
        g.map[cell] = min(digits, g.map.get(cell, UNTRIED))
        if digits < RULES.digits:
            g.failures += 1
            g.shared_traits &= trial.traits
        is_worse = error > g.error and (g.error < 1 or math.isinf(error))
        if not math.isnan(g.error) and (math.isnan(error) or is_worse):
            g.error, g.worst = error, i
    g.digits = 0 if g.trouble else min(g.map.values(), default=16)
    if attempt.fault:
        g.worst = len(attempt.answers)
    elif attempt.error:
        g.error, g.worst = math.nan, attempt.error[0]
    return g


def count_rows(g: Grade) -> int:
    return 1 if g.attempt.problem.up.label == "-" else RULES.rows


def print_map(g: Grade) -> None:
    across, up, rows = g.attempt.problem.across, g.attempt.problem.up, count_rows(g)
    if rows > 1:
        print(f"  {up.label}")
    for row in reversed(range(rows)):
        end = f"{up.high if row else up.low:g}" if rows > 1 and row in (0, rows - 1) else ""
        cells = (g.map.get((row, column), -1) for column in range(RULES.columns))
        print(f"{end:>7} |{''.join('#123456789+++.... '[digits] for digits in cells)}|")
    width = (RULES.columns + len(across.label)) // 2 - 6
    print(f"{'':9}{across.low:<6g}{across.label:>{width}}"
          f"{across.high:{RULES.columns - 6 - width}g}")
    print("  right digits: # none, 1 to 9, + 10 to 12, . 13 or more; blank if not tried")


def print_wrapped(label: str, text: str) -> None:
    for line in textwrap.wrap(text, 64, break_on_hyphens=False):
        print(f"  {label:13} {line}")
        label = ""


def print_trouble(label: str, trouble: Trouble) -> None:
    print_wrapped(label, trouble.what)
    print_wrapped("", trouble.detail)


def print_digits(g: Grade) -> None:
    error = g.error
    if 1e-300 < error < math.inf:  # rounded up, lest a failure look like a pass
        unit = 10.0 ** (math.floor(math.log10(error)) - 1)
        error = math.ceil(error / unit) * unit
    if g.passes:
        rest = f"which is enough; the relative error is {error:.2g}"
    else:
        rest = f"but {RULES.digits} are needed"
        if math.isfinite(error):
            rest += f"; the relative error, {error:.2g}, is above 1e-{RULES.digits}"
    print(f"  right digits  {g.digits}, {rest}")


def print_values(g: Grade, trial: Trial) -> None:
    if g.trouble:
        print_trouble("yours", g.trouble)
    elif math.isnan(answer := g.attempt.answers[g.worst]):
        print("  yours         nan (not a number); look for an overflow, or inf - inf")
    else:
        print(f"  yours         {answer:.17g}")
    if trial.high is None:
        print_wrapped("true", "not known. This judge has true values only for its own inputs, "
                      "such as any worst input that it has shown.")
    else:
        print(f"  true          {trial.high:.17g}")


def print_reason(g: Grade) -> None:
    """Only its first sentence is certain. The rest does not fit an overflow or an exception."""
    reasons = g.attempt.problem.reasons
    reason = next((text for trait, text in reasons if trait & g.shared_traits), "")
    if not reason or g.failures < RULES.failures_for_a_reason:
        return
    if not math.isfinite(g.attempt.answers[g.worst]):
        seen = reason.partition(".")[0]
        reason = f"{seen}. The input above gives no finite number, so mend that first."
    print_wrapped("why", reason)


def as_list(trial: Trial) -> str:
    """The arguments, with runs of equal values shortened, as in [0.0] + [1.5] * 120."""
    runs = [list(run) for _, run in groupby(trial.arguments)]
    lists = [f"{run[:1]} * {len(run)}" if len(run) > 3 else str(run) for run in runs]
    return re.sub(r"\] \+ \[(?![^]]*\] \*)", ", ", " + ".join(lists))


def explain(g: Grade) -> None:
    attempt, problem = g.attempt, g.attempt.problem
    has_map = len(attempt.trials) > 1
    verdict = "pass" if g.passes else "not graded" if g.is_unknown else "FAIL"
    print(f"{problem.name}: {verdict}{'' if has_map else ' on this input'}")
    if attempt.fault and not attempt.has_run:
        print_trouble("yours", attempt.fault)
        return
    if has_map and attempt.answers:
        print_map(g)
    trial = attempt.trials[g.worst]
    label = "it stopped at" if attempt.fault else "worst input" if has_map else "input"
    arguments = ", ".join(map(repr, trial.arguments)) if problem.arity else as_list(trial)
    print(f"  {label:13} {problem.name}({arguments})")
    print_values(g, trial)
    if attempt.fault or trial.high is None:
        return
    print_digits(g)
    print_reason(g)


def save_map(g: Grade, folder: str) -> None:
    problem, rows = g.attempt.problem, count_rows(g)
    x, y = problem.across, problem.up
    width, height = (x.high - x.low) / RULES.columns, (y.high - y.low) / rows
    with open(Path(folder, f"{problem.name}.dat"), "w", encoding="utf-8") as file:
        print(x.label, y.label, "width", "height", "digits", sep="\t", file=file)
        for row in range(rows):
            for column in range(RULES.columns):
                numbers = (x.low + column * width, y.low + row * height, width, height,
                           g.map.get((row, column), UNTRIED))
                print(*(f"{number:g}" for number in numbers), sep="\t", file=file)

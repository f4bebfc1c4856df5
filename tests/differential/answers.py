"""Runs collide on a case, and classes its answer."""

import json
import re
import subprocess
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from cases import Case


class Verdict(Enum):
    RIGHT = "right"
    RIGHT_NOTED = "right, noted"
    WRONG_NOTED = "wrong, noted"
    REFUSED = "refused"
    AMBIGUOUS = "ambiguous"
    SILENT = "silently wrong"
    BROKEN = "broken"


@dataclass(frozen=True)
class Answer:
    case: Case
    options: list[str]
    verdict: Verdict
    counted: str
    said: str

    def is_right(self) -> bool:
        return self.verdict in (Verdict.RIGHT, Verdict.RIGHT_NOTED)


def ask(program: Path, folder: Path, case: Case, options: list[str]) -> Answer:
    run = subprocess.run([str(program), "count", *case.files, *options, "--json"], cwd=folder,
                         capture_output=True, encoding="utf-8", errors="replace", timeout=120,
                         stdin=subprocess.DEVNULL)
    if run.returncode != 0:
        verdict = Verdict.REFUSED if run.returncode == 2 and run.stderr else Verdict.BROKEN
        return Answer(case, options, verdict, f"status {run.returncode}", run.stderr)
    report = json.loads(run.stdout)
    n, collisions = report["n"], report["collisions"]
    if (n, collisions) == (case.n, case.collisions):
        verdict = Verdict.RIGHT_NOTED if run.stderr else Verdict.RIGHT
    elif run.stderr:
        verdict = Verdict.WRONG_NOTED
    # An ambiguous header excuses the gain or loss of first rows, and no other mistake.
    elif case.ambiguity and options == case.options and 0 < abs(n - case.n) <= case.first_cells:
        verdict = Verdict.AMBIGUOUS
    else:
        verdict = Verdict.SILENT
    return Answer(case, options, verdict, f"n {n}, collisions {collisions}", run.stderr)


def fault(answer: Answer) -> str:
    if answer.verdict in (Verdict.SILENT, Verdict.BROKEN):
        return str(answer.verdict.value)
    if answer.verdict == Verdict.WRONG_NOTED and not re.search("--[a-z]", answer.said):
        return "wrong, and the note names no option"
    return ""


def fault_when_settled(before: Answer, after: Answer) -> str:
    """With the true --header-rows, no doubt about the header is left and no right count lost."""
    is_lost = before.is_right() and not after.is_right() and not after.case.is_cut
    is_doubted = after.verdict != Verdict.REFUSED and re.search("--(no-)?header", after.said)
    is_still_asked = after.verdict == Verdict.REFUSED and "--header" in before.said \
        and after.said == before.said
    return fault(after) or ("not settled by --header-rows"
                            if is_lost or is_doubted or is_still_asked else "")

"""Holds collide count against known values, which real tools have written in their usual styles.

The test fails on a wrong count with no note, unless nothing can tell the header from a value;
on a wrong count whose note names no option; and on a doubt that --header-rows leaves open.
"""

import argparse
import json
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from pathlib import Path
from random import Random

from answers import Answer, Verdict, ask, fault, fault_when_settled
from cases import Case, draw_case
from exports import draw_export
from writers import write_all

Faults = list[tuple[str, Answer]]


def make_cases(folder: Path, count: int, seed: int) -> list[Case]:
    """Each export has a generator of its own, so a longer run begins with a shorter one's."""
    record = folder / "cases.json"
    if record.exists():
        kept = json.loads(record.read_text())
        if (kept["files"], kept["seed"]) != (count, seed):
            sys.exit(f"{folder} was made with --files {kept['files']} --seed {kept['seed']}")
        return [Case(**fields) for fields in kept["cases"]]
    folder.mkdir(parents=True, exist_ok=True)
    rngs = [Random(f"{seed} {i}") for i in range(count)]
    exports = [draw_export(rng, f"{i:05}") for i, rng in enumerate(rngs)]
    write_all(exports, folder)
    cases = [case for rng, e in zip(rngs, exports) if (case := draw_case(rng, e, folder))]
    record.write_text(json.dumps({"files": count, "seed": seed, "cases": [*map(asdict, cases)]}))
    return cases


def ask_all(program: Path, folder: Path, cases: list[Case], settled: bool = False) -> list[Answer]:
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(
            lambda case: ask(program, folder, case, case.settled if settled else case.options),
            cases))


def print_table(title: str, answers: list[Answer]) -> None:
    verdicts = [verdict for verdict in Verdict
                if verdict != Verdict.BROKEN or any(a.verdict == verdict for a in answers)]
    print(f"\n{title}\n{'':8} files" + "".join(f"  {verdict.value}" for verdict in verdicts))
    for tool in [*sorted({a.case.tool for a in answers}, key=str.lower), "all"]:
        counts = Counter(a.verdict for a in answers if tool in (a.case.tool, "all"))
        print(f"{tool:8}{counts.total():6}"
              + "".join(f"{counts[verdict]:{len(verdict.value) + 2}}" for verdict in verdicts))
    kinds = Counter(a.case.ambiguity for a in answers if a.verdict == Verdict.AMBIGUOUS)
    for kind, count in sorted(kinds.items()):
        print(f"  ambiguous, and so miscounted with no note: {count} of {kind}")
    cut = sum(a.case.is_cut and a.verdict == Verdict.REFUSED for a in answers)
    print(f"  refused where the tool had cut or wrapped the values: {cut}")


def print_fault(what: str, answer: Answer, folder: Path) -> None:
    case = answer.case
    print(f"\n{what}: {case.tool}, {case.style}")
    print("  collide count", shlex.join([*case.files, *answer.options]))
    print(f"  has n {case.n}, collisions {case.collisions}; got {answer.counted}")
    for line in answer.said.splitlines():
        print(" ", line)
    for path in case.files:
        lines = (folder / path).read_text(encoding="utf-8").splitlines()
        for line in lines[:5 if len(case.files) == 1 else 3] or ["(empty)"]:
            print(f"    {path}: {line[:110]}")


def check_settled(program: Path, folder: Path, answers: list[Answer]) -> Faults:
    before = [answer for answer in answers if answer.case.settled]
    after = ask_all(program, folder, [answer.case for answer in before], settled=True)
    print_table("The files that have a header, with --header-rows", after)
    return [(fault_when_settled(b, a), a) for b, a in zip(before, after)]


def compare(other: Path, folder: Path, ours: list[Answer]) -> Faults:
    theirs = ask_all(other, folder, [answer.case for answer in ours])
    print_table(str(other), theirs)
    notes = [sum(a.verdict == Verdict.RIGHT_NOTED for a in answers) for answers in (ours, theirs)]
    print(f"\nNotes on right counts: {notes[0]}, against {notes[1]} from the other program.")
    # A right count of values that were cut short is luck, and so is one of an ambiguous file.
    lucky = sum(b.is_right() and not a.is_right() and bool(a.case.ambiguity)
                for a, b in zip(ours, theirs))
    print(f"Ambiguous files that only the other program counts rightly: {lucky}.")
    return [("the other program counts it rightly", a) for a, b in zip(ours, theirs)
            if b.is_right() and not a.is_right() and not a.case.is_cut and not a.case.ambiguity]


def knows_header_rows(program: Path) -> bool:
    return b"--header-rows" in subprocess.check_output([str(program), "count", "--help"])


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the collide to test")
    parser.add_argument("--files", type=int, default=400, help="how many exports to write")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="FOLDER",
                        help="write the files here, or use those that are here already")
    parser.add_argument("--against", type=Path, metavar="PROGRAM",
                        help="another collide, none of whose right counts may be lost")
    parser.add_argument("--only", default="", metavar="TEXT",
                        help="run the cases with this in their tool or style, as in 'R print'")
    parser.add_argument("--show", type=int, default=20, metavar="N", help="print at most N faults")
    parser.add_argument("--list", choices=[verdict.value for verdict in Verdict],
                        help="print the answers of this class too")
    return parser.parse_args()


def run(arguments: argparse.Namespace, folder: Path) -> bool:
    program = arguments.program.resolve()
    cases = make_cases(folder, arguments.files, arguments.seed)
    print(f"Seed {arguments.seed}: {arguments.files} exports, less {arguments.files - len(cases)}"
          " in which the tool changed a value.")
    cases = [case for case in cases if arguments.only in f"{case.tool} {case.style}"]
    if not cases:
        sys.exit("there is no case to run")
    answers = ask_all(program, folder, cases)
    print_table(str(arguments.program), answers)
    faults = [(fault(answer), answer) for answer in answers]
    can_settle = knows_header_rows(program)
    if can_settle:
        faults += check_settled(program, folder, answers)
    if arguments.against:
        faults += compare(arguments.against.resolve(), folder, answers)
    faults = [(what, answer) for what, answer in faults if what]
    listed = [(arguments.list, a) for a in answers if a.verdict.value == arguments.list]
    for what, answer in listed + faults[:arguments.show]:
        print_fault(what, answer, folder)
    print()
    for what, count in Counter(what for what, _ in faults).items():
        print(f"FAILED, {what}: {count}")
    if not can_settle:
        print("FAILED: the program has no --header-rows")
    return can_settle and not faults


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if run(arguments, arguments.keep or Path(scratch)) else 1)


if __name__ == "__main__":
    main()

"""Follows the advice of collide's messages with the real tools, and counts what comes out.

The advice is the command that stands last in a message, after a colon. Its words in capitals
stand for the user's own names. The docs may recommend only commands that a message gives too.
"""

import argparse
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from typing import Sequence

from makers import python, r, run, write_sources
from trials import TRIALS, Trial

PROGRAMS = ("python3|Rscript|sqlite3|duckdb|soffice|h5dump|jq|awk|sed|tr|grep|unzip|tar|7z|"
            "gzip|zcat|zstd|xz|bzip2|lz4")
STATEMENTS = r"write\.\w+\(|writeLines\(|x\.to_\w+\(|numpy\.save\w*\("
COMMAND = rf"(?:(?:{PROGRAMS}) |{STATEMENTS}).*"
ROOT = Path(__file__).resolve().parents[2]
DOCS = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), ROOT / "docs/collide.1"]


class Unsafe(Exception):
    pass


def is_present(need: str) -> bool:
    language, _, name = need.rpartition(":")
    if language == "python":
        return find_spec(name) is not None
    if language == "R":
        return run(["Rscript", "-e", f'cat(system.file(package = "{name}"))'], ROOT) != b""
    return shutil.which(name) is not None


def count(program: Path, path: Path, options: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(program), "count", path.name, *options, "--json"], cwd=path.parent,
                          capture_output=True, encoding="utf-8", errors="replace")


def advice_on(program: Path, trial: Trial, path: Path) -> str:
    said = count(program, path, shlex.split(trial.options)).stderr
    found = re.search(f": ({COMMAND})$", said, re.MULTILINE)
    if found is None:
        raise Unsafe(f"no command ends the message: {said.strip() or 'there is none'}")
    return found[1]


def follow(command: str, trial: Trial, path: Path) -> Path:
    """Returns the one file that the command has made, or else what it has printed."""
    before = set(path.parent.iterdir())
    printed = b""
    if not re.match(STATEMENTS, command):
        printed = run(["bash", "-o", "pipefail", "-c", command], path.parent)
    elif trial.r_session:
        r(f"{trial.r_session}; {command}")(path)
    elif trial.python_session:
        os.chdir(path.parent)
        python(f"{trial.python_session}\n{command}")(path)
    else:
        raise Unsafe(f"this is no command for the shell: {command}")
    made = set(path.parent.iterdir()) - before
    if len(made) > 1:
        raise Unsafe(f"several files come from: {command}")
    if made:
        return made.pop()
    output = path.with_name("output")
    output.write_bytes(printed)
    return output


def check(program: Path, path: Path, column: str, values: Sequence[object]) -> None:
    is_named = column.encode() in path.read_bytes()[:100]
    answer = count(program, path, ["--column", column] if is_named else [])
    if answer.returncode != 0:
        raise Unsafe(f"the result is refused: {answer.stderr.strip()}")
    try:
        report = json.loads(answer.stdout)
    except ValueError:
        raise Unsafe(f"the report is not JSON: {answer.stdout.strip()}") from None
    present = [value for value in values if value is not None]
    truth = (len(present), len(present) - len(set(present)))
    if (report["n"], report["collisions"]) != truth:
        raise Unsafe(f"the {column} have n and collisions {truth}, "
                     f"but are counted as {report['n'], report['collisions']}")


def attempt(program: Path, trial: Trial, folder: Path, given: set[str]) -> None:
    path = folder / trial.file
    trial.make(path)
    advice = advice_on(program, trial, path)
    given.add(advice)
    result = None
    for column, values in trial.columns.items():
        names = {"FILE": path.name, "COLUMN": column, "FIELD": column, "DATABASE": trial.database,
                 "TABLE": "t", "DATASET": "t", "OBJECT": "t"}
        command = re.sub(rf"\b({'|'.join(names)})\b", lambda word: names[word[0]], advice)
        if result and re.search(r"\b(COLUMN|FIELD)\b", advice):
            result.unlink()
            result = None
        result = result or follow(command, trial, path)
        try:
            check(program, result, column, values)
        except Unsafe as error:
            raise Unsafe(f"{error}, after: {command}") from None


def advice_in_docs() -> list[tuple[Path, str]]:
    """Finds the commands that convert a file, in code spans and on lines of their own."""
    found = []
    for path in DOCS:
        text = path.read_text(encoding="utf-8")
        text = re.sub(r"\\f[BIRP]", "`", text).replace("\\-", "-").replace("\\|", "|")
        for command in re.findall(rf"(?:`|^ *)((?:(?:{PROGRAMS}) |{STATEMENTS})[^`\n]*)",
                                  text, re.MULTILINE):
            if re.search(r"\b(FILE|DATABASE)\b|\bdata\.\w|^jq [-.']|^write\.", command):
                found.append((path.relative_to(ROOT), command.strip()))
    return found


def outcome(program: Path, trial: Trial, folder: Path, given: set[str]) -> tuple[str, str]:
    lacking = [need for need in trial.needs.split() if not is_present(need)]
    if lacking:
        return "skipped", "needs " + ", ".join(lacking)
    folder.mkdir()
    try:
        attempt(program, trial, folder, given)
    except Unsafe as error:
        return "FAILED", str(error)
    except subprocess.CalledProcessError as error:
        return "FAILED", f"{error.cmd[-1]}\n{error.stderr.decode(errors='replace').strip()[-400:]}"
    return "ok", ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the collide to test")
    parser.add_argument("--only", default="", metavar="TEXT", help="run the trials with this name")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    # The python3 of a command must have the modules that this one has.
    os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    given: set[str] = set()
    results = []
    with tempfile.TemporaryDirectory() as scratch:
        write_sources(Path(scratch))
        for i, trial in enumerate(t for t in TRIALS if arguments.only in t.name):
            result, why = outcome(program, trial, Path(scratch, str(i)), given)
            print(f"{result:8}{trial.name}{': ' if why else ''}{why}", flush=True)
            results.append(result)
        os.chdir(ROOT)
    for path, command in [] if arguments.only else advice_in_docs():
        # The trial that would have met a command for an absent tool was skipped.
        is_untried = any(tool in command and not is_present(need) for tool, need in [
            ("duckdb", "duckdb"), ("pyarrow", "python:pyarrow"), ("h5py", "python:h5py"),
            ("read_excel", "python:openpyxl"), ("xlrd", "soffice"), ("7z", "7z")])
        result = "ok" if command in given else "skipped" if is_untried else "FAILED"
        print(f"{result:8}{path}: {command}" + ", which no message gives" * (result == "FAILED"))
        results.append(result)
    print(", ".join(f"{results.count(kind)} {kind.lower()}"
                    for kind in ("ok", "skipped", "FAILED")))
    sys.exit(0 if "ok" in results and "FAILED" not in results else 1)


if __name__ == "__main__":
    main()

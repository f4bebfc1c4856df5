"""What the judge is asked to do. Students write P=3, as for make; scripts write --only 3."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from problems import PROBLEMS, Problem

SETTINGS = {"FILE": "file", "P": "only", "AT": "at", "STEP": "hint"}
OPTIONS = "--only", "--at", "--hint", "--maps", "--row"


class Refusal(Exception):
    pass


@dataclass
class Request:
    file: str = ""
    only: str = ""
    at: str = ""
    hint: str = ""
    maps: str = ""
    row: str = ""
    wants_all: bool = False
    wants_help: bool = False
    wants_check: bool = False  # of a lecturer's tables


def example() -> str:
    """A problem to name in advice. An assignment may have only one, or only a lecturer's."""
    return next((p.name for p in PROBLEMS.values() if p.arity == 2), next(iter(PROBLEMS), "NAME"))


def usage() -> str:
    return f"""\
usage: python3 judge.py mine.py                   grades all, and explains the first that fails
       python3 judge.py mine.py P=NAME            grades and explains one, such as P={example()}
       python3 judge.py mine.py P=NAME AT="2 3"   tries one input, and lets your code print
       python3 judge.py hint P=NAME               gives the first hint"""


def parse_request(arguments: list[str]) -> Request:
    r = Request()
    words = iter(arguments)
    for word in words:
        name, is_setting, value = word.partition("=")
        if is_setting and name in SETTINGS:
            setattr(r, SETTINGS[name], value)
        elif word in OPTIONS:
            setattr(r, word[2:], next(words, ""))
        elif word == "--all":
            r.wants_all = True
        elif word == "--check":
            r.wants_check = True
        elif word in ("help", "--help", "-h"):
            r.wants_help = True
        elif word == "hint":
            r.hint = r.hint or "1"
        elif r.file or word.startswith("-"):
            raise Refusal(f"cannot make sense of {word}\n{usage()}")
        else:
            r.file = word
    r.file = r.file or "mine.py"
    return r


def offer_problems(why: str) -> Refusal:
    return Refusal(f"{why}; the problems are {' '.join(PROBLEMS)}")


def problem_named(name: str) -> Problem:
    for number, problem in enumerate(PROBLEMS.values(), 1):
        if name in (problem.name, str(number)):
            return problem
    raise offer_problems(f"there is no problem {name}" if name
                         else f"name a problem, as in P={example()}")


def parse_number(text: str) -> float:
    base, is_power, exponent = text.replace("**", "^").partition("^")
    x = float.fromhex(base) if "0x" in base.lower() else float(base)
    return math.copysign(math.pow(abs(x), float(exponent)), x) if is_power else x


def parse_input(text: str) -> list[float]:
    """Numbers such as 1e6 and 2^64, or a whole call, in which [1.5] * 120 is a run."""
    words = re.sub(r"\[([^][,]+)\] \* ([0-9]{1,3})\b", lambda run: f" {run[1]} " * int(run[2]),
                   text.split("(")[-1].replace(" + ", " " if "[" in text else " + "))
    try:
        numbers = [parse_number(word) for word in re.findall(r"[^\s,)\[\]]+", words)]
    except (ValueError, OverflowError):
        numbers = []
    if not numbers or not all(map(math.isfinite, numbers)):
        raise Refusal(f'AT needs numbers, as in AT="1e6 2^64", not {text}')
    return numbers

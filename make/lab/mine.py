"""Each function is right on paper and wrong on a machine. Mend them, in plain floats.

    python3 judge.py mine.py         grades all; each needs 13 right digits everywhere
    python3 judge.py mine.py P=ties  grades and explains one
    python3 judge.py hint P=ties     gives the first of three hints

Every argument is a float or a list of floats, even where it is a whole number.
"""

from __future__ import annotations

import math


def exp_minus_one(x: float) -> float:
    """1. e^x - 1, for |x| from 2^-119 to 2^9"""
    return math.exp(x) - 1


def log1mexp(x: float) -> float:
    """2. log(1 - e^-x), for x from 2^-119 to 2^9"""
    return math.log(1 - math.exp(-x))


def ties(n: float, b: float) -> float:
    """3. The mean number of ties in n draws from b values.
    Both are whole numbers, from 2 to 2^128."""
    return n * (1 - math.pow(1 - 1 / b, n - 1))


def small_root(a: float, b: float, c: float) -> float:
    """4. The root of a x^2 + b x + c that is nearer to 0, for b^2 >= 2 |4ac| > 0"""
    return (-b + math.copysign(math.sqrt(b * b - 4 * a * c), b)) / (2 * a)


def log_sum_exp(x: list[float]) -> float:
    """5. log(e^x[0] + e^x[1] + ...); x is not empty; max(x) is 0, or |max(x)| >= 64"""
    return math.log(sum(math.exp(value) for value in x))


def variance(x: list[float]) -> float:
    """6. The variance of a sample of n >= 2 values, with the divisor n - 1"""
    n, total = len(x), sum(x)
    return (sum(value * value for value in x) - total * total / n) / (n - 1)


def triangle(a: float, b: float, c: float) -> float:
    """7. The area of a triangle, by Heron's formula; the sides come in any order"""
    s = (a + b + c) / 2
    return math.sqrt(s * (s - a) * (s - b) * (s - c))


def expected(n: float, b: float) -> float:
    """8. The mean number of collisions in n draws from b values.
    Both are whole numbers, from 2 to 2^128."""
    return n - b * (1 - math.pow(1 - 1 / b, n))


def probability(n: float, b: float) -> float:
    """9. The chance that n draws from b values are not all different.
    Both are whole numbers, from 2 to 2^128."""
    none, i = 1.0, 1
    while i < n and none > 0:
        none *= 1 - i / b
        i += 1
    return 1 - none

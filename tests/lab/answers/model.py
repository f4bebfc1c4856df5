"""The book's answers to the laboratory, in Python."""

import math


def exp_minus_one(x):
    return math.expm1(x)


def log1mexp(x):
    return math.log(-math.expm1(-x)) if x < math.log(2) else math.log1p(-math.exp(-x))


def ties(n, b):
    return -n * math.expm1((n - 1) * math.log1p(-1 / b))


def small_root(a, b, c):
    return 2 * c / (-b - math.copysign(math.sqrt(b * b - 4 * a * c), b))


def log_sum_exp(x):
    *others, top = sorted(x)
    return top + math.log1p(sum(math.exp(value - top) for value in others))


def variance(x):
    shifted = [value - x[0] for value in x]
    mean = sum(shifted) / len(x)
    return sum((value - mean) ** 2 for value in shifted) / (len(x) - 1)


def triangle(a, b, c):
    c, b, a = sorted([a, b, c])
    return math.sqrt((a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c))) / 4


def expected(n, b):
    if n > b:
        return (n - b) + b * math.exp(n * math.log1p(-1 / b))
    v = 1.0
    for j in range(20, 1, -1):
        v = 1 - (n - j) / (j + 1) / b * v
    return n / b * (n - 1) / 2 * v


def probability(n, b):
    if n > b:
        return 1.0
    h = 0.0
    if n < 200 and b < 1e5:
        h = -sum(math.log1p(-i / b) for i in range(1, int(n)))
    else:
        for j in range(20, 0, -1):
            h = (h + n / (j * (j + 1)) - 0.5 / j + 1 / (12 * b)) * (n / b)
    return -math.expm1(-h)

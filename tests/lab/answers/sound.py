"""The sound answers of sound.c, in Python."""

from functools import reduce
from math import exp, expm1, fsum, log, log1p, sqrt


def taylor(x, first):
    total = 0
    for k in range(22, first - 1, -1):
        total = (1 + total) * x / k
    return total


def exp_minus_one__series(x):
    return taylor(x, 1) if abs(x) < 0.1 else exp(x) - 1


def exp_minus_one__quotient(x):
    u = exp(x)
    return x if u == 1 else (u - 1) * x / log(u)


def log1mexp__switch_at_2(x):
    return log(-expm1(-x)) if x < 2 else log1p(-exp(-x))


def log1mexp__no_switch(x):
    return -log1p(1 / expm1(x))


def ties__by_parts(n, b):
    power = (n - 1) * log1p(-1 / b)
    return n - n * exp(power) if power < -1 else -n * taylor(power, 1)


def ties__reciprocal(n, b):
    return -n * expm1((1 - n) * log1p(1 / (b - 1)))


def small_root__product(a, b, c):
    root = (b**2 - 4 * a * c) ** 0.5
    return c / a / (max(-b - root, -b + root, key=abs) / (2 * a))


def small_root__scaled(a, b, c):
    return -2 * c / b / (1 + sqrt(1 - 4 * (a / b) * (c / b)))


def log_sum_exp__in_pairs(x):
    return reduce(lambda u, v: max(u, v) + log1p(exp(-abs(u - v))), x)


def log_sum_exp__running(x):
    top, others = x.pop(0), 0
    for value in x:
        others = (others + 1) * exp(top - value) if value > top else others + exp(value - top)
        top = max(top, value)
    return top + log1p(others)


def variance__corrected(x):
    n, mean = len(x), fsum(x) / len(x)
    return (sum((v - mean) ** 2 for v in x) - sum(v - mean for v in x) ** 2 / n) / (n - 1)


def variance__shifted_welford(x):
    mean = squares = 0
    for count, value in enumerate((v - x[0] for v in x), 1):
        step = value - mean
        mean += step / count
        squares += step * (value - mean)
    return squares / (len(x) - 1)


def triangle__unsorted_factors(a, b, c):
    return sqrt((a + b + c) * fsum([-a, b, c]) * fsum([a, -b, c]) * fsum([a, b, -c])) / 4


def triangle__roots(a, b, c):
    z, y, x = sorted([a, b, c])
    return sqrt(x + y + z) * sqrt(y - x + z) * sqrt(x - y + z) * sqrt(x + y - z) / 4


def expected__until_small(n, b):
    if n > b / 10:
        return n + b * expm1(n * log1p(-1 / b))
    n, b = int(n), int(b)
    total, ways, k = 0, n * (n - 1) // 2, 2
    while total + ways / b ** (k - 1) != total:
        total += ways / b ** (k - 1)
        ways, k = -ways * (n - k) // (k + 1), k + 1
    return total


def expected__remainders(n, b):
    power, rest = n * log1p(-1 / b), 0
    for k in range(55, 1, -1):
        rest = (rest + 1 / k) / b
    return b * (expm1(power) - power if power < -1 else power * taylor(power, 2)) - n * rest


def probability__as_hinted(n, b):
    if n > b or n * (n - 1) / b > 80:
        return 1
    if n < 1000:
        return -expm1(sum(log1p(-i / b) for i in range(1, int(n))))
    return -expm1(-sum((n / b) ** j / j * (n / (j + 1) - 0.5 + (j > 1) * j / (12 * n))
                       for j in range(1, 21)))


def probability__power_sums(n, b):
    if n > b or n * (n - 1) / b > 80:
        return 1
    if n < 3000:
        return reduce(lambda p, i: p + (1 - p) * i / b, range(int(n)), 0)
    s, t, u = n * (n - 1) / 2 / b, (2 * n - 1) / b, 3 * n * (n - 1) - 1
    return -expm1(-(s + s * t / 6 + s * s / b / 3 + s * t * u / (b * b) / 60))

"""The wrong answers of wrong.c, in Python."""

from math import copysign, exp, expm1, floor, lgamma, log, log1p, sqrt


def taylor(x, terms):
    total = 0
    for k in range(terms, 0, -1):
        total = (1 + total) * x / k
    return total


def exp_minus_one__no_abs(x):
    return taylor(x, 25) if x < 1 else exp(x) - 1


def exp_minus_one__early_switch(x):
    return taylor(x, 5) if abs(x) < 1e-4 else exp(x) - 1


def exp_minus_one__late_switch(x):
    return taylor(x, 4) if abs(x) < 0.01 else exp(x) - 1


def exp_minus_one__series_only(x):
    return taylor(x, 25)


def exp_minus_one__odd(x):
    return -expm1(-x) if x < 0 else expm1(x)


def log1mexp__expm1_only(x):
    return log(-expm1(-x))


def log1mexp__early_switch(x):
    return log(-expm1(-x)) if x < 1e-5 else log1p(-exp(-x))


def log1mexp__late_switch(x):
    return log(-expm1(-x)) if x < 10 else log1p(-exp(-x))


def log1mexp__factored(x):
    return log(expm1(x)) - x


def log1mexp__first_term(x):
    return log(x) if x < 1e-8 else log1p(-exp(-x))


def ties__n_for_n_minus_1(n, b):
    return -n * expm1(n * log1p(-1 / b))


def ties__no_expm1(n, b):
    return n * (1 - exp((n - 1) * log1p(-1 / b)))


def ties__poisson(n, b):
    return -n * expm1(-(n - 1) / b)


def ties__sign_in_log(n, b):
    return -n * expm1(-(n - 1) * log1p(1 / b))


def ties__early_switch(n, b):
    return -n * expm1((n - 1) * (-1 / b if b > 1e9 else log1p(-1 / b)))


def root_of(a, b, c):
    return sqrt(b * b - 4 * a * c)


def small_root__b_positive(a, b, c):
    divisor = -b - root_of(a, b, c)
    return 2 * c / divisor if divisor else 0


def small_root__b_negative(a, b, c):
    divisor = -b + root_of(a, b, c)
    return 2 * c / divisor if divisor else 0


def small_root__linear_if_small(a, b, c):
    if abs(4 * a * c) < 1e-8 * b * b:
        return -c / b
    return (-b + copysign(root_of(a, b, c), b)) / (2 * a)


def small_root__a_forgotten(a, b, c):
    return c / ((-b - copysign(root_of(a, b, c), b)) / (2 * a))


def small_root__lower(a, b, c):
    q = -(b + copysign(root_of(a, b, c), b)) / 2
    return min(q / a, c / q)


def sum_of_others(x, shift):
    if shift in x:
        x.remove(shift)
    return sum(exp(min(value - shift, 709)) for value in x)


def log_sum_exp__no_log1p(x):
    return max(x) + log(sum(exp(value - max(x)) for value in x))


def log_sum_exp__maximum_from_0(x):
    top = max(0, *x)
    return top + log1p(sum_of_others(x, top))


def log_sum_exp__all_maxima_skipped(x):
    return max(x) + log1p(sum(exp(value - max(x)) for value in x if value != max(x)))


def log_sum_exp__one_subtracted(x):
    return max(x) + log1p(sum(exp(value - max(x)) for value in x) - 1)


def log_sum_exp__first_as_shift(x):
    shift = x[0] if max(x) else 0
    return shift + log1p(sum_of_others(x, shift))


def log_sum_exp__maximum_from_minus_1e9(x):
    top = max(-1e9, *x)
    return top + log1p(sum_of_others(x, top))


def two_passes(x, shift):
    mean = sum(value - shift for value in x) / len(x)
    return sum((value - shift - mean) ** 2 for value in x) / (len(x) - 1)


def variance__two_passes(x):
    return two_passes(x, 0)


def variance__welford(x):
    mean = squares = 0
    for count, value in enumerate(x, 1):
        step = value - mean
        mean += step / count
        squares += step * (value - mean)
    return squares / (len(x) - 1)


def variance__maximum_from_0(x):
    return two_passes(x, max(0, *x))


def variance__whole_shift(x):
    return two_passes(x, floor(x[0]))


def variance__signs_dropped(x):
    return two_passes([abs(value) for value in x], abs(x[0]))


def kahan(a, b, c):
    return sqrt(max(0, (a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c)))) / 4


def triangle__unsorted(a, b, c):
    return kahan(a, b, c)


def triangle__longest_first(a, b, c):
    return kahan(a, b, c) if a >= b and a >= c else kahan(b, a, c) if b >= c else kahan(c, a, b)


def triangle__no_brackets(a, b, c):
    z, y, x = sorted([a, b, c])
    return sqrt(max(0, (x + y + z) * (z - x + y) * (z + x - y) * (x + y - z))) / 4


def triangle__middle_by_subtraction(a, b, c):
    x, z = max(a, b, c), min(a, b, c)
    return kahan(x, a + b + c - x - z, z)


def triangle__shortest_is_unique(a, b, c):
    z = a if a < b and a < c else b if b < a and b < c else c
    return kahan(max(a, b, c), sorted([a, b, c])[1], z)


def repair(n, b):
    return n + b * expm1(n * log1p(-1 / b))


def binomial(n, b, terms):
    v = 1
    for j in range(terms, 1, -1):
        v = 1 - (n - j) / (j + 1) / b * v
    return n / b * (n - 1) / 2 * v


def expected__first_repair(n, b):
    return repair(n, b)


def expected__early_switch(n, b):
    return repair(n, b) if n > b / 1e4 else binomial(n, b, 20)


def expected__late_switch(n, b):
    return repair(n, b) if n > 4 * b else binomial(n, b, 20)


def expected__ten_terms(n, b):
    return repair(n, b) if n > b else binomial(n, b, 10)


def expected__pairs_if_rare(n, b):
    return repair(n, b) if n > b else binomial(n, b, 1 if n < 1e-10 * b else 20)


def birthday(n, b, loop, terms):
    if n > b or n * (n - 1) / b > 80:
        return 1
    if n < loop:
        return -expm1(sum(log1p(-i / b) for i in range(1, int(n))))
    return -expm1(-sum((n / b) ** j / j * (n / (j + 1) - 0.5 + (j > 1) * j / (12 * n))
                       for j in range(1, terms + 1)))


def probability__first_term(n, b):
    return birthday(n, b, 1000, 1)


def probability__short_loop(n, b):
    return birthday(n, b, 20, 20)


def probability__sure_too_soon(n, b):
    return 1 if n * (n - 1) / b > 50 else birthday(n, b, 1000, 20)


def probability__sure_at_b(n, b):
    return 1 if n >= b else birthday(n, b, 1000, 20)


def probability__factorials(n, b):
    return 1 if n > b else -expm1(min(0, lgamma(b + 1) - lgamma(b - n + 1) - n * log(b)))

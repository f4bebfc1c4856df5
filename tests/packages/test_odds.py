"""The formulas of the installed package."""

import doctest
import itertools
import os
import unittest
import warnings
from fractions import Fraction
from pathlib import Path

import collide
import numpy as np
import pandas as pd
from numpy.testing import assert_allclose, assert_array_equal

VALID = {"expected": (5, 9), "probability": (5, 9), "least_draws": (0.5, 9),
         "least_bits": (5, 0.5), "logpmf": (1, 5, 9), "logcdf": (1, 5, 9), "logsf": (1, 5, 9)}


def number(text):
    base, _, power = text.partition("^")
    if base.isdigit():
        return int(base) ** int(power or 1)
    return float(text.replace("NA", "nan"))


def reference(name):
    """Columns as lists, in which whole numbers are Python's integers."""
    lines = Path(os.environ["REFERENCE"], f"{name}.tsv").read_text().splitlines()
    rows = [line.split() for line in lines if not line.startswith("#")]
    return {head: [number(cell) for cell in cells] for head, *cells in zip(*rows)}


class Odds(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("error")

    def test_the_table_of_birthdays(self):
        t = reference("birthday")
        assert_array_equal(collide.least_draws(t["prob"], t["classes"]), t["n"])
        assert_allclose(collide.probability(t["n"], t["classes"]), t["chance"], 2**-52)

    def test_the_table_of_moments(self):
        t = reference("moments")
        with np.errstate(all="raise"):
            mean, chance = (f(t["n"], t["space"]) for f in (collide.expected, collide.probability))
        assert_allclose(mean, t["expected"], 2**-52)
        assert_allclose(chance, t["probability"], 2**-52)

    def test_the_table_of_the_law(self):
        t = reference("law")
        for f, shift, column in ((collide.logpmf, 0, "exactly"), (collide.logcdf, 0, "at_most"),
                                 (collide.logsf, 1, "at_least")):
            want = np.array(t[f"log_p_{column}"], float)
            got = f([c - shift for c in t["observed"]], t["n"], t["space"])
            known = ~np.isnan(want)
            assert_allclose(got[known], want[known], rtol=5e-10, atol=5e-10)

    def test_all_samples_of_five_draws_from_four_values(self):
        counts = np.array([5 - len(set(s)) for s in itertools.product(range(4), repeat=5)])
        c = np.array([-np.inf, -1, -0.5, 0, 1, 1.5, 2, 3, 4, 5, 6, np.inf])
        for f, holds in ((collide.logpmf, np.equal), (collide.logcdf, np.less_equal),
                         (collide.logsf, np.greater)):
            assert_allclose(np.exp(f(c, 5, 4)), holds(counts, c[:, None]).mean(1), 1e-9)

    def test_the_bits_against_exact_fractions(self):
        for n, p in itertools.product((2, 3, 23, 60), (0.5, 0.01, 1e-9, 2.0**-100)):
            want = next(k for k in itertools.count() if 1 - np.prod(
                [max(0, 1 - Fraction(i, 2**k)) for i in range(n)]) <= Fraction(p))
            self.assertEqual(collide.least_bits(n, p), want)

    def test_broadcasting_and_containers(self):
        assert_array_equal(collide.probability([[1], [2]], (2, 4, 2**128)),
                           [[0, 0, 0], [0.5, 0.25, 2.0**-128]])
        for two in 2, 2.9, np.int8(2), np.float32(2), np.longdouble(2), Fraction(2), np.array(2):
            self.assertIs(type(collide.probability(two, 2**70)), np.float64)
            self.assertEqual(collide.probability(two, space=4), 0.25)
        self.assertEqual(collide.expected([], 5).shape, (0,))
        assert_array_equal(collide.probability(np.arange(6)[::-2], 4), [1, 0.625, 0])
        for space in pd.Series({"a": 2**60}), pd.Series({"a": 2**128}):
            self.assertEqual(collide.probability(2, space)["a"], 1 / space["a"])
        masked = collide.probability(np.ma.array([2, 3], mask=[0, 1]), 2)
        self.assertEqual(masked.tolist(), [0.5, None])

    def test_nan_passes_and_wrong_types_are_named(self):
        for name, valid in VALID.items():
            for i in range(len(valid)):
                def given(x):
                    return getattr(collide, name)(*valid[:i], x, *valid[i + 1:])
                self.assertTrue(np.isnan(given(np.nan)))
                for wrong in "5", b"5", 5j, None, [2**70, "5"], {5}, np.timedelta64(5, "ns"):
                    with self.assertRaisesRegex(TypeError, r"^\w+ must hold real numbers, not"):
                        given(wrong)

    def test_outside_the_domain(self):
        for name, *arguments in (
                ("expected", -1, 5), ("expected", 5, 0), ("probability", 5, 2**2000),
                ("probability", np.inf, 5), ("least_draws", 50, 365), ("least_bits", 5, -1),
                ("logpmf", 1, 2.5, 9), ("logcdf", 1, 2**54, 9), ("logsf", -1, 5, 0)):
            f = getattr(collide, name)
            with self.assertWarnsRegex(RuntimeWarning, f"invalid value encountered in {name}"):
                self.assertTrue(np.isnan(f(*arguments)))
            with np.errstate(invalid="raise"), self.assertRaises(FloatingPointError):
                f(*arguments)

    def test_every_function_has_an_example_that_runs(self):
        results = [doctest.testmod(m) for m in (collide, collide.odds, collide.samples)]
        self.assertEqual([r.failed for r in results], [0, 0, 0])
        for name in *VALID, "count", "collision_test":
            self.assertIn(">>>", getattr(collide, name).__doc__)

    def test_importing_leaves_subnormals_alone(self):
        self.assertEqual((np.float64(2.0**-1022) / 2).view(np.uint64), 2**51)

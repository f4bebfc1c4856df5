"""Counting and testing in the installed package, and interrupting it."""

import itertools
import os
import signal
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import collide
import numpy as np
import pandas as pd

TYPES = "? i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 >f8 >i4".split()


def by_set(array):
    present = [x for x in array.ravel().tolist() if x == x]
    return len(present) - len(set(present))


def views(x):
    cube = x[:len(x) // 12 * 12].reshape(-1, 3, 4)
    records = np.zeros(len(x), [("pad", "u1"), ("value", x.dtype)])
    records["value"] = x
    return (x, x[::-3], cube.T, cube[::2, ::-1, 1:], cube[:, :1, :1], cube[:, :0], records["value"],
            np.broadcast_to(x[:9], (3000, len(x[:9]))), x[:1].squeeze())


def status(field):
    [line] = [s for s in Path("/proc/self/status").read_text().splitlines() if s.startswith(field)]
    return int(line.split()[1])


class Samples(unittest.TestCase):
    def test_every_type_and_layout_agrees_with_a_set(self):
        rng = np.random.default_rng(1)
        for code, n in itertools.product(TYPES, (0, 40, 60000)):
            dtype = np.dtype(code)
            pool = np.frombuffer(rng.bytes(dtype.itemsize * (n + 9)), dtype).copy()
            if dtype.kind == "f":
                pool[:6] = 0.0, -0.0, np.nan, -np.nan, np.inf, -np.inf
            elif dtype.kind == "b":
                pool = pool.view("u1") > 9
            else:
                pool[:3] = np.iinfo(dtype).min, np.iinfo(dtype).max, 0
            x = pool[np.where(rng.random(n) < 0.3, rng.integers(9, size=n), np.arange(n))]
            for i, view in enumerate(views(x)):
                with self.subTest(code=code, n=n, view=i):
                    before = view.tobytes()
                    self.assertEqual(collide.count(view, threads=1 + i % 2), by_set(view))
                    self.assertEqual(view.tobytes(), before)

    def test_long_stretches_of_missing_values(self):
        x = np.full(10**5, np.nan)
        self.assertEqual(collide.count(x), 0)
        x[[0, -1]] = 1
        self.assertEqual(collide.count(x), 1)

    def test_no_integer_is_rounded(self):
        big = 2**53
        for values in ([2**63, 2**63 + 1, -1], [big, big + 1, 0.5], [2**128, 2**128 + 1],
                       [np.float64(big), np.int64(big + 1)], [big, big + 1, None, None],
                       [np.array([big, big + 1]), np.array([0.5, 1.5])],
                       range(2**63 - 2, 2**63 + 2), np.array([big, big + 1], object),
                       pd.Series([big, big + 1, None, None], dtype="Int64"),
                       pd.Series([big, big + 1, None, None], dtype="Int64").array):
            self.assertEqual(collide.count(values), 0, values)

    def test_containers(self):
        for values in ([0.0, -0.0], (1, 1.0, np.nan, np.nan), [[1, 2], [2, 3]], [2**70, 2.0**70],
                       pd.Series([1.5, None, None, 1.5]), np.ma.array([1, 1, 1], mask=[0, 0, 1]),
                       pd.Series([7, 7, None, None], dtype="category")):
            self.assertEqual(collide.count(values), 1, values)
        self.assertEqual(collide.count([]), 0)

    def test_wrong_arguments(self):
        for values in (None, "ab", ["a"], np.array(["a"]), np.array([1j]), {1}, iter([1]),
                       pd.DataFrame([[1, 1]]), [[1], [1, 2]], np.zeros(2, "M8[s]"),
                       np.zeros(2, np.clongdouble)):
            with self.assertRaisesRegex(TypeError, "^values must be"):
                collide.count(values)
        self.assertRaisesRegex(ValueError, "threads", collide.count, [1], threads=0)
        self.assertRaisesRegex(TypeError, "threads", collide.count, [1], threads=1.5)
        self.assertRaisesRegex(TypeError, "space", collide.collision_test, [1], [5, 6])

    def test_the_test_doubles_the_smaller_tail(self):
        # Of 216 throws of three dice, 120 have no collision, 90 one and 6 two.
        for dice, collisions, p in ([1, 2, 3], 0, 216), ([1, 1, 3, None], 1, 192), ([1] * 3, 2, 12):
            found = collide.collision_test(dice, 6)
            self.assertEqual((found.statistic, found.n), (collisions, 3))
            self.assertAlmostEqual(found.pvalue, p / 216)
            self.assertAlmostEqual(found.expected, 102 / 216)
        statistic, pvalue = collide.collision_test(np.arange(10**6), 2**32)
        self.assertEqual(statistic, 0)
        self.assertAlmostEqual(np.log(pvalue / 2), -116.42424146812390665)  # from law.tsv
        for values, words in (range(7), "k bits give"), ([np.nan], "no values"):
            self.assertWarnsRegex(RuntimeWarning, words, collide.collision_test, values, 6)
        with self.assertWarns(RuntimeWarning):
            self.assertTrue(np.isnan(collide.collision_test([1], 0).pvalue))

    def test_threads_of_python_may_call_at_once(self):
        x = np.arange(10**5) % 70000
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(set(pool.map(collide.count, [x] * 12)), {30000})
            self.assertEqual(set(pool.map(lambda n: collide.probability(n, 4)[2], [x] * 4)), {0.25})

    def interrupt(self, f, *arguments):
        old = signal.signal(signal.SIGALRM, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGALRM, old)
        signal.setitimer(signal.ITIMER_REAL, 0.1)
        self.assertRaises(KeyboardInterrupt, f, *arguments)

    def test_very_long_calls_are_interrupted(self):
        n, space = 2**53, 2**64
        c = np.full((5 * 10**5, 4), collide.expected(n, space) // 1)
        self.interrupt(collide.logsf, c, n, space)
        self.interrupt(collide.logsf, c[:, :3], [n, n, n], space)
        self.interrupt(collide.count, np.broadcast_to(np.arange(10**6), (10**7, 10**6)))
        self.assertEqual(collide.probability(2, 2), 0.5)

    @unittest.skipUnless(os.path.exists("/proc/self/status"), "needs Linux")
    def test_nothing_leaks(self):
        small, large = np.arange(10**4), np.arange(10**5)
        endless = np.broadcast_to(large, (10**8, 10**5))

        def use():
            self.interrupt(collide.count, endless)
            collide.probability(large, 2**64)
            for _ in range(30):
                collide.count(small)
                collide.collision_test(large, 2**64)
            return status("VmSize"), status("Threads"), sys.getrefcount(large)

        before, after = [use() for _ in range(6)][1::4]
        self.assertLess(after[0] - before[0], 5000)
        # Linux may count a thread for a moment after it has been joined.
        self.assertLessEqual(after[1], before[1] + 1)
        self.assertEqual(after[2], before[2])

"""The contestants take turns, and must agree."""

from time import perf_counter

import collide
import numpy as np

N = 10**7
rng = np.random.default_rng(271)
SAMPLES = {
    "uniforms": rng.integers(2**32, size=N) / 2**32,
    "every other": rng.random(2 * N)[::2],
    "each twice": rng.permutation(np.tile(rng.normal(size=N // 2), 2)),
    "1000 values": rng.choice(rng.normal(size=1000), N),
}
CONTESTANTS = (lambda x: x.size - np.unique(x).size, lambda x: collide.count(x, threads=1),
               collide.count)

print(f"\nNumPy {np.__version__:8} {'np.unique':>10} {'one thread':>15} {'two threads':>15}")
for name, sample in SAMPLES.items():
    best, counts = [np.inf] * 3, set()
    for _ in range(9):
        for i, contestant in enumerate(CONTESTANTS):
            start = perf_counter()
            counts.add(contestant(sample))
            best[i] = min(best[i], (perf_counter() - start) * 1e9 / N)
    if len(counts) > 1:
        raise SystemExit(f"the counts of {name} differ: {counts}")
    print(f"{name:14} {best[0]:10.1f}", *(f"{t:8.1f} {best[0] / t:5.1f}x" for t in best[1:]))

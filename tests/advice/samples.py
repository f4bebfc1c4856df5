"""The values that a conversion must keep apart."""

import math
from random import Random


def neighbours(x: float) -> list[float]:
    return [math.nextafter(x, -math.inf), x, math.nextafter(x, math.inf)]


def draw_reals() -> list[float]:
    """Runs of adjacent doubles, most of which 15 or 16 digits would merge."""
    rng = Random(1)
    scales = [1.0] * 60 + [10.0 ** k for k in (-300, -30, -9, -4, 3, 9, 15, 18, 30, 300)] * 4
    # Printed in short, these two are whole numbers that neither a double nor an int64_t holds.
    centres = [rng.uniform(-scale, scale) for scale in scales] + [1.23456789e19, -1.23456789e19]
    return [y for x in centres for y in neighbours(x)]


def draw_ids(count: int) -> list[int | None]:
    """Runs of adjacent integers, which doubles would merge, with a zero and a missing one."""
    starts = [2 ** 53, 2 ** 62, 2 ** 63 - count, -2 ** 62, 1 - 2 ** 63, -count]
    ids: list[int | None] = [starts[i % len(starts)] + i // len(starts) for i in range(count)]
    ids[7:9] = [None, 0]
    return ids


def draw_reads() -> list[str]:
    """Sequences that agree on their first line of FASTA, and differ on the second."""
    rng = Random(1)
    return ["ACGT" * 15 + "".join(rng.choices("ACGT", k=30)) for _ in range(50)]


# Each sample ends with some true repeats.
REALS = draw_reals() + draw_reals()[:5]
IDS = draw_ids(len(REALS) - 3) + draw_ids(len(REALS) - 3)[:3]
READS = draw_reads() + draw_reads()[:4]

"""Makes up the columns that the tools will write, and so knows every value in them."""

import re
import uuid
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from random import Random
from typing import Callable

WORDS = """apple river stone cloud tiger lamp orange window pepper north silver garden oak
    mountain ink violet harbour fox copper meadow thunder pin walnut island""".split()
GIVEN = "Ann Bob Carla Dmitri Eve Farid Grace Hiro Ines José Kim Lena".split()
FAMILY = ["Lee", "Okafor", "Smith", "Müller", "Novak", "Rossi", "Tanaka", "van Dijk"]
HEADINGS = "id value x y key amount Total item code ref label result seed user_id col2".split()
SPACED_HEADINGS = ["user id", "Order No", "first seen", "Total (net)"]
ODD_WORDS = ["pending", "unknown", "error", "TBD"]


def moment(rng: Random) -> datetime:
    return datetime(2024, 1, 1) + timedelta(seconds=rng.randrange(400 * 86400))


def hexadecimal(rng: Random, digits: int) -> str:
    """Avoids the likes of 0e12 and 0e13, which would be equal as numbers."""
    text = f"{rng.getrandbits(4 * digits):0{digits}x}"
    return hexadecimal(rng, digits) if re.fullmatch(r"0+e\d+", text) else text


def double(rng: Random) -> str:
    """Has all its digits, but two that differ do so in the first five, which every tool prints."""
    leading = rng.randrange(10000, 100000)
    return repr((leading + 0.4 * Random(leading).random()) / 100000)


@dataclass(frozen=True)
class Kind:
    draw: Callable[[Random], str]
    storage: str = "text"  # or integer, int64, real
    has_spaces: bool = False
    is_words: bool = False


KINDS = {
    "names": Kind(lambda r: f"{r.choice(GIVEN)} {r.choice(FAMILY)}", "text", True, True),
    "names with commas": Kind(lambda r: f"{r.choice(FAMILY)}, {r.choice(GIVEN)}",
                              "text", True, True),
    "phrases": Kind(lambda r: " ".join(r.sample(WORDS, r.choice([1, 2, 3, 5, 14]))),
                    "text", True, True),
    "words": Kind(lambda r: r.choice(WORDS), is_words=True),
    "dates": Kind(lambda r: f"{moment(r):%Y-%m-%d}"),
    "time stamps": Kind(lambda r: f"{moment(r):%Y-%m-%d %H:%M:%S}", has_spaces=True),
    "ISO time stamps": Kind(lambda r: f"{moment(r):%Y-%m-%dT%H:%M:%SZ}"),
    "codes": Kind(lambda r: f"k{r.randrange(10000, 100000)}"),
    "addresses": Kind(lambda r: f"{r.choice(WORDS)}{r.randrange(100)}@example.org"),
    "UUIDs": Kind(lambda r: str(uuid.UUID(int=r.getrandbits(128), version=4))),
    "short hex": Kind(lambda r: hexadecimal(r, 4)),
    "hex": Kind(lambda r: hexadecimal(r, 12)),
    "long hex": Kind(lambda r: hexadecimal(r, 64)),
    "postcodes": Kind(lambda r: f"{r.randrange(1000, 100000):05}"),
    "chromosomes": Kind(lambda r: r.choice([*map(str, range(1, 23)), "X", "X", "Y"])),
    "digits": Kind(lambda r: str(r.randrange(12)), "integer"),
    "small integers": Kind(lambda r: str(r.randrange(1000)), "integer"),
    "serial numbers": Kind(lambda r: str(r.randrange(536000, 537000)), "integer"),
    "64-bit integers": Kind(lambda r: str(2 ** 62 + r.randrange(5000)), "int64"),
    "signed 64-bit integers": Kind(lambda r: str(r.randrange(1 - 2 ** 63, 2 ** 63)), "int64"),
    "prices": Kind(lambda r: repr(r.randrange(100, 100000) / 100), "real"),
    "doubles": Kind(double, "real"),
}


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    storage: str
    cells: list[str | None]  # None is a missing value

    def values(self) -> list[str]:
        return [cell for cell in self.cells if cell is not None]

    def is_word(self, cell: str) -> bool:
        is_hex = "hex" in self.kind and re.fullmatch("[a-f]+", cell)
        return not is_hex and re.sub("[ ,]", "", cell).isalpha()


Table = list[Column]


def rows_of(table: Table, start: int, stop: int) -> Table:
    return [replace(column, cells=column.cells[start:stop]) for column in table]


def draw_cells(rng: Random, kind: str, count: int) -> list[str | None]:
    """Draws from a pool that is often small enough for values to repeat."""
    pool = [KINDS[kind].draw(rng) for _ in range(count)]
    return [*pool] if rng.random() < 0.25 else [rng.choice(pool) for _ in range(count)]


def odd_value(rng: Random, column: Column) -> str:
    if KINDS[column.kind].is_words:
        return "42"
    if "hex" in column.kind and rng.random() < 0.6:
        return "".join(rng.choices("abcdef", k=len(KINDS[column.kind].draw(rng))))
    if column.kind in ("serial numbers", "postcodes") and rng.random() < 0.6:
        return "K" + KINDS[column.kind].draw(rng)
    return rng.choice(ODD_WORDS)


def with_odd_value(rng: Random, column: Column) -> Column:
    cells = list(column.cells)
    cells[rng.choice([0, rng.randrange(len(cells))])] = odd_value(rng, column)
    return replace(column, storage="text", cells=cells)


def with_missing_values(rng: Random, column: Column) -> Column:
    cells = list(column.cells)
    for _ in range(1 + len(cells) // 15):
        cells[rng.randrange(len(cells))] = None
    return replace(column, cells=cells)

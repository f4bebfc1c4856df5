"""Draws an export: a table, a style, and the files into which its rows go."""

import hashlib
from collections import Counter
from dataclasses import dataclass, replace
from random import Random

from styles import STYLES, Layout, Style
from values import (HEADINGS, KINDS, SPACED_HEADINGS, Column, Table, draw_cells, rows_of,
                    with_missing_values, with_odd_value)

# These add to their input, and run on a single file.
FILTERS = ("sha256sum", "uniq -c")


@dataclass(frozen=True)
class Export:
    name: str
    style: Style
    has_header: bool
    has_index: bool
    source: Table  # what the tool is given
    bounds: list[int]  # the rows at which the shards begin, and the number of rows
    is_joined: bool  # cat makes one file of the shards

    def shards(self) -> list[tuple[str, Table]]:
        pairs = list(zip(self.bounds, self.bounds[1:]))
        return [(self.name + (f"-{i + 1}" if len(pairs) > 1 else "") + ".txt",
                 rows_of(self.source, start, stop)) for i, (start, stop) in enumerate(pairs)]

    def files(self) -> list[str]:
        return [self.name + ".txt"] if self.is_joined else [path for path, _ in self.shards()]

    def table(self) -> Table:
        """The columns that the files hold, apart from row names."""
        first = self.source[0]
        if self.style.name == "sha256sum":
            return [Column("", "long hex", "text",
                           [hashlib.sha256(text.encode()).hexdigest() for text in first.values()])]
        if self.style.name == "uniq -c":
            counts = sorted(Counter(first.values()).items())
            return [Column("", "digits", "integer", [str(count) for _, count in counts]),
                    replace(first, cells=[text for text, _ in counts])]
        return self.source


def draw_length(rng: Random, style: Style) -> int:
    if style.name == "sha256sum":
        return rng.choice([1, 2, 3, 8, 25])
    if rng.random() < (0.15 if style.may_cut else 0.01):
        return rng.choice([70, 200, 1100])
    return rng.choice([0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 12, 20, 25, 25, 40, 40, 60, 100, 150])


def draw_names(rng: Random, style: Style, width: int) -> list[str]:
    if "unnamed" in style.name:
        return [str(i) for i in range(width)]
    if style.tool == "R" and rng.random() < 0.15:
        return [f"V{i + 1}" for i in range(width)]
    may_have_spaces = style.layout not in (Layout.SPACED, Layout.ALIGNED)
    return rng.sample(HEADINGS + (SPACED_HEADINGS if may_have_spaces else []), width)


def draw_table(rng: Random, style: Style, has_header: bool, length: int) -> Table:
    names = draw_names(rng, style, rng.choice(style.widths))
    # With no header to line up with, nobody could say where a cell with spaces ends.
    kinds = [kind for kind in style.kinds
             if has_header or style.layout != Layout.ALIGNED or not KINDS[kind].has_spaces]
    is_matrix = style.is_matrix or rng.random() < 0.15
    kind = rng.choice(kinds)
    pool = draw_cells(rng, kind, length * len(names))
    if style.name.startswith("seq"):
        start = int(KINDS[kind].draw(rng))
        pool = [str(start + i) for i in range(length)]
    table = []
    for i, name in enumerate(names):
        if i > 0 and not is_matrix:
            kind = rng.choice(kinds)
        cells = pool[i::len(names)] if is_matrix or i == 0 else draw_cells(rng, kind, length)
        column = Column(name, kind, KINDS[kind].storage, cells)
        if length > 0 and not style.is_plain:
            if not is_matrix and rng.random() < 0.2:
                column = with_odd_value(rng, column)
            if rng.random() < 0.15:
                column = with_missing_values(rng, column)
        table.append(column)
    return table


def draw_export(rng: Random, name: str) -> Export:
    style = rng.choices(STYLES, [style.weight for style in STYLES])[0]
    has_header = rng.choice(style.header)
    length = draw_length(rng, style)
    is_sharded = style.name not in FILTERS and rng.random() < 0.18
    inner = sorted(min(length, rng.choice([rng.randint(0, length), max(0, length - 1), length]))
                   for _ in range(rng.randint(1, 3) if is_sharded else 0))
    is_joined = is_sharded and style.layout == Layout.DELIMITED and rng.random() < 0.45
    return Export(name, style, has_header, rng.choice(style.index),
                  draw_table(rng, style, has_header, length), [0, *inner, length], is_joined)

"""Marks the statement that computed each result, and puts the key and the value under it.

The style sheet shows both while the address names that result, so they need no script.
"""

import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from lxml.html import HtmlElement
from lxml.html import builder as E

from layout import Page
from listings import Content, coloured, styles
from program import Chunk, Program
from prose import replace

BOOK, ATLAS = "paper.nw", "make/results/atlas.bash"
OUTSIDE = (
    "A few of the book’s numbers take long to compute, or need other software. They come from "
    "these files of the source, and an ordinary build takes them from a record."
)


@dataclass
class Result:
    key: str
    value: str
    file: str
    first: int
    last: int
    reported_at: int  # a line of paper.nw
    is_recorded: bool


def rows(file: Path) -> list[list[str]]:
    return [line.split("\t") for line in file.read_text(encoding="utf-8").splitlines()]


def read_results(computed: Path, values: list[Path]) -> list[Result]:
    """`values` are the results of this build, and then those that it took from a record."""
    measured, recorded = ({key: value for key, value in rows(file)} for file in values)
    return [
        Result(
            key,
            (measured | recorded)[key],
            file,
            int(first),
            int(last),
            int(reported_at),
            is_recorded=file == ATLAS or key in recorded and not key.startswith("record_"),
        )
        for key, file, first, last, reported_at in rows(computed)
    ]


def lines_of(code: HtmlElement) -> list[list[Content]]:
    lines: list[list[Content]] = [[]]
    for node in code.xpath("node()"):
        if isinstance(node, str):
            for text in re.findall(r".*\n|.+", node):
                lines[-1].append(text)
                lines += [[]] if text.endswith("\n") else []
        else:
            lines[-1].append(node)
    for element in code:
        element.tail = None
    return lines


def mark(code: HtmlElement, start: int, notes: list[tuple[Result, HtmlElement]]) -> None:
    """`start` is the number of the listing's first line. Statements that overlap share a mark."""
    lines = dict(enumerate(lines_of(code), start))

    def take(end: int) -> list[Content]:
        """What is left of the lines before `end`."""
        return [part for line in list(lines) if line < end for part in lines.pop(line)]

    waiting = sorted(notes, key=lambda note: note[0].first)
    content: list[Content] = []
    while waiting:
        first = last = waiting[0][0].first
        own = []
        while waiting and waiting[0][0].first <= last:
            result, note = waiting.pop(0)
            last = max(last, result.last)
            own.append(note)
        content += take(first)
        statement = E.SPAN(*take(last + 1), E.CLASS("statement"))
        content.append(E.SPAN(statement, *own, E.CLASS("computes")))
    replace(code, E.CODE(*content, *(part for line in lines.values() for part in line)))


def note_on(result: Result, reporter: Chunk, address: str) -> HtmlElement:
    note: list[Content] = [E.B(f"{result.key} = {result.value}")]
    if result.is_recorded:
        note.append(" Recorded from an earlier run.")
    if result.file != BOOK or not result.first <= result.reported_at <= result.last:
        note += [" Reported in ", E.A(f"chunk {reporter.number}", href=address), "."]
    return E.SPAN(*note, E.CLASS("note"), id=f"result-{result.key}")


def mark_results(pages: list[Page], program: Program, results: list[Result]) -> Page:
    """Gives a further page, for the files outside the book that have computed some."""
    listings = {c.get("id"): (page, c) for page in pages for c in page.text.find_class("chunk")}
    notes: dict[Chunk | str, list[tuple[Result, HtmlElement]]] = defaultdict(list)
    for result in results:
        reporter = program.chunk_at(result.reported_at)
        anchor = f"chunk-{reporter.number}"
        note = note_on(result, reporter, f"{listings[anchor][0].file}#{anchor}")
        place: Chunk | str = program.chunk_at(result.first) if result.file == BOOK else result.file
        notes[place].append((result, note))

    outside = E.DIV(E.H1("Programs outside the book", E.CLASS("ltx_title")), E.P(OUTSIDE))
    for place, own in notes.items():
        if isinstance(place, Chunk):
            mark(listings[f"chunk-{place.number}"][1].find("pre/code"), place.first_shown_line, own)
        else:
            text = Path(place).read_text(encoding="utf-8")
            listing = E.PRE(E.CODE(*coloured(zip(text, styles(text, place)))), E.CLASS("outside"))
            mark(listing[0], 1, own)
            outside.extend([E.H2(place), listing])
    return Page("outside.html", outside)

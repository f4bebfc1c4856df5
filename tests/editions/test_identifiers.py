"""Holds every link on an identifier in the listings against clang's reading of the same code."""

import os
import re
import subprocess
import unittest
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clang.cindex import Cursor, CursorKind, Diagnostic, Index, LinkageKind, SourceLocation
from clang.cindex import TranslationUnit
from lxml import html

from browser import PROJECT, SITE, tangled_text

SOURCES = PROJECT / "build/src"
# A tag is not an ordinary name, and the use of a macro declares nothing.
NO_NAMES = (CursorKind.STRUCT_DECL, CursorKind.UNION_DECL, CursorKind.MACRO_INSTANTIATION)


@dataclass
class Line:
    """A line of a tangled file, the chunk that shows it, and each link's column, name and chunk."""

    text: str
    chunk: str
    links: list[tuple[int, str, str]]


def tangle_the_site() -> dict[Path, list[Line]]:
    parts, roots = defaultdict(list), {}
    for page in SITE.glob("*.html"):
        for chunk in html.parse(str(page)).xpath("//div[@class = 'chunk']"):
            # The hidden notes on results are no part of the code, nor are the marks round it.
            for mark in chunk.find_class("computes"):
                for note in mark.find_class("note"):
                    note.drop_tree()
                mark[0].drop_tag()
                mark.drop_tag()
            first = chunk.find_class("use")[0].get("href").partition("#")[2]
            parts[first].append(chunk)
            for link in chunk.find_class("file"):
                roots[SOURCES / link.get("href").removeprefix("src/").removesuffix(".txt")] = first

    def lines_of(first: str, indent: str) -> list[Line]:
        lines: list[Line] = []
        for chunk in sorted(
            parts[first], key=lambda part: int(part.get("id").removeprefix("chunk-"))
        ):
            line = Line(indent, chunk.get("id"), [])
            for node in chunk.xpath("pre/code/node()"):
                text = node if isinstance(node, str) else node.text_content()
                if not isinstance(node, str) and node.tag == "a":
                    target = node.get("href").partition("#")[2]
                    if "use" in node.classes:
                        *inner, line = lines_of(target, line.text)
                        lines += inner
                        continue
                    line.links.append((len(line.text.encode()) + 1, text, target))
                for i, piece in enumerate(text.split("\n")):
                    if i > 0:
                        lines.append(line)
                        line = Line(indent, chunk.get("id"), [])
                    line.text += piece
        return lines

    return {file: lines_of(first, "") for file, first in roots.items()}


class Unit:
    """A C file and its headers, as clang reads them."""

    def __init__(self, file: Path, texts: list[tuple[str, str]], flags: list[str]) -> None:
        options = TranslationUnit.PARSE_DETAILED_PROCESSING_RECORD
        self.unit = Index.create().parse(str(file), flags, texts, options)
        self.errors = [str(d) for d in self.unit.diagnostics if d.severity >= Diagnostic.Error]
        names = {str(file), *(included.include.name for included in self.unit.get_includes())}
        self.files = {Path(name).resolve(): self.unit.get_file(name) for name in names}

    def cursor(self, file: Path, row: int, column: int) -> Any:
        place = SourceLocation.from_position(self.unit, self.files[file], row, column)
        return Cursor.from_location(self.unit, place)

    def meaning(self, file: Path, row: int, column: int, name: str) -> Any:
        """The declaration that a name stands for. It is None for a macro's parameter."""
        cursor = self.cursor(file, row, column)
        if cursor.referenced is not None and cursor.referenced.spelling == name:
            return cursor.referenced
        if cursor.kind == CursorKind.MACRO_DEFINITION:
            words = " ".join(token.spelling for token in cursor.get_tokens())
            if re.match(rf"\w+ \( (\w+ , )*{name}( , \S+)* \)", words):
                return None
        # In a macro's body, or in a branch of #if that is not taken, clang has resolved nothing.
        for outer in self.unit.cursor.get_children():
            if outer.spelling == name and outer.kind not in NO_NAMES:
                return outer
            if outer.location.file and str(SOURCES) in outer.location.file.name:
                for constant in outer.get_children() if outer.kind == CursorKind.ENUM_DECL else ():
                    if constant.spelling == name:
                        return constant
        return None

    def exports(self, file: Path, lines: list[Line]) -> Iterator[tuple[str, str]]:
        """The names that the file defines for the linker, and their chunks."""
        for row, line in enumerate(lines, 1):
            for word in re.finditer(
                r"\w+(?= *[(\[=;])", line.text if line.text[:1].isalpha() else ""
            ):
                cursor = self.cursor(file, row, word.start() + 1)
                if cursor.linkage == LinkageKind.EXTERNAL and cursor.kind.is_declaration():
                    if cursor.is_definition() or not re.search(r"extern|\(", line.text):
                        yield cursor.spelling, line.chunk


class Identifiers(unittest.TestCase):
    files: dict[Path, list[Line]]

    @classmethod
    def setUpClass(cls) -> None:
        cls.files = tangle_the_site()

    def test_the_listings_are_the_tangled_files(self) -> None:
        self.assertCountEqual(self.files, [file for file in SOURCES.rglob("*") if file.is_file()])
        for file, lines in self.files.items():
            shown = [line.text for line in lines if line.text.strip()]
            tangled = [line for line in tangled_text(file).split("\n") if line.strip()]
            self.assertEqual(shown, tangled, file)

    def chunk_of(self, cursor: Any) -> str | None:
        lines = self.files.get(Path(cursor.location.file.name).resolve())
        return lines[cursor.location.line - 1].chunk if lines else None

    def test_every_link_in_c_leads_to_the_definition_that_clang_uses(self) -> None:
        in_c = {file: lines for file, lines in self.files.items() if file.suffix in (".c", ".h")}
        texts = [(str(f), "".join(line.text + "\n" for line in lines)) for f, lines in in_c.items()]
        builtin = subprocess.check_output(["clang", "-print-resource-dir"], text=True).strip()
        flags = ["-std=c11", "-D_GNU_SOURCE", f"-I{SOURCES}", f"-resource-dir={builtin}"]
        flags += os.environ.get("BINDING_CFLAGS", "").split()
        unread = set(in_c)
        # What a file only declares is left to the linker, and so is checked at the end.
        exported, imported, wrong, checked = defaultdict(set), [], [], 0
        for source in sorted(in_c, key=lambda file: (file.suffix, file)):
            if source not in unread:
                continue
            unit = Unit(source, texts, flags)
            self.assertEqual(unit.errors, [])
            for name, chunk in unit.exports(source, in_c[source]):
                exported[name].add(chunk)
            for file in unread & set(unit.files):
                unread.remove(file)
                for row, line in enumerate(in_c[file], 1):
                    for column, name, target in line.links:
                        checked += 1
                        fault = f"{name} in {line.chunk} of {file.name} leads to {target}"
                        meant = unit.meaning(file, row, column, name)
                        if meant is None:
                            wrong.append(f"{fault}, but is not declared there")
                        elif (
                            meant.get_definition() is None and meant.linkage == LinkageKind.EXTERNAL
                        ):
                            imported.append((name, target, fault))
                        elif (home := self.chunk_of(meant.get_definition() or meant)) != target:
                            wrong.append(f"{fault}, but means the {meant.kind.name} in {home}")
        wrong += [
            f"{fault}, not {exported[n]}"
            for n, target, fault in imported
            if target not in exported[n]
        ]
        self.assertGreater(checked, 5000)
        if wrong:
            self.fail(f"{len(wrong)} of {checked} links are wrong:\n" + "\n".join(wrong))

    def test_a_link_in_another_language_stays_in_its_file(self) -> None:
        for file, lines in self.files.items():
            if file.suffix not in (".c", ".h"):
                own = {line.chunk for line in lines}
                links = [link for line in lines for link in line.links]
                self.assertEqual([link for link in links if link[2] not in own], [], file)

"""What the buttons of a listing copy: code with no chunk's name left in it."""

import json
import re
from pathlib import Path

from lxml.html import HtmlElement
from lxml.html import builder as E

from program import Chunk, Program

# Readers paste these languages into a console. The pattern finds what a file defines.
DEFINITIONS = {".R": r"(?m)^(\w+) <- function", ".py": r"(?m)^def (\w+)"}


def expanded(program: Program, parts: list[Chunk]) -> str:
    """The parts as notangle writes them."""
    text = ""
    for piece in (piece for part in parts for piece in part.pieces[1:]):
        if piece.kind == "use":
            indent = " " * (len(text) - text.rfind("\n") - 1)
            inner = expanded(program, program.parts[piece.text]).removesuffix("\n")
            text += re.sub(r"\n(?=.)", "\n" + indent, inner)
        else:
            text += piece.text
    return text


def runnable(program: Program, chunk: Chunk) -> tuple[str, str]:
    """The code of a listing, and words for what it had to be given first, if anything."""
    suffix = Path(chunk.name).suffix
    is_in_package = chunk.name.startswith("packages/")
    if suffix not in DEFINITIONS or is_in_package or program.users.get(chunk.name):
        return expanded(program, [chunk]).lstrip("\n"), ""
    parts = program.parts[chunk.name]
    code = expanded(program, parts[: parts.index(chunk) + 1])
    needs = [f"the earlier parts of {Path(chunk.name).name}"] if chunk is not parts[0] else []
    port = f"ports/cure{suffix}"
    cure = expanded(program, program.parts.get(port, []))
    defined = set(re.findall(DEFINITIONS[suffix], cure))
    if chunk.name != port and defined & set(re.findall(r"(\w+)[(,]", code)):
        code, needs = f"{cure}\n{code}", [Path(port).name, *needs]
    return code, " and ".join(needs)


def offer_copies(text: HtmlElement, program: Program) -> None:
    """A browser lets a page copy only straight after a click, so the code must be in the page."""
    listings: dict[str, dict[str, str]] = {}
    files: dict[str, str] = {}
    for listing in text.find_class("chunk"):
        chunk = program.chunks[int(listing.get("id").removeprefix("chunk-")) - 1]
        file = program.file_of(chunk)
        if file not in files:
            files[file] = expanded(program, program.parts[file])
        code, needs = runnable(program, chunk)
        # Code that holds its whole file needs no second button.
        other = "" if code.endswith(files[file]) else file
        listings[listing.get("id")] = {"code": code, "needs": needs, "file": other}
    if listings:
        data = json.dumps({"listings": listings, "files": files}, separators=(",", ":"))
        safe = data.replace("<", r"\u003c")
        text.append(E.SCRIPT(safe, E.CLASS("copies"), type="application/json"))

"""Writes the prose as TeX for LaTeXML, line for line, with a macro in each chunk's place.

usage: weave.py PIPELINE
"""

import re
import sys
from pathlib import Path

from program import Chunk, Piece, Program, Quote


def typewriter(code: str) -> str:
    return r"\texttt{%s}" % re.sub(r"[^\w \n]|_", lambda m: r"\char%d{}" % ord(m[0]), code)


def chunk_name(name: str) -> str:
    return re.sub(r"\[\[(.*?\]*)\]\]", lambda m: typewriter(m[1]), name)


def quoted(program: Program, piece: Piece) -> str:
    if piece.kind == "text":
        return typewriter(piece.text)
    if piece.kind == "use":
        target = program.parts[piece.text][0]
        text = r"$\langle$\textit{%s}$\rangle$" % chunk_name(piece.text)
    else:
        target, text = program.definition(piece), typewriter(piece.text)
    return r"\webidentifier{%d}{%s}" % (target.number, text)


def woven(program: Program, item: str | Quote | Chunk) -> str:
    if isinstance(item, Quote):
        return "".join(quoted(program, piece) for piece in item.pieces)
    if isinstance(item, Chunk):
        lines = sum(piece.text == "\n" for piece in item.pieces)
        return r"\webchunk{%d}{%s}" % (item.number, chunk_name(item.name)) + "%\n" * lines + "{}"
    return item


def main() -> None:
    program = Program(Path(sys.argv[1]))
    sys.stdout.writelines(woven(program, item) for item in program.text)


if __name__ == "__main__":
    main()

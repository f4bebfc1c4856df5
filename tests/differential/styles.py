"""The styles in which the tools write, and what a user knows about each."""

from dataclasses import dataclass
from enum import Enum

from values import KINDS


class Layout(Enum):
    DELIMITED = "a character stands between the cells"
    SPACED = "one space stands between the cells"
    ALIGNED = "spaces line the cells up"
    RULED = "a ruler stands under the header"
    VECTOR = "one column runs along the lines"
    KEYED = "JSON with the names of the columns"
    LISTED = "JSON without them"


NO, YES, EITHER = (False,), (True,), (False, True, True)
ANY = tuple(kind for kind in KINDS if kind != "names with commas")
QUOTED = tuple(KINDS)
UNSPACED = tuple(kind for kind in KINDS if not KINDS[kind].has_spaces)
NUMBERS = tuple(kind for kind in KINDS if KINDS[kind].storage != "text")
R_NUMBERS = tuple(kind for kind in KINDS if KINDS[kind].storage in ("integer", "real"))
REALS = ("prices", "doubles")


@dataclass(frozen=True)
class Style:
    tool: str
    name: str
    layout: Layout
    separator: str = ""  # as --separator names it
    header: tuple[bool, ...] = EITHER
    index: tuple[bool, ...] = NO  # a first column of row names
    kinds: tuple[str, ...] = ANY
    widths: tuple[int, ...] = (1, 1, 1, 2, 2, 3, 5)
    header_rows: int = 1  # 0 if the names are in a comment
    is_matrix: bool = False  # all columns are of one kind
    is_plain: bool = False  # there are no odd or missing values
    may_cut: bool = False  # the tool may leave out rows, or shorten or wrap cells
    weight: int = 2


D, S, A, R, V = Layout.DELIMITED, Layout.SPACED, Layout.ALIGNED, Layout.RULED, Layout.VECTOR
K, L = Layout.KEYED, Layout.LISTED
ONE = (1,)
BOTH = (False, True)

STYLES = [
    Style("pandas", "to_csv", D, "comma", index=BOTH, kinds=QUOTED, weight=14),
    Style("pandas", "to_csv tabs", D, "tab", index=BOTH, weight=4),
    Style("pandas", "to_csv spaces", D, "space", kinds=QUOTED, is_plain=True),
    Style("pandas", "to_csv decimal comma", D, "semicolon", YES, BOTH, QUOTED),
    Style("pandas", "to_csv all quoted", D, "comma", index=BOTH, kinds=QUOTED),
    Style("pandas", "to_csv for Excel", D, "comma", index=BOTH, kinds=QUOTED),
    Style("pandas", "to_csv unnamed", D, "comma", YES, BOTH, is_matrix=True, weight=3),
    Style("pandas", "to_csv two headings", D, "comma", YES, header_rows=2),
    Style("pandas", "Series.to_csv", D, "comma", index=BOTH, kinds=QUOTED, widths=ONE, weight=3),
    Style("pandas", "Series.to_csv unnamed", D, "comma", YES, BOTH, widths=ONE, weight=3),
    Style("pandas", "to_json records", K, header=YES, kinds=QUOTED),
    Style("pandas", "to_json lines", K, header=YES, kinds=QUOTED),
    Style("pandas", "to_json", K, header=YES, kinds=QUOTED, weight=1),
    Style("pandas", "to_json values", L, header=NO, kinds=QUOTED),
    Style("pandas", "Series.to_json values", L, header=NO, kinds=QUOTED, widths=ONE, weight=1),
    Style("pandas", "to_string", A, "space", index=BOTH, weight=4),
    Style("pandas", "print", A, "space", YES, YES, may_cut=True, weight=4),
    Style("pandas", "print Series", A, "space", NO, YES, widths=ONE, may_cut=True),
    Style("pandas", "to_markdown", R, header=YES, index=BOTH),
    Style("NumPy", "savetxt", S, "space", kinds=REALS, header_rows=0, is_matrix=True, weight=3),
    Style("NumPy", "savetxt commas", D, "comma", kinds=NUMBERS, header_rows=0, is_matrix=True),
    Style("NumPy", "savetxt bare header", D, "comma", YES, kinds=NUMBERS, is_matrix=True),
    Style("NumPy", "savetxt text", S, "space", NO, kinds=UNSPACED, is_plain=True),
    Style("NumPy", "print", V, header=NO, kinds=NUMBERS, widths=ONE, is_plain=True, may_cut=True),
    Style("NumPy", "print matrix", V, header=NO, kinds=NUMBERS, widths=(2, 3, 5), is_matrix=True,
          is_plain=True, may_cut=True, weight=1),
    Style("R", "write.csv", D, "comma", YES, BOTH, QUOTED, weight=8),
    Style("R", "write.csv unquoted", D, "comma", YES, BOTH),
    Style("R", "write.csv2", D, "semicolon", YES, BOTH, QUOTED, weight=4),
    Style("R", "write.table", D, "space", index=BOTH, kinds=QUOTED, weight=5),
    Style("R", "write.table tabs", D, "tab", index=BOTH, weight=3),
    Style("R", "write.table unquoted", S, "space", index=BOTH, kinds=UNSPACED),
    Style("R", "write", V, header=NO, kinds=R_NUMBERS, widths=ONE),
    Style("R", "cat", V, header=NO, kinds=UNSPACED, widths=ONE),
    Style("R", "cat lines", D, header=NO, widths=ONE),
    Style("R", "writeLines", D, widths=ONE, weight=3),
    Style("R", "print vector", V, header=NO, kinds=QUOTED, widths=ONE, weight=3),
    Style("R", "print vector cut", V, header=NO, widths=ONE, may_cut=True, weight=1),
    Style("R", "print matrix", V, header=NO, kinds=R_NUMBERS, widths=(2, 3, 5), is_matrix=True,
          weight=1),
    Style("R", "print frame", A, "space", YES, EITHER, weight=4),
    Style("R", "print frame cut", A, "space", YES, YES, may_cut=True, weight=1),
    Style("sqlite3", "csv", D, "comma", kinds=QUOTED, weight=6),
    Style("sqlite3", "list", D, weight=4),
    Style("sqlite3", "tabs", D, "tab", weight=3),
    Style("sqlite3", "quote", D, "comma"),
    Style("sqlite3", "column", R, header=YES, may_cut=True, weight=3),
    Style("sqlite3", "column bare", A, "space", NO, is_plain=True, may_cut=True, weight=1),
    Style("sqlite3", "table", R, header=YES, may_cut=True),
    Style("sqlite3", "box", R, header=YES, may_cut=True),
    Style("sqlite3", "markdown", R, header=YES, may_cut=True),
    Style("sqlite3", "json", K, header=YES, kinds=QUOTED),
    Style("shell", "seq", D, kinds=("small integers", "serial numbers"), widths=ONE, is_plain=True),
    Style("shell", "seq -w", D, kinds=("small integers",), widths=ONE, is_plain=True, weight=1),
    Style("shell", "printf", D, widths=ONE, weight=8),
    Style("shell", "paste", D, "tab", widths=(2, 2, 3), weight=3),
    Style("shell", "paste commas", D, "comma", widths=(2, 2, 3), weight=3),
    Style("shell", "column -t", A, "space", widths=(2, 2, 3, 5), weight=3),
    Style("shell", "sha256sum", S, "space", NO, widths=ONE, is_plain=True),
    Style("shell", "uniq -c", S, "space", NO, kinds=UNSPACED, widths=ONE, is_plain=True),
    Style("shell", "nl", D, "tab", NO, YES, widths=ONE, is_plain=True),
]

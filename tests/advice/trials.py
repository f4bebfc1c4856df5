"""A file of each kind about which collide gives advice, and the values that it holds."""

import pickle
from dataclasses import dataclass, field
from typing import Sequence

from makers import (ARROW_TABLE, LISTS, PANDAS_FRAME, R_FRAME, R_INTEGER64, XLSX, Maker,
                    json_lines, nested_json, pickled, python, r, sequences, shell, text, then)
from samples import IDS, READS, REALS

Columns = dict[str, Sequence[object]]
BOTH: Columns = {"reals": REALS, "ids": IDS}
ONLY_REALS: Columns = {"reals": REALS}
ONLY_IDS: Columns = {"ids": IDS}
ONLY_READS: Columns = {"reads": READS}
WHOLE_IDS: Columns = {"ids": [i for i in IDS if i is not None]}


@dataclass(frozen=True)
class Trial:
    name: str
    file: str
    make: Maker
    columns: Columns = field(default_factory=lambda: BOTH)
    options: str = ""  # with which the advice is drawn out
    needs: str = ""  # programs, python:MODULE and R:PACKAGE, without which the trial is skipped
    # Advice on a printed table is a statement, to be run where the table x is still at hand.
    r_session: str = ""
    python_session: str = ""
    database: str = "../table.sqlite"


def printed(session: str) -> Maker:
    return python(session + '\nopen("FILE", "w").write(f"{x}\\n")')


def spread(values: Sequence[object], separator: str) -> Maker:
    return text(separator.join("NA" if v is None else repr(v) for v in values) + "\n")


def fasta(line_end: str) -> Maker:
    return sequences(lambda i, read: line_end.join([f">read{i} sample", read[:60], read[60:], ""]))


def hdf5(column: str, user_block: int) -> Maker:
    return python(LISTS + f"""; import h5py
with h5py.File("FILE", "w", userblock_size={user_block}) as file:
    file["t"] = [value for value in lists["{column}"] if value is not None]""")


NUMPY = LISTS + "; import numpy; "
LONG_ARRAY = NUMPY + 'x = numpy.array(lists["reals"] * 4)'
SHORT_ARRAY = NUMPY + 'x = numpy.array(lists["reals"])'
FASTQ = sequences(lambda i, read: f"@read{i}\n{read}\n+\n{'I' * len(read)}\n")
GZIP = shell("gzip -c FILE >packed; mv packed FILE")
DUCKDB = """duckdb t.duckdb "create table t as from read_csv('../table.csv', nullstr = 'NA')" """

ARCHIVES = [
    Trial("zip", "a.zip", shell("python3 -m zipfile -c FILE ../table.csv")),
    Trial("tar", "a.tar", shell("tar cf FILE -C .. table.csv")),
    Trial("tar, gzip", "a.tgz", shell("tar czf FILE -C .. table.csv")),
    Trial("7z", "a.7z", shell("7z a FILE ../table.csv"), needs="7z"),
    Trial("lz4", "a.bin", shell("lz4 -c ../table.csv >FILE")),
    Trial("lz4, legacy", "a.bin", shell("lz4 -l -c ../table.csv >FILE")),
    Trial("zstd --long", "a.zst", shell("cat ../table.csv | zstd --long=31 >FILE"),
          options="--memory 64M"),
    Trial("xz -9", "a.xz", shell("xz -9 <../table.csv >FILE"), options="--memory 64M"),
    Trial("gzip in zstd", "a.bin", shell("gzip <../ids.txt | zstd >FILE"), ONLY_IDS),
]
R_OBJECTS = [
    Trial("rds", "a.rds", r(R_FRAME + '; saveRDS(x, "FILE")')),
    Trial("rds of a vector", "a.rds", r(R_FRAME + '; saveRDS(x$reals, "FILE", version = 2)'),
          ONLY_REALS),
    Trial("rds of integer64", "a.rds", r(R_INTEGER64 + '; saveRDS(x, "FILE")'), needs="R:bit64"),
    # With ascii = TRUE, R itself writes only 16 digits. NA has it write them in hexadecimal.
    Trial("rds, ASCII", "a.data", r(R_FRAME + '; saveRDS(x, "FILE", ascii = NA, version = 2)')),
    Trial("RData", "a.RData", r(R_FRAME + '; a <- 1; t <- x; save(a, t, file = "FILE")')),
    Trial("RData, ASCII", "a.data", r(R_FRAME + '; t <- x; save(t, file = "FILE", ascii = NA)')),
]
PYTHON_OBJECTS = [
    *(Trial(f"pickle, protocol {protocol}", "a.data", pickled(IDS, protocol), ONLY_IDS)
      for protocol in range(pickle.HIGHEST_PROTOCOL + 1)),
    Trial("pickle of a dict", "a.pkl", pickled(BOTH)),
    Trial("pickle of a DataFrame", "a.pkl", python(PANDAS_FRAME + '; x.to_pickle("FILE")')),
    Trial("npz", "a.npz", python(SHORT_ARRAY + '; numpy.savez("FILE", x)'), ONLY_REALS),
    Trial("npy of objects", "a.npy", python(NUMPY + 'numpy.save("FILE", lists["ids"])'), ONLY_IDS),
    Trial("npy of strings", "a.npy",
          python(NUMPY + 'numpy.save("FILE", list(map(repr, lists["reals"])))'), ONLY_REALS),
    Trial("npy of records", "a.npy", python(NUMPY + """numpy.save("FILE", numpy.rec.fromarrays(
        [lists["reals"], [i or 0 for i in lists["ids"]]], names="reals,ids"))"""),
          {"reals": REALS, "ids": [i or 0 for i in IDS]}),
]
STORES = [
    Trial("SQLite", "a.db", shell("cp ../table.sqlite FILE")),
    Trial("xlsx", "a.xlsx", XLSX, needs="python:openpyxl"),
    Trial("ods", "a.ods", python(PANDAS_FRAME + """
x["ids"] = [None if i is None else str(i) for i in lists["ids"]]
x.to_excel("FILE", index=False)"""), needs="python:odf"),
    Trial("xls", "a.xls", then(XLSX, shell("""mv FILE a.xlsx
        soffice "-env:UserInstallation=file://$PWD/../office" --headless --convert-to xls a.xlsx
        rm a.xlsx""")), needs="soffice python:openpyxl python:xlrd"),
    Trial("Parquet", "a.parquet",
          python(ARROW_TABLE + '; pyarrow.parquet.write_table(x, "FILE")'),
          needs="python:pyarrow duckdb"),
    *(Trial(f"Feather {version}", "a.feather",
            python(ARROW_TABLE + f'; pyarrow.feather.write_feather(x, "FILE", version={version})'),
            needs="python:pyarrow") for version in (1, 2)),
    Trial("Arrow stream", "a.arrows", python(ARROW_TABLE + """
with pyarrow.ipc.new_stream("FILE", x.schema) as stream:
    stream.write_table(x, 100)"""), needs="python:pyarrow"),
    Trial("HDF5", "a.h5", hdf5("reals", 0), ONLY_REALS, needs="python:h5py"),
    *(Trial(f"HDF5, user block of {size}", "a.h5", hdf5("ids", size), WHOLE_IDS,
            needs="python:h5py") for size in (512, 4096)),
]
TEXTS = [
    Trial("FASTQ", "a.txt", FASTQ, ONLY_READS),
    Trial("FASTQ, gzip", "a.gz", then(FASTQ, GZIP), ONLY_READS),
    Trial("FASTA", "a.txt", fasta("\n"), ONLY_READS),
    Trial("FASTA, CRLF, gzip", "a.gz", then(fasta("\r\n"), GZIP), ONLY_READS),
    Trial("nested JSON", "a.json", nested_json(None), options="--column ids"),
    Trial("nested JSON, indented", "a.json", nested_json(2), options="--column page"),
    Trial("nested JSON lines", "a.json", json_lines('{"row": {"reals": %s, "ids": %s}}'),
          options="--column row"),
    Trial("JSON with a key twice", "a.json", json_lines('{"ids": 1, "reals": %s, "ids": %s}'),
          options="--column ids"),
    Trial("long line of spaces", "a.txt", spread(REALS * 200, " "), {"reals": REALS * 200},
          "--all-columns"),
    Trial("long line of commas", "a.txt", spread(IDS * 250, ","), {"ids": IDS * 250},
          "--all-columns"),
    Trial("many comments", "a.txt",
          shell("(printf '# remark %0999d\\n' {1..70000}; cat ../table.csv) >FILE")),
]
PRINTS = [
    Trial("R cuts a vector", "a.txt",
          r(R_FRAME + '; sink("FILE"); print(x$reals, max = 20)'), ONLY_REALS, "--all-columns",
          r_session=R_FRAME + "; x <- x$reals"),
    Trial("R cuts a frame", "a.txt", r(R_FRAME + '; sink("FILE"); print(x, max = 20)'),
          options="--column ids", r_session=R_FRAME),
    Trial("pandas cuts a frame", "a.txt", printed(PANDAS_FRAME), options="--column ids",
          python_session=PANDAS_FRAME),
    Trial("NumPy prints an array", "a.txt", printed(SHORT_ARRAY), ONLY_REALS, "--all-columns",
          python_session=SHORT_ARRAY),
    Trial("NumPy cuts an array", "a.txt", printed(LONG_ARRAY), {"reals": REALS * 4},
          "--all-columns", python_session=LONG_ARRAY),
    *(Trial(f"sqlite3 wraps a cell, {mode}", "a.txt", shell(
        f"""sqlite3 ../table.sqlite '.mode {mode} --wrap 60' \
            "select hex(sha3(rowid)) as long, reals from t" >FILE"""),
            options="--column long") for mode in ("box", "column")),
    Trial("DuckDB cuts a table", "a.txt", shell(DUCKDB + """
        duckdb t.duckdb '.mode duckbox' '.maxrows 40' 'from t' >FILE"""),
          options="--column ids", needs="duckdb", database="t.duckdb"),
]
TRIALS = ARCHIVES + R_OBJECTS + PYTHON_OBJECTS + STORES + TEXTS + PRINTS

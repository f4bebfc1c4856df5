"""Grades your Python. Run `python3 judge.py mine.py`; README.md says more."""

import runpy
import sys
from pathlib import Path

if __name__ == "__main__":
    folder = Path(__file__).resolve().parent / "judge" / "python"
    if not folder.is_dir():
        print("judge: judge.py must stay beside the folder judge", file=sys.stderr)
        sys.exit(2)
    sys.dont_write_bytecode = True
    sys.path[0] = str(folder)
    runpy.run_path(str(folder / "main.py"), run_name="__main__")

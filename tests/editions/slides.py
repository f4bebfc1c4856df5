"""The slides and their notes, read back from the PDFs that make left in build/.

print.bats runs these tests, and course.bats runs them again with TEACH and OPTIONAL in the
environment. The numbers on the slides come from our C, so R and Python judge them.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
import xml.etree.ElementTree as ElementTree
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
TEACH, HAS_OPTIONAL = os.environ.get("TEACH", ""), os.environ.get("OPTIONAL") != "0"
TAUGHT = {TEACH} if TEACH else {"R", "Python"}
SOURCE = re.sub(r"(?m)^%\n", "", (ROOT / "build/tex/slides.tex").read_text())
BODIES = re.findall(r"^\\begin\{slide\}(.*?)^\\end\{slide\}", SOURCE, re.M | re.S)

# The colours of lecture.cls, as poppler rounds them.
LANGUAGE, CODE, COMMENT, BLACK = "#595959", "#101010", "#a03b00", "#000000"
INTERPRETERS = {"R": ["Rscript", "--vanilla"], "Python": [sys.executable, "-I"]}
# These keep their meaning through the lecture. Any other is explained on each slide that has it.
LASTING = set("nbkCε")
GREEK = {"\\eps": "ε", "\\alpha": "α"}


class Run(NamedTuple):
    """A piece of a line that is set in one font."""

    text: str
    family: str
    size: int
    colour: str
    top: int
    left: int
    width: int


class Listing(NamedTuple):
    slide: int
    language: str
    code: str


def pages_of(name: str) -> list[list[Run]]:
    command = ["pdftohtml", "-xml", "-stdout", "-i", "-q", "-zoom", "3", f"build/{name}.pdf"]
    tree = ElementTree.fromstring(subprocess.check_output(command, cwd=ROOT))
    fonts = {font.get("id"): font.attrib for font in tree.iter("fontspec")}

    def run_of(text: ElementTree.Element) -> Run:
        font = fonts[text.get("font")]
        place = (int(text.attrib[key]) for key in ("top", "left", "width"))
        words = "".join(text.itertext())
        return Run(words, font["family"], int(font["size"]), font["color"], *place)

    return [[run_of(text) for text in page.iter("text")] for page in tree.iter("page")]


def code_of(runs: list[Run]) -> str:
    """Puts each piece in the column in which the audience sees it."""
    widest = max(runs, key=lambda run: run.width)
    pitch, margin = widest.width / len(widest.text), runs[0].left
    lines: dict[int, str] = {}
    for run in runs:
        column = round((run.left - margin) / pitch)
        lines[run.top] = lines.get(run.top, "").ljust(column) + run.text
    return "\n".join(lines.values()) + "\n"


def listings_of(slides: list[list[Run]]) -> list[Listing]:
    found: list[tuple[int, str, list[Run]]] = []
    for number, runs in enumerate(slides, 1):
        for run in runs:
            if run.colour == LANGUAGE and "Sans" in run.family:
                found.append((number, run.text, []))
            elif run.colour in (CODE, COMMENT):
                found[-1][2].append(run)
    return [Listing(number, language, code_of(runs)) for number, language, runs in found]


def agrees(shown: str, printed: str) -> bool:
    """Whether two words are the same, or the same number in two spellings."""
    numbers = all(re.fullmatch(r"-?\d[\d.]*(e[-+]?\d+)?", word) for word in (shown, printed))
    return Decimal(shown) == Decimal(printed) if numbers else shown == printed


def notes_of(pages: list[list[Run]]) -> dict[str, str]:
    """Each heading, and the words after it. The pictures of the slides have other sizes of type."""
    runs = [run for page in pages for run in page]
    size = next(run.size for run in runs if run.text.startswith("Slide 1,"))
    text = "\n".join(run.text for run in runs if (run.size, run.colour) == (size, BLACK))
    parts = re.split(r"^(Slide \d+, .*)$", text, flags=re.M)
    return dict(zip(parts[1::2], parts[2::2]))


SLIDES = pages_of("slides")
LISTINGS = listings_of(SLIDES)
NOTES = notes_of(pages_of("slides-notes"))


class Listings(unittest.TestCase):
    def test_every_listing_is_found_in_the_pdf(self) -> None:
        written = [(number, language) for number, body in enumerate(BODIES, 1)
                   for language in re.findall(r"\\begin\{listing\}\{(\w+)\}", body)]
        self.assertEqual([listing[:2] for listing in LISTINGS], written)
        self.assertEqual({language for _, language in written}, {"R", "shell"} | TAUGHT)
        self.assertNotRegex(SOURCE, r"(?i)verbatim|\\verb")

    def test_a_course_in_python_shows_r_only_for_its_generator_and_its_pbirthday(self) -> None:
        in_r = [code for _, language, code in LISTINGS if language == "R"]
        about_r = [code for code in in_r if re.search(r"pbirthday|runif\(5\)|u <- runif", code)]
        self.assertEqual((len(about_r), about_r == in_r), (5, TEACH == "Python"))

    def test_each_runs_by_itself_and_prints_what_the_slide_says(self) -> None:
        for slide, language, code in LISTINGS:
            if language == "shell":
                continue
            with self.subTest(slide=slide, code=code), tempfile.TemporaryDirectory() as folder:
                Path(folder, "listing").write_text(code)
                # R starts sooner without the packages that it would load for other work.
                done = subprocess.run([*INTERPRETERS[language], "listing"], cwd=folder, text=True,
                                      env={**os.environ, "R_DEFAULT_PACKAGES": "stats"},
                                      capture_output=True)
                self.assertEqual(done.returncode, 0, done.stderr)
                printed = done.stdout.replace("[1]", "").split()
                shown = " ".join(re.findall(r"#>(.*)", code)).split()
                self.assertTrue(printed)
                # Only a task for the class keeps its answer back.
                if shown or "\\begin{block}" not in BODIES[slide - 1]:
                    self.assertEqual(len(shown), len(printed), printed)
                    self.assertTrue(all(map(agrees, shown, printed)), printed)

    def test_the_commands_for_the_laboratory_give_a_verdict_in_each_language(self) -> None:
        (code,) = (listing.code for listing in LISTINGS if listing.language == "shell")
        # Grading all nine takes seconds, so the starting files are cut down to one wrong function.
        unpack, grade = code.split("cd lab\n")
        edit = """cd lab && test -f mine.R && test -f mine.py || exit
            echo 'exp_minus_one <- function(x) exp(x) - 1' >mine.R
            echo 'def exp_minus_one(x): return x' >mine.py
        """
        with tempfile.TemporaryDirectory() as folder:
            shutil.copy(ROOT / "build/lab.tar.gz", folder)
            done = subprocess.run(["sh", "-c", unpack + edit + grade], cwd=folder, text=True,
                                  capture_output=True)
        self.assertEqual(done.stderr, "")
        self.assertEqual(done.stdout.count("exp_minus_one: FAIL"), len(TAUGHT), done.stdout)

    def test_the_cure_and_runif52_are_the_books(self) -> None:
        for language, port, name in (("R", "cure.R", "expected_simple <-"),
                                     ("R", "cure.R", "runif52 <-"),
                                     ("Python", "cure.py", "def expected_simple")):
            if language not in TAUGHT or (language, TEACH, HAS_OPTIONAL) == ("Python", "", False):
                continue
            (code,) = (listing.code for listing in LISTINGS
                       if listing.language == language and name in listing.code)
            body = [line for line in code.splitlines() if line.startswith(" ")]
            self.assertGreater(len(body), 2)
            self.assertIn("\n".join(body), (ROOT / "build/src/ports" / port).read_text())


class Lecture(unittest.TestCase):
    def test_each_slide_is_one_page_and_has_notes(self) -> None:
        self.assertEqual(len(SLIDES), len(BODIES))
        self.assertEqual([heading.split(",")[0] for heading in NOTES],
                         [f"Slide {number + 1}" for number in range(len(SLIDES))])
        for heading, words in NOTES.items():
            self.assertGreater(len(words.split()), 40, heading)

    def test_no_note_is_projected(self) -> None:
        projected = " ".join(run.text for runs in SLIDES for run in runs)
        for words in NOTES.values():
            self.assertNotIn(max(words.splitlines(), key=len), projected)

    def test_no_slide_is_a_bare_figure_or_listing(self) -> None:
        for number, body in enumerate(BODIES[1:], 2):
            prose = re.sub(r"^.*|(?s:\\begin\{(listing|tabular)\}.*?\\end\{\1\})", "", body)
            self.assertGreater(len(re.findall(r"(?<=\s)[A-Za-z]{2,}\b", prose)), 25, number)

    def test_every_letter_in_a_formula_or_a_figure_is_explained(self) -> None:
        known: set[str] = set()
        for number, (runs, body) in enumerate(zip(SLIDES, BODIES), 1):
            marked = {GREEK.get(name, name) for name in re.findall(r"\\sym ?(\\\w+|\w)", body)}
            used = {letter for run in runs if "MathItalic" in run.family
                    for letter in run.text if letter.isalpha()}
            self.assertEqual(used - marked - known, set(), f"slide {number}")
            known |= marked & LASTING
        self.assertEqual(known, LASTING)

    def test_the_minutes_add_up_with_and_without_the_optional_slides(self) -> None:
        needed = shown = 0
        for heading, body in zip(NOTES, BODIES):
            minutes = body[1:body.index("}")]
            step = 3 if minutes == "optional" else int(minutes)
            want = [] if minutes == "optional" else [needed, needed + step]
            want += [shown, shown + step] if shown > needed or not want else []
            self.assertEqual([int(number) for number in re.findall(r"\d+", heading)[1:]], want)
            needed, shown = needed + step * (minutes != "optional"), shown + step
        self.assertEqual((needed, shown > needed), (90, HAS_OPTIONAL))

    @unittest.skipIf(TEACH or not HAS_OPTIONAL, "the timetable numbers the slides as they come")
    def test_the_timetable_is_that_of_the_notes_and_fills_90_minutes(self) -> None:
        times = [[int(minute) for minute in re.findall(r"\d+", heading.split("(")[0])[1:]]
                 for heading in NOTES]
        table = (ROOT / "docs/teaching.md").read_text()
        rows = re.findall(r"^\| (\d+)–(\d+) \| (\d+)–(\d+) \| ([\d, ]*)\|", table, re.M)
        last = 0
        for start, end, first, final, optional in rows:
            self.assertEqual(int(first), last + 1)
            last = int(final)
            numbers = range(int(first), last + 1)
            minutes = [minute for number in numbers for minute in times[number - 1]]
            self.assertEqual((minutes[0], minutes[-1]), (int(start), int(end)))
            untimed = [str(number) for number in numbers if not times[number - 1]]
            self.assertEqual(", ".join(untimed), optional.strip())
        self.assertEqual((last, times[-1][-1]), (len(SLIDES), 90))


if __name__ == "__main__":
    unittest.main()

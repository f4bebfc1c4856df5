"""Reads build/html from file:// in a headless browser, and compares it with paper.nw."""

import re
import subprocess
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urldefrag

from browser import DESKTOP, PHONE, PROJECT, SITE, Chromium, InBrowser

USE = r"(?<!@)<<(.+?)>>(?!>)"
NARROWED = """const [width, done] = arguments;
const look = () => requestAnimationFrame(outerWidth == width || innerWidth == width ? () => setTimeout(done) : look);
look();"""

MOVED = {
    "Ax1.html": "Index of files",
    "Ax2.html": "Index of concepts",
    "Ax3.html": "Index of identifiers",
    "Ax4.html": "Index of chunks",
    "Ax5.html": "Colophon",
}

SOURCE = subprocess.check_output(
    ["awk", "-v", "edition=web", "-f", "make/weave/select.awk", "paper.nw"],
    cwd=PROJECT,
    encoding="utf-8",
)
CHUNKS: list[tuple[str, str]] = re.findall(
    r"^<<([^\n]*)>>=\n(.*?)(?=^@\s|^<<[^\n]*>>=$)", SOURCE, re.MULTILINE | re.DOTALL
)


class Web(InBrowser):
    log_requests = True
    pages: dict[str, dict[str, Any]]
    chunks: list[dict[str, Any]]

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.pages = {}
        following = [(SITE / "index.html").as_uri()]
        while following and following[0] not in cls.pages:
            cls.pages[following[0]] = page = cls.survey(following[0], DESKTOP)
            page["faults"] = cls.faults_on_a_phone()
            following = page["next"]
        cls.chunks = cls.gathered("chunks")

    @classmethod
    def survey(cls, address: str, width: int) -> dict[str, Any]:
        cls.visit(address, width)
        script = Path(__file__).with_name("survey.js").read_text(encoding="utf-8")
        return dict(cls.driver.execute_script(script))

    @classmethod
    def faults_on_a_phone(cls) -> list[str]:
        """Narrowing a page costs less than loading it again."""
        cls.browser.set_width(PHONE)
        cls.driver.execute_async_script(NARROWED, PHONE)
        return cls.faults_of_layout(PHONE)

    @classmethod
    def gathered(cls, key: str) -> list[Any]:
        return [item for page in cls.pages.values() for item in page[key]]

    def parts(self, name: str) -> list[str]:
        return [chunk["address"] for chunk, (own, _) in zip(self.chunks, CHUNKS) if own == name]

    def test_next_leads_through_every_page(self) -> None:
        files = [file.as_uri() for file in SITE.glob("*.html") if file.name not in MOVED]
        self.assertCountEqual(self.pages, files)
        self.assertGreater(len(self.pages), len(re.findall(r"^\\section\b", SOURCE, re.MULTILINE)))

    def test_every_page_of_a_release_still_opens(self) -> None:
        names = Path(__file__).with_name("released-pages.txt").read_text(encoding="utf-8").split()
        for name in names:
            self.assertTrue(name in MOVED or (SITE / name).as_uri() in self.pages, name)

    def test_the_old_name_of_an_index_leads_to_it(self) -> None:
        for name, heading in MOVED.items():
            self.driver.get((SITE / name).as_uri())
            self.wait_until(lambda: self.driver.current_url in self.pages)
            self.wait_for("h1")
            self.assertEqual(self.find("h1").text, heading)

    def test_no_link_is_dead(self) -> None:
        anchors = {address: set(page["anchors"]) for address, page in self.pages.items()}
        for address, page in self.pages.items():
            self.assertEqual(len(anchors[address]), len(page["anchors"]), address)
        files = {file.as_uri() for file in SITE.rglob("*")}
        for link in set(self.gathered("links")):
            if not re.match(r"https?://\w", link):
                file, anchor = urldefrag(link)
                self.assertIn(file, files)
                self.assertTrue(not anchor or unquote(anchor) in anchors[file], link)

    def test_only_the_sites_own_files_are_requested(self) -> None:
        # Only Chromium also reports what a script or a style sheet has loaded.
        requests = set(self.gathered("loaded"))
        if isinstance(self.browser, Chromium):
            requests |= self.browser.requests()
        self.assertIn((SITE / "paper.css").as_uri(), requests)
        self.assertEqual([r for r in requests if not r.startswith((SITE.as_uri(), "data:", "blob:"))], [])

    def test_every_chunk_copies_as_it_was_written(self) -> None:
        self.assertEqual(len(self.chunks), len(CHUNKS))
        self.assertTrue(any(" << " in chunk["code"] for chunk in self.chunks))
        for chunk, (name, code) in zip(self.chunks, CHUNKS):
            written = re.sub(r"(?m)@(<<|>>|(?<=^@)@)", r"\1", re.sub(USE, "⟨⟩", code)).lstrip("\n")
            copied = re.sub("⟨[^⟩]+⟩", "⟨⟩", chunk["code"])
            self.assertEqual(copied.rstrip("\n"), written.rstrip("\n"), name)

    def test_code_is_highlighted(self) -> None:
        self.assertGreater(len({c for chunk in self.chunks for c in chunk["colours"]}), 5)

    def test_chunks_link_to_their_definitions_uses_and_parts(self) -> None:
        uses = [re.findall(USE, code) for _, code in CHUNKS]
        for chunk, (name, _), used in zip(self.chunks, CHUNKS, uses):
            self.assertEqual(chunk["uses"], [self.parts(other)[0] for other in used])
            users = [user["address"] for user, names in zip(self.chunks, uses) if name in names]
            self.assertEqual(chunk["users"], users)
            parts = self.parts(name)
            i = parts.index(chunk["address"])
            self.assertEqual(chunk["parts"], parts[:i][-1:] + parts[i + 1 :][:1])

    def test_figures_are_described_and_lead_to_their_data(self) -> None:
        origins = re.findall(r"\\(?:origin|drawn)\{(.*?)\}(?:\{(.*?)\})?", SOURCE, re.DOTALL)
        figures = self.gathered("figures")
        self.assertEqual(len(figures), len(origins))
        for figure, (name, chunk) in zip(figures, origins):
            [(file, alternative, width)] = figure["images"]
            self.assertEqual(file, (SITE / f"figures/{name}.svg").as_uri())
            self.assertGreater(width, 0)
            self.assertGreater(len(alternative), 20, name)
            self.assertIn(f"figures/{name}.gp", figure["caption"])
            code = self.parts(" ".join(chunk.split()))[:1] if chunk else []
            self.assertEqual(figure["origins"], code)
            files = [f"{name}.gp", "style.gp", *([f"{name}.dat"] if chunk else [])]
            self.assertEqual(figure["files"], [(SITE / f"figures/{f}.txt").as_uri() for f in files])
            if chunk:
                data = (PROJECT / f"build/data/{name}.dat").read_bytes()
                self.assertEqual((SITE / f"figures/{name}.dat.txt").read_bytes(), data)

    def test_every_number_leads_to_its_result_and_looks_like_its_text(self) -> None:
        results = self.gathered("results")
        self.assertGreater(len(results), len(re.findall(r"\\result\{", SOURCE)))
        for text, link, is_quiet in results:
            self.assertIn("#result-", link, text)
            self.assertTrue(is_quiet, text)
        # The first is part of a formula, and the second stands in running text.
        keys = {text: link.partition("#result-")[2] for text, link, _ in results}
        self.assertEqual((keys["k=47"], keys["2896"]), ("plain_first_zero", "few_last_zero"))

    def test_the_sidebar_shows_the_page_that_is_open(self) -> None:
        hidden = [address for address, page in self.pages.items() if not page["isInSidebar"]]
        self.assertEqual(hidden, [(SITE / "index.html").as_uri()])

    def test_formulas_are_spaced_as_in_print(self) -> None:
        self.assertGreater(len(self.gathered("gaps")), 50)
        self.assertEqual([gap for gap in self.gathered("gaps") if gap[1] < 0.1], [])
        self.assertGreater(len(self.gathered("lifts")), 20)
        self.assertEqual([lift for lift in self.gathered("lifts") if lift[1] > 0], [])

    def test_the_style_sheets_say_what_older_safari_understands(self) -> None:
        sheets = "".join((SITE / f"{name}.css").read_text(encoding="utf-8") for name in ("paper", "live"))
        values = re.findall(r"text-decoration: *([^;}!]*)", sheets)
        self.assertEqual({value.strip() for value in values}, {"none", "underline"})
        self.assertEqual(sheets.count(" user-select:"), sheets.count("-webkit-user-select:"))
        self.visit((SITE / "sec_introduction.html").as_uri())
        self.assertEqual(self.find("main a.ltx_ref:not(.result)").value_of_css_property("text-decoration-line"), "underline")

    def test_exercises_and_answers_link_to_each_other(self) -> None:
        keys = re.findall(r"\\begin\{exercise\}\{\d\}\\label\{(.*?)\}", SOURCE)
        anchors = {unquote(urldefrag(link).fragment) for link in self.gathered("links")}
        self.assertTrue(keys)
        self.assertLessEqual({*keys, *(f"answer:{key}" for key in keys)}, anchors)

    def test_things_have_the_numbers_that_they_have_in_print(self) -> None:
        notes = (PROJECT / "build/latex-book/paper.aux").read_text(encoding="utf-8")
        printed = dict(re.findall(r"\\newlabel\{(.*?)\}\{\{(.*?)\}", notes))
        shown = {label: number for label, number in self.gathered("numbers") if label in printed}
        self.assertGreater(len(shown), 20)
        self.assertEqual(shown, {label: printed[label] for label in shown})

    def test_mathematics_is_typeset(self) -> None:
        self.assertGreater(sum(page["formulas"] for page in self.pages.values()), 500)
        self.assertIn("LM Math", self.gathered("fonts"))
        for address, page in self.pages.items():
            self.assertEqual(page["errors"], 0, address)
            if "/doc_" not in address:
                self.assertIsNone(re.search(r"[«»¡¿\ufffd]|\\result(?!\{)", page["text"]), address)

    def test_a_phone_shows_whole_numbers_and_equations_and_hides_nothing_without_a_cue(self) -> None:
        for address, page in self.pages.items():
            self.assertLessEqual(page["width"], DESKTOP, address)
        faults = {address: page["faults"] for address, page in self.pages.items() if page["faults"]}
        self.maxDiff = None
        self.assertEqual(faults, {})

    def test_an_equation_that_is_cut_into_lines_keeps_every_symbol(self) -> None:
        equations = self.gathered("equations")
        self.assertGreater(len(equations), 40)
        for whole, broken in equations:
            self.assertEqual(broken, whole)

    def test_headings_skip_no_level(self) -> None:
        for address, page in self.pages.items():
            levels = page["headings"]
            self.assertEqual((levels[0], levels.count(1)), (1, 1), address)
            self.assertTrue(all(b <= a + 1 for a, b in zip(levels, levels[1:])), address)

    def test_a_tooltip_keeps_its_fraction(self) -> None:
        self.assertIn("Let lead be n+(u+1/2)log(u/b)", self.gathered("tooltips"))

    def test_every_source_is_linked(self) -> None:
        links = set(self.gathered("links"))
        for folder, copies in ((PROJECT / "build/src", "src"), (PROJECT / "figures", "figures")):
            for file in folder.rglob("*.*"):
                copy = SITE / copies / f"{file.relative_to(folder)}.txt"
                self.assertEqual(copy.read_bytes(), file.read_bytes())
                self.assertTrue(copy.as_uri() in links, file)

    def test_the_ports_can_be_downloaded(self) -> None:
        for name in ("cure.R", "cure.py"):
            self.assertIn((SITE / "ports" / name).as_uri(), self.gathered("links"))

    def test_the_contents_unfold_on_a_phone(self) -> None:
        addresses = list(self.pages)
        self.survey(addresses[1], PHONE)
        link = self.find_all("details > ol > li > a")[1]
        self.assertFalse(self.run_script("return arguments[0].checkVisibility()", link))
        self.find("summary").click()
        link.click()
        self.assertEqual(self.driver.current_url, addresses[2])

"""Uses the pages as a reader would: downloads, answers, chunks opened in place, both schemes."""

import re
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from browser import DESKTOP, PHONE, PROJECT, SITE, InBrowser, address_of, page_with
from browser import tangled_text

# An index has thousands of entries of one kind, on which axe would spend most of its time.
AXE = """document.querySelectorAll(".index li:nth-child(n + 40)").forEach((item) => item.remove());
axe.run(arguments[0] ?? document, {preload: false, resultTypes: ["violations"]})
    .then((result) => arguments[1](result.violations
    .filter((v) => ["serious", "critical"].includes(v.impact) ||
        ["heading-order", "bypass"].includes(v.id))
    .map((v) => `${v.id}: ${v.nodes[0].html.slice(0, 200)}`)))"""
OPEN_ALL = """const [listing, done] = arguments;
(async () => {
    for (let button; (button = listing.querySelector("[aria-expanded=false]")); )
        await button.onclick();
})().then(done)"""
COPY = "getSelection().selectAllChildren(arguments[0]); return getSelection().toString()"
RULES = """return [...document.querySelectorAll(".ltx_td")].flatMap((cell) => {
    const style = getComputedStyle(cell);
    return ["Top", "Bottom"].filter((side) => style[`border${side}Style`] !== "none")
        .map((side) => style[`border${side}Color`] === style.color);
})"""


def file_of(link: Any) -> Path:
    return Path(url2pathname(urlsplit(link.get_attribute("href")).path))


class Reading(InBrowser):
    def listing_of(self, file: str, site: Path = SITE) -> Any:
        self.visit(
            page_with(f'href="src/{file}.txt" class="file"').replace(SITE.as_uri(), site.as_uri())
        )
        return self.find(f".chunk:has(a[href='src/{file}.txt']) pre")

    def test_the_front_page_offers_every_edition_and_the_source(self) -> None:
        self.visit(address_of("index.html"))
        files = {link.text: file_of(link) for link in self.find_all("#downloads a")}
        [source] = SITE.glob("collide-*.tar.gz")
        names = ["paper.pdf", "book.pdf", "handout.pdf", "slides.pdf", "slides-notes.pdf",
                 "lab.tar.gz", f"packages/{source.name.replace('-', '_')}",
                 f"packages/{source.name}", source.name]
        self.assertEqual(list(files.values()), [SITE / name for name in names])
        for name in names:
            self.assertEqual((SITE / name).read_bytes(), (PROJECT / "build" / name).read_bytes())
        with tarfile.open(files["The laboratory"]) as laboratory:
            self.assertIn("lab/README.md", laboratory.getnames())
        with tarfile.open(files["The source"]) as tarball:
            for name in ("paper.nw", "README.md", "make/web/paper.css"):
                packed = tarball.extractfile(f"{source.name.removesuffix('.tar.gz')}/{name}")
                self.assertEqual(packed and packed.read(), (PROJECT / name).read_bytes())
        self.visit(address_of("app_lab.html"))
        self.assertTrue(self.is_in_view(self.find("main a[href='lab.tar.gz']")))

    def test_the_front_page_leads_to_each_figure_that_computes(self) -> None:
        self.visit(address_of("index.html"))
        addresses = [link.get_attribute("href") for link in self.find_all("#figures a")]
        self.assertEqual(len(set(addresses)), 4)
        for address in addresses:
            self.visit(address)
            self.assertTrue(self.is_in_view(self.find(".live:target")), address)

    def test_the_front_page_offers_the_docs_with_all_their_headings(self) -> None:
        self.visit(address_of("index.html"))
        offered = {file_of(link).name for link in self.find_all("#docs a")}
        sources = [PROJECT / "README.md", *PROJECT.glob("docs/*.md")]
        self.assertEqual(
            offered, {"doc_collide.html", *(f"doc_{s.stem.lower()}.html" for s in sources)}
        )
        for source in sources:
            page = (SITE / f"doc_{source.stem.lower()}.html").read_text(encoding="utf-8")
            prose = re.sub(r"(?ms)^```.*?^```", "", source.read_text(encoding="utf-8"))
            self.assertEqual(page.count("<h2"), prose.count("\n## "), source)
        self.visit(address_of("doc_readme.html"))
        self.assertGreater(self.find(".manual img").get_property("naturalWidth"), 0)
        self.visit(address_of("doc_collide.html"))
        self.assertIn("--probability", self.find("main").text)

    def test_an_exercise_leads_to_its_own_answer_alone(self) -> None:
        def shown() -> list[str]:
            script = """return [...document.querySelectorAll(".answer")]
                .filter((answer) => answer.querySelector("p").checkVisibility())
                .map((answer) => answer.id)"""
            return list(self.run_script(script))

        self.visit(page_with('id="ex:ties"'))
        self.find("[id='ex:ties'] a[href*='answer:']").click()
        self.wait_for(".answer:target")
        self.assertEqual(shown(), ["answer:ex:ties"])
        self.assertTrue(self.is_in_view(self.find(".answer:target")))
        following = self.find(".answer:target + .answer").get_attribute("id")
        self.find(".answer:target + .answer .reveal a").click()
        self.assertEqual(shown(), [following])
        self.find(".answer:not(:target) .reveal a + a").click()
        self.assertEqual(len(shown()), len(self.find_all(".answer")))

    def test_a_chunk_of_another_page_opens_in_place_stays_open_and_closes_again(self) -> None:
        listing = self.listing_of("lib/odds/moments.c")
        before = listing.text
        listing.find_element("css selector", ".unfold").click()
        self.wait_for(".unfolded .unfold")
        self.assertRegex(listing.text, r"(?s)pair collide_pair_expected.*double collide_expected")
        self.find(".unfolded .unfold").click()
        self.wait_for(".unfolded .unfolded")
        opened = listing.text
        self.assertIn("NEGLIGIBLE * total.hi", opened)
        self.leave_and_come_back()
        self.wait_for(".unfolded .unfolded")
        self.assertEqual(self.find("pre:has(.unfolded)").text, opened)
        listing = self.find("pre:has(.unfolded)")
        self.find(".unfold[aria-expanded=true]").click()
        self.wait_until(lambda: not self.find_all(".unfolded"))
        self.assertEqual(listing.text, before)

    def test_an_opened_listing_copies_as_the_tangled_file_and_compiles(self) -> None:
        for name in (
            "lib/odds/moments.c",
            "harness/formulas.c",
            "live/questions.c",
            "scripts/macros.awk",
        ):
            listing, tangled = self.listing_of(name), PROJECT / "build/src" / name
            self.driver.execute_async_script(OPEN_ALL, listing)
            copied = self.run_script(COPY, listing)
            code = [
                line
                for line in copied.split("\n")
                if line.strip() and not re.match(r" *(/\*|#) ⟨", line)
            ]
            self.assertIn("⟨", copied)
            self.assertEqual(
                code, [line for line in tangled_text(tangled).split("\n") if line.strip()]
            )
            if name.endswith(".c"):
                folders = [f"-I{tangled.parent}", f"-I{PROJECT}/build/src"]
                command = ["cc", "-Wall", "-Werror", "-fsyntax-only", *folders, "-x", "c", "-"]
                subprocess.run(command, input=copied + "\n", text=True, check=True)

    def test_a_script_that_fails_to_load_is_reported_and_a_chunk_is_tried_again(self) -> None:
        site = Path(self.enterContext(tempfile.TemporaryDirectory())) / "site"
        lost = shutil.ignore_patterns(
            "chunks.js", "entries.js", "worker.js", "src", "*.pdf", "*.gz"
        )
        shutil.copytree(SITE, site, ignore=lost)
        button = self.listing_of("lib/odds/moments.c", site).find_element("css selector", ".unfold")
        button.click()
        self.wait_for(".not-loaded")
        shutil.copy(SITE / "scripts/chunks.js", site / "scripts")
        button.click()
        self.wait_for(".unfolded")
        self.assertEqual(self.find_all(".not-loaded"), [])
        self.visit((site / "search.html").as_uri())
        self.assertIn("could not be loaded", self.find("#search [role=status]").text)
        self.visit(page_with('id="live-bits"').replace(SITE.as_uri(), site.as_uri()))
        self.assertIn("could not start", self.find(".complaint").text)
        self.assertEqual(
            [
                m
                for m in self.browser.messages()
                if not re.search(r"(chunks|entries|worker)\.js", m)
            ],
            [],
        )

    def test_the_pages_read_without_scripts(self) -> None:
        self.browser.allow_scripts(False)
        self.addCleanup(self.browser.allow_scripts, True)
        self.driver.get(page_with('id="live-digits"'))
        self.assertFalse(self.find(".live form").is_displayed())
        self.assertIn("double expected_simple", self.find("main").text)

    def test_the_tables_keep_their_rules_in_the_dark(self) -> None:
        self.addCleanup(self.browser.set_scheme, "light")
        self.browser.set_scheme("dark")
        self.visit(address_of("sec_replication.html"))
        self.assertEqual(set(self.run_script(RULES)), {True})

    def test_axe_finds_nothing_serious_in_either_scheme(self) -> None:
        axe = (PROJECT / "build/node_modules/axe-core/axe.min.js").read_text(encoding="utf-8")
        # Each address, and the part to examine. The text around the figures is of one kind.
        pages: dict[str, str | None] = {
            page_with('id="live-sample"') + "?n=1e5": None,
            **{page_with(f'id="live-{name}"'): ".live" for name in ("bits", "digits", "questions")},
            **{address_of(name): None for name in ("index.html", "search.html?q=hazard")},
            address_of("doc_readme.html"): None,
            page_with("Glossary</h2>"): None,
            page_with('class="defines"'): None,
        }
        self.addCleanup(self.browser.set_scheme, "light")
        for scheme, width in (("light", DESKTOP), ("dark", PHONE)):
            self.browser.set_scheme(scheme)
            for address, part in pages.items():
                self.visit(address, width)
                self.wait_until(lambda: not self.find_all("[aria-busy=true]"))
                background = self.find("body").value_of_css_property("background-color")
                self.assertEqual("255, 255, 255" in background, scheme == "light")
                faults = self.driver.execute_async_script(f"{axe};\n{AXE}", part)
                self.assertEqual(faults, [], (address, scheme))

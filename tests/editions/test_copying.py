"""Copies listings with their buttons, pastes them, and runs them."""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from lxml import html
from selenium.webdriver.common.keys import Keys

from browser import PROJECT, SITE, InBrowser, page_with, tangled_text

TANGLED = PROJECT / "build/src"
INTERPRETERS = {".R": ["Rscript", "--vanilla", "-"], ".py": [sys.executable, "-B", "-"]}
FIELD = "return document.body.appendChild(document.createElement('textarea'))"


def run(suffix: str, code: str) -> str:
    with tempfile.TemporaryDirectory() as folder:  # a listing may draw a plot
        return subprocess.check_output(INTERPRETERS[suffix], input=code, text=True, cwd=folder)


class Copying(InBrowser):
    pages: dict[Path, Any]

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.pages = {file: html.parse(str(file)).getroot() for file in SITE.glob("*.html")}

    def copied_by(self, button: Any) -> str:
        self.run_script("arguments[0].scrollIntoView({block: 'center'})", button)
        button.click()
        self.wait_until(lambda: self.find(".copy-status").text)
        self.assertRegex(self.find(".copy-status").text, "^Copied")
        field = self.run_script(FIELD)
        field.send_keys(Keys.CONTROL, "v")
        self.wait_until(lambda: field.get_property("value"))
        return str(field.get_property("value"))

    def buttons_of(self, text: str) -> list[Any]:
        """Those of the only listing that has this text."""
        [(file, anchor)] = [
            (file, chunk.get("id"))
            for file, page in self.pages.items()
            for chunk in page.find_class("chunk")
            if text in chunk.find("pre").text_content()
        ]
        self.visit(file.as_uri())
        self.assertEqual(len(self.find_all(".chunk .copy")), len(self.find_all(".chunk")))
        return self.find_all(f"#{anchor} .copy button")

    def test_every_listing_copies_as_a_part_of_what_notangle_writes(self) -> None:
        files: dict[str, str] = {}
        for page in self.pages.values():
            chunks = [chunk.get("id") for chunk in page.find_class("chunk")]
            if chunks:
                copies = json.loads(page.find_class("copies")[0].text)
                self.assertEqual(list(copies["listings"]), chunks)
                files |= copies["files"]
                for anchor, listing in copies["listings"].items():
                    if listing["file"] and not listing["needs"]:
                        whole = re.sub(r"\s", "", copies["files"][listing["file"]])
                        self.assertIn(re.sub(r"\s", "", listing["code"]), whole, anchor)
        self.assertEqual(len(files), len(list(TANGLED.rglob("*.*"))))
        for name, code in files.items():
            self.assertEqual(code, tangled_text(TANGLED / name), name)

    def test_every_listing_of_r_and_python_runs_by_itself(self) -> None:
        ran = set()
        for file, page in self.pages.items():
            for chunk in page.find_class("chunk"):
                source = Path(chunk.find_class("use")[0].get("title"))
                suffix = source.suffix
                # A package's code needs its compiled part; tests/packages runs it.
                if suffix in INTERPRETERS and "packages/" not in str(source):
                    copies = json.loads(page.find_class("copies")[0].text)
                    with self.subTest(f"{file.name}#{chunk.get('id')}"):
                        run(suffix, copies["listings"][chunk.get("id")]["code"])
                    ran.add(suffix)
        self.assertEqual(ran, set(INTERPRETERS))

    def test_the_pasted_cure_gives_the_textbooks_chance_for_23_birthdays(self) -> None:
        for suffix, definition in (
            (".R", "probability_simple <- function"),
            (".py", "def probability_simple"),
        ):
            code = self.copied_by(self.buttons_of(definition)[0])
            printed = run(suffix, code + "print(probability_simple(23, 365))\n")
            self.assertIn("0.507297", printed)

    def test_a_step_of_c_copies_alone_or_with_its_file_which_compiles(self) -> None:
        alone, whole = self.buttons_of("double birthday_log1p(double n, double b)\n{")
        self.assertRegex(self.copied_by(alone), r"(?s)^double birthday_log1p.*\}\n$")
        command = ["cc", "-fsyntax-only", f"-I{TANGLED}", f"-I{TANGLED}/harness", "-x", "c", "-"]
        subprocess.run(command, input=self.copied_by(whole), text=True, check=True)

    def test_a_server_without_https_can_copy_too(self) -> None:
        self.visit(page_with('href="src/ports/cure.py.txt" class="file"'))
        self.run_script("Object.defineProperty(navigator, 'clipboard', {value: undefined})")
        button = self.find(".chunk:has(a[href='src/ports/cure.py.txt']) .copy button")
        self.assertIn("def _sizes", self.copied_by(button))

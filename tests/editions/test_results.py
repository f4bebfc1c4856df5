"""Follows computed numbers to the statements that computed them."""

import re
import subprocess
from typing import Any

from lxml import html

from browser import DESKTOP, PHONE, PROJECT, SITE, InBrowser, address_of

SOURCE = (PROJECT / "paper.nw").read_text(encoding="utf-8")
VALUES = dict(
    line.split("\t")
    for name in ("results", "recorded")
    for line in (PROJECT / f"build/{name}.tsv").read_text(encoding="utf-8").splitlines()
)
# What the statement of each key must hold, by a reading of the experiments.
STATEMENTS = {
    "expected_brief": "true_expected(truth, n, b);",
    "expected_naive_52": "plain = expected_plain(n, b)",
    "error_expm1_64": "repaired_error = relative_error(repaired, truth);",
    "collisions": 'twister = count_uniforms(run, "r-mersenne");',
    "collisions_lecuyer": 'count_uniforms(run, "r-lecuyer")',
    "half_smallest_normal": "smallest / 2",
    "p_at_least": "own = collide_law(sparse, n, c);",
    "implied_high": "collide_bits_interval(n, c, 0.95, bounds);",
    "ties_spacings_32": "logs += ",
    "expm1_plain_worst": "plain = worse(plain, relative_error(exp(x) - 1, truth));",
    "answer_any_birthday": "while (",
    "survey_numpy_count": 'count_drawn(run, t.generator, "uniform", 0)',
    "survey_numpy_at_least": "tails = collide_law(",
    "survey_numpy_expected": "expected = collide_expected(t.n, t.b);",
    "survey_long_pcg64_count": "build/bin/collide count --rng",
    "survey_long_pcg64_at_most": "tails = collide_law(",
    "seeds_first_mean": 'count_drawn(run, "r-mersenne", "uniform", 0)',
    "seeds_fourth_z": "z = (sum / seeds - mean) / error;",
    "atlas_java_count": "build/bin/collide count - --format f64",
    "atlas_java_expected": "collide_model_expected(r.model, r.n)",
    "quoted_rbeta": "sum(duplicated(rbeta(1e6, 2, 3)))",
}
SHOWN = """const isInView = (element) => {
    const { top, bottom, left } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight && left >= 0 && left < innerWidth;
};
const isMarked = (line) => getComputedStyle(line).backgroundColor !== "rgba(0, 0, 0, 0)";
return [
    ...[...document.querySelectorAll(".statement")].filter(isMarked),
    ...[...document.querySelectorAll(".note")].filter((note) => note.checkVisibility()),
].map((element) => [element.textContent, isInView(element)])"""


def digits(text: str) -> str:
    return re.sub(r"\D", "", text)


class Results(InBrowser):
    notes: dict[str, Any]
    links: list[tuple[str, Any]]

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        pages = [html.parse(str(file)).getroot() for file in SITE.glob("*.html")]
        notes = [note for page in pages for note in page.find_class("note")]
        cls.notes = {note.get("id").removeprefix("result-"): note for note in notes}
        cls.links = [
            (link.get("href").partition("#result-")[2], link)
            for page in pages
            if page.findtext(".//title", "").partition(" ·")[0] != "Index of results"
            for link in page.find_class("result")
        ]

    def statement(self, key: str) -> str:
        return str(self.notes[key].getparent().find_class("statement")[0].text_content())

    def test_every_result_has_its_key_and_value_under_a_statement(self) -> None:
        self.assertCountEqual(self.notes, VALUES)
        for key, value in VALUES.items():
            self.assertEqual(self.notes[key].findtext("b"), f"{key} = {value}")
            self.assertTrue(self.statement(key).strip(), key)

    def test_the_statement_is_the_one_that_computes(self) -> None:
        for key, code in STATEMENTS.items():
            self.assertIn(code, self.statement(key), key)
            self.assertLessEqual(self.statement(key).count("\n"), 3, key)

    def test_a_counter_that_has_lost_its_line_is_named(self) -> None:
        command = ["awk", "-f", "make/record/computed.awk", "-", "build/origins.tsv"]
        row = "collisions\tmake/results/long.bash\tzebra(\n"
        run = subprocess.run(command, input=row, text=True, capture_output=True, cwd=PROJECT)
        self.assertEqual(run.returncode, 1)
        self.assertIn("make/results/long.bash has no line with zebra(", run.stderr)

    def test_a_statement_that_reports_reports_this_very_key(self) -> None:
        written = set(re.findall(r'report_\w+\("(\w+)",', SOURCE)) & set(VALUES)
        own = [key for key in written if re.search(r'report_\w+\("\w+",', self.statement(key))]
        self.assertGreater(len(own), 80)
        for key in own:
            if self.notes[key].find("a") is None:
                self.assertIn(f'("{key}",', self.statement(key))

    def test_every_number_is_a_link_with_all_its_digits(self) -> None:
        body = SOURCE.partition(r"\begin{document}")[2]
        # A number in a branch of \when or \either may not be shown in this build.
        lines = [line for line in body.split("\n") if not re.search(r"\\(when|either)\b|^\{", line)]
        keys = set(re.findall(r"\\(?:result|counted)\{(\w+)\}", "\n".join(lines)))
        self.assertGreater(len(keys), 200)
        self.assertEqual(keys - {key for key, _ in self.links}, set())
        for key, link in self.links:
            if "e" not in VALUES[key] and "inf" not in VALUES[key]:
                self.assertIn(digits(VALUES[key]), digits(link.text_content()), key)

    def test_a_sign_that_stands_for_a_result_is_a_link_too(self) -> None:
        self.assertEqual(re.findall(r"\\when\{[^}]*\}\{[^}]*\}\{\$[^$]*\$\}", SOURCE), [])
        shown = {key: link.text_content() for key, link in self.links}
        self.assertEqual((shown["ties_spacings_32"], shown["largest_as_difference"]), ("−∞", "∞"))

    def test_a_click_shows_one_marked_statement_and_one_note(self) -> None:
        for page, key, width in (
            ("index.html", "expected_brief", DESKTOP),
            ("sec_survey.html", "survey_numpy_count", PHONE),
            ("sec_survey.html", "atlas_java_count", PHONE),
            ("sec_seeds.html", "seeds_second_error", DESKTOP),
        ):
            self.visit(address_of(page), width)
            link = self.find(f"a.result[href$='#result-{key}']")
            self.run_script("arguments[0].scrollIntoView({block: 'center'})", link)
            link.click()
            self.wait_for(".note:target")
            self.settle()
            [(statement, is_in_view), (note, is_note_in_view)] = self.run_script(SHOWN)
            self.assertEqual(statement, self.statement(key))
            self.assertIn(f"{key} = {VALUES[key]}", note)
            self.assertTrue(is_in_view and is_note_in_view, key)
        self.find(".note:target a").click()
        self.wait_for(".chunk:target")
        self.assertIn('key_with(name, "error")', self.find(".chunk:target").text)

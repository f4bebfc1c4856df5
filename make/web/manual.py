"""The README, the pages of docs/ and the man page, as pages of the site."""

import re
import subprocess
from pathlib import Path
from urllib.parse import urlsplit

from lxml import html
from lxml.html import HtmlElement
from lxml.html import builder as E
from markdown_it import MarkdownIt

from layout import Page
from prose import wrap

README, DOCS, MAN_PAGE = Path("README.md"), Path("docs"), Path("docs/collide.1")


def page_of(file: Path) -> str:
    return f"doc_{file.stem.lower()}.html"


def from_markdown(file: Path) -> HtmlElement:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    return html.fragment_fromstring(markdown.render(file.read_text(encoding="utf-8")), "div")


def from_man_page(file: Path) -> HtmlElement:
    converted = subprocess.check_output(["mandoc", "-T", "html", "-O", "fragment", file], text=True)
    [body] = html.fragment_fromstring(converted, "div").find_class("manual-text")
    for element in body.xpath(".//section | .//a[@class = 'permalink'] | .//a[not(@href)]"):
        element.drop_tag()
    for element in body.xpath(".//*[@id]"):
        del element.attrib["id"]
    for heading in body.xpath(".//h1 | .//h2"):
        heading.tag = "h2" if heading.tag == "h1" else "h3"
    return E.DIV(E.H1("The man page"), *body)


def name_headings(text: HtmlElement) -> None:
    """The docs link to a heading by the anchor that GitHub gives it."""
    taken: list[str] = []
    for heading in text.xpath(".//h1 | .//h2 | .//h3 | .//h4"):
        name = re.sub(r"\s", "-", re.sub(r"[^\w\s-]", "", heading.text_content().lower()))
        heading.set("id", f"{name}-{taken.count(name)}" if name in taken else name)
        heading.set("class", "ltx_title")
        taken.append(name)


def gather_sections(text: HtmlElement) -> None:
    section = None
    for element in list(text):
        if element.tag == "h2":
            section = E.E.section(E.CLASS("subsection"))
            element.addprevious(section)
        if section is not None:
            section.append(element)


def relink(text: HtmlElement, source: Path, files: list[Path]) -> None:
    """A link to a file of the project that is not on the site becomes plain text."""
    pages = {file.resolve(): page_of(file) for file in files}
    for link in text.xpath(".//a[@href]"):
        address = urlsplit(link.get("href"))
        if address.path and not address.scheme:
            if page := pages.get((source.parent / address.path).resolve()):
                link.set("href", address._replace(path=page).geturl())
            else:
                link.drop_tag()
    for image in text.iter("img"):
        image.set("src", str(source.parent / image.get("src")))


def manual_pages() -> list[Page]:
    """In the order of the table at the README's end."""
    readme = README.read_text(encoding="utf-8")
    table = readme.rpartition("\n## ")[2]
    docs = sorted(
        DOCS.glob("*.md"), key=lambda file: (str(file) not in table, table.find(str(file)), file)
    )
    files = [README, *docs, MAN_PAGE]
    pages = []
    for file in files:
        text = from_man_page(file) if file == MAN_PAGE else from_markdown(file)
        text.set("class", "manual")
        if file == README:
            text.find("h1").text = "About the project"
        name_headings(text)
        gather_sections(text)
        relink(text, file, files)
        for grid in text.xpath(".//table"):
            wrap(grid, E.DIV(E.CLASS("wide")))
        pages.append(Page(page_of(file), text, is_manual=True))
    introduction = (
        "These pages are the project’s own manual, for those who run its programs or change them."
    )
    pages[0].opening = E.DIV(E.P("The docs"), E.P(introduction), E.CLASS("book-part"))
    return pages

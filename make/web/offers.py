"""What the front page offers: the figures that compute, the downloads and the docs."""

from pathlib import Path

from lxml.html import HtmlElement
from lxml.html import builder as E

from layout import Page, words

FIGURES = {
    "questions": (
        "Will my IDs collide?",
        "Ask for the odds, or for the length that keeps them low.",
    ),
    "sample": ("Draw a sample", "Find its repeats, from any generator and seed."),
    "bits": ("Flip the bits of a double", "See how a number is stored."),
    "digits": ("Watch formulas lose their digits", "Move through the bits and the draws."),
}
DOWNLOADS = {
    "paper.pdf": ("The paper", "Part I alone, with all the advice."),
    "book.pdf": ("The book", "The paper, more mathematics, teaching and the code."),
    "handout.pdf": ("The handout", "The exercises and the laboratory, without answers."),
    "slides.pdf": ("The slides", "For one lecture."),
    "slides-notes.pdf": ("The speaker's notes", "Each slide with its minutes and what to say."),
    "lab.tar.gz": ("The laboratory", "Formulas to mend, with their judge."),
    "packages/collide_*.tar.gz": ("The R package", "For R CMD INSTALL; needs a C compiler."),
    "packages/collide-*.tar.gz": ("The Python package", "For pip install; needs a C compiler."),
    "collide-*.tar.gz": ("The source", "All that builds the command, the library and these pages."),
}
# These chapters tell their readers to unpack or install a file, which should be at hand.
AT_HAND = {
    "app_lab.html": ["lab.tar.gz", "handout.pdf"],
    "app_packages.html": [name for name in DOWNLOADS if name.startswith("packages/")],
}


def download(pattern: str, site: Path) -> list[str | HtmlElement]:
    [file] = site.glob(pattern)
    size = file.stat().st_size
    amount = f"{size / 1e6:.1f}\u00a0MB" if size >= 1e6 else f"{size / 1e3:.0f}\u00a0kB"
    link = E.A(DOWNLOADS[pattern][0], href=file.relative_to(site).as_posix())
    return [link, " ", E.SMALL(f"{file.name}, {amount}")]


def item(head: list[str | HtmlElement], description: str) -> HtmlElement:
    return E.LI(*head, " ", E.SPAN(description))


def section(anchor: str, heading: str, *content: HtmlElement) -> HtmlElement:
    return E.E.section(E.H2(heading), *content, E.CLASS("subsection offers"), id=anchor)


def offer(pages: list[Page], site: Path) -> None:
    home = {figure.get("id"): page for page in pages for figure in page.text.find_class("live")}
    figures = [
        item([E.A(title, href=f"{home[f'live-{name}'].file}#live-{name}")], description)
        for name, (title, description) in FIGURES.items()
        if f"live-{name}" in home
    ]
    files = [
        item(download(name, site), description) for name, (_, description) in DOWNLOADS.items()
    ]
    docs = [E.LI(E.A(words(page.heading), href=page.file)) for page in pages if page.is_manual]
    pages[0].text.find_class("ltx_abstract")[0].addnext(
        E.DIV(
            section("figures", "Figures that compute", E.UL(*figures)),
            section("downloads", "Downloads", E.UL(*files)),
            section("docs", "Docs", E.UL(*docs, E.CLASS("short"))),
        )
    )

    for file, names in AT_HAND.items():
        [page] = [page for page in pages if page.file == file]
        needed = [item(download(name, site), DOWNLOADS[name][1]) for name in names]
        page.heading.addnext(E.DIV(E.B("To download"), E.UL(*needed), E.CLASS("offers beside")))

"""Indexes across the book: from each method to its formula and check, and to its limits."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from nbformat import NotebookNode
from smalldocs.markdown import pandoc_id

from tools import cells
from tools.book import Page
from tools.stage import label


@dataclass(frozen=True)
class Definition:
    """Where a function is defined: links to the section that derives it, and to its code."""

    page: str
    module: str
    section: str
    code: str


def definitions(books: Mapping[str, NotebookNode]) -> dict[str, list[Definition]]:
    """The places that define each exported name."""
    found: dict[str, list[Definition]] = {}
    for page, book in books.items():
        section = f"[{cells.title(book)}](/{page})"
        for position, cell in enumerate(book.cells):
            for heading in cells.headings(cell):
                section = f"[{cells.title(book)} › {heading}](/{page}#{pandoc_id(heading)})"
            for name in cells.definitions(cell):
                place = Definition(page, cells.module(book), section, f"/{page}#{label(position)}")
                found.setdefault(name, []).append(place)
    return found


def _checks(page: str, book: NotebookNode) -> dict[tuple[str, str], list[str]]:
    """For each method and function that a page checks, a link to each check, named by its sources."""
    found: dict[tuple[str, str], list[str]] = {}
    for position, cell in enumerate(book.cells):
        for output in [] if "hide" in cells.directives(cell) else cell.get("outputs", []):
            if check := output.get("metadata", {}).get("check"):
                sources = "; ".join(check["sources"]).replace("|", r"\|")
                link = f"[{sources}](/{page}#{label(position)})"
                found.setdefault((check["method"], check["function"]), []).append(link)
    return found


def _rows(page: str, book: NotebookNode, defined: Mapping[str, list[Definition]]) -> Iterator[str]:
    for (method, function), links in _checks(page, book).items():
        places = defined.get(function.partition(".")[0])
        if not places:
            raise SystemExit(f"nbs/{page}: checks {function}, which is not exported")
        place = next((place for place in places if place.page == page), places[0])
        # A method of the card only delegates: its formula is on the page that checks it.
        delegates = "." in function and place.page != page
        section = f"[{cells.title(book)}](/{page})" if delegates else place.section
        against = "; ".join(dict.fromkeys(links))
        yield f"| {method} | {section} | [`{function}`]({place.code}) | {against} |"


def traceability(pages: list[Page], books: Mapping[str, NotebookNode]) -> str:
    """A Markdown table for each chapter: method, formula, function, independent check."""
    defined, parts = definitions(books), []
    for chapter, members in groupby(pages, lambda page: page.chapter):
        if rows := [row for page in members for row in _rows(page.name, books[page.name], defined)]:
            header = "| Method | Formula | Function | Checked against |\n|:--|:--|:--|:--|"
            parts.append("\n".join([f"## {chapter}\n", header, *rows]))
    return "\n\n".join(parts)


def limits(pages: list[Page], books: Mapping[str, NotebookNode]) -> str:
    """For each chapter, links to the sections in which its pages state their limits."""
    lines = []
    for chapter, members in groupby(pages, lambda page: page.chapter):
        links = [
            f"[{cells.title(books[page.name])}](/{page.name}#{pandoc_id(heading)})"
            for page in members
            for cell in books[page.name].cells
            for heading in cells.headings(cell)
            if page.part == "methodology" and heading.startswith(("Limits", "Assumptions and"))
        ]
        lines += [f"- **{chapter}:** {'; '.join(links)}"] * bool(links)
    return "\n".join(lines)

"""The methodology as one PDF, set by Typst from the rendered pages.

Paper gets the method alone. Code and the notes on it are left out, and checks go to an annex.
"""

import posixpath
import re
from collections.abc import Iterator
from html import escape
from itertools import groupby
from pathlib import Path
from urllib.parse import urlsplit

import matplotlib
import pypandoc
import typst
from bs4 import BeautifulSoup, Tag

from tools.book import Page, version

TEMPLATE = Path(__file__).with_name("methodology.typ")
ANNEXES = "Annexes"  # the section of _quarto.yml whose pages are lettered
CHECKS = """<table><col width="38%"><col width="18%"><col width="18%"><col width="26%">
<thead><tr><th>Quantity</th><th>Expected</th><th>Obtained</th><th>Source</th></tr></thead>{}</table>"""
LINK_LISTS = {"about/05_traceability.ipynb"}
A_PAGE = re.compile(
    r"\b([Tt]his|[Tt]hese|next|last|first|following|later|earlier|[Ee]ach) page(?=s?\b)(?! of the model)"
)


def _anchor(page: str, fragment: str = "") -> str:
    """A name that is unique in the whole book."""
    return re.sub(r"[^a-zA-Z0-9]", "-", f"p-{page}-{fragment}")


def _relink(main: Tag, page: Page, included: set[str]) -> None:
    """Point links at sections of the PDF, and pictures at their files. Any other link is text."""
    folder = posixpath.dirname(page.html)
    for link in main.select("a[href]"):
        address = urlsplit(str(link["href"]))
        target = posixpath.normpath(posixpath.join(folder, address.path))
        if target in included:
            link["href"] = "#" + _anchor(target)
        elif not address.scheme:
            link.unwrap()
    for image in main.select("img"):
        if not str(image["src"]).startswith("data:"):
            image["src"] = posixpath.normpath(posixpath.join(folder, str(image["src"])))
    for tag in main.select("[id]"):
        del tag["id"]


def _sections(main: Tag, *titles: str) -> list[Tag]:
    return [one for one in main.select("section") if one.select("h2, h3")[0].get_text() in titles]


def _leave_out_software(main: Tag) -> None:
    furniture = "header, nav, button, script, style, .anchorjs-link, details, .on-the-code"
    for tag in main.select(furniture):
        tag.extract()
    for section in main.select("section:has(> .not-on-paper)") + _sections(main, "References"):
        section.extract()


def _take_checks(main: Tag) -> str:
    """Remove a page's checks and the words about them, and return their rows."""
    rows = []
    for check in main.select(".check"):
        method = check.select("p")[0].get_text().removeprefix("Check: ")
        rows.append(f'<tr><td colspan="4"><em>{escape(method)}</em></td></tr>')
        rows += map(str, check.select("tbody tr"))
    for tag in [*main.select(".on-the-check, .check"), *_sections(main, "Checks")]:
        tag.extract()
    return "".join(rows)


def _for_paper(main: Tag) -> None:
    for tex in main.select("annotation"):  # pandoc turns \! into an overprint, and drops \;
        tex.string = tex.get_text().replace(r"\!", "").replace(r"\;", r"\,")
        tex.string = re.sub(r"\\big[lr]?(?=[()\[\]])", "", tex.get_text())
        tex.string = re.sub(
            r"\\text\{ *(.*?) *\}", r"\\text{\1}", tex.get_text()
        )  # Typst spaces it
    for text in main.find_all(string=A_PAGE):
        words = A_PAGE.sub(r"\1 section", text)
        text.replace_with(re.sub(r"\bon(?= (this|the \w+) section)", "in", words))


def _lower_headings(main: Tag) -> None:
    """Make room for the page's title, and drop the headings that have nothing left under them."""
    for section in main.select("section"):
        heading = section.select("h2, h3, h4, h5")[0]
        heading.name = f"h{int(heading.name[1]) + 1}"
        if section.get_text().strip() == heading.get_text().strip() and not section.img:
            section.extract()
        else:
            section.unwrap()


def _parts(site: Path, page: Page, included: set[str]) -> tuple[str, str, str]:
    """The title of a page, and the HTML of its text and of its checks."""
    soup = BeautifulSoup((site / page.html).read_bytes(), "html.parser")
    main, title = soup.select("main")[0], soup.select("main h1")[0].get_text()
    _leave_out_software(main)
    _relink(main, page, included)
    _for_paper(main)
    checks = _take_checks(main)
    _lower_headings(main)
    for wrapper in main.select("div"):  # an empty one would leave a gap
        wrapper.unwrap()
    return title, main.decode_contents(), checks


def _typst(html: str) -> str:
    return pypandoc.convert_text(html, "typst", "html-auto_identifiers", ["--wrap=none"])


def _book(site: Path, pages: list[Page]) -> Iterator[str]:
    included, checks, annexes = {page.html for page in pages}, [], []
    for chapter, members in groupby(pages, lambda page: page.chapter):
        html = [] if chapter == ANNEXES else [f"<h1>{chapter}</h1>"]
        for page in members:
            title, text, own_checks = _parts(site, page, included)
            anchor = _anchor(page.html)
            if chapter == ANNEXES:
                annexes.append(f'<h1 id="{anchor}">{title}</h1>{text}')
            elif page.name.endswith("/index.ipynb"):  # the opening of its chapter
                html = [f'<h1 id="{anchor}">{chapter}</h1>', text]
            else:
                html += [f'<h2 id="{anchor}">{title}</h2>', text]
            if own_checks:
                link = f'<strong><a href="#{anchor}">{title}</a></strong>'
                checks.append(f'<tr><td colspan="4">{link}</td></tr>{own_checks}')
        yield _typst("".join(html))
    *others, bibliography = annexes
    yield "#show: annexes\n" + _typst("".join(others))
    yield f"#checks[\n{_typst(CHECKS.format(''.join(checks)))}]\n" + _typst(bibliography)


def write_pdf(site: Path, pages: list[Page], path: Path) -> None:
    printed = [page for page in pages if page.name not in LINK_LISTS]
    source = site / "methodology.typ"
    text = "\n".join([TEMPLATE.read_text(encoding="utf-8"), *_book(site, printed)])
    source.write_text(text, encoding="utf-8")
    fonts = Path(matplotlib.get_data_path(), "fonts", "ttf")  # for the words in drawings
    typst.compile(
        source,
        path,
        root=site,
        font_paths=[fonts],
        ignore_system_fonts=True,
        sys_inputs={"version": version()},
    )
    source.unlink()

"""The methodology as one PDF, set by Typst from the rendered pages."""

import posixpath
import re
from itertools import groupby
from pathlib import Path
from urllib.parse import urlsplit

import pypandoc
import typst
from bs4 import BeautifulSoup, Tag

from tools.book import Page, version

TEMPLATE = Path(__file__).with_name("methodology.typ")


def _anchor(page: str, fragment: str = "") -> str:
    """A name that is unique in the whole book."""
    return re.sub(r"[^a-zA-Z0-9]", "-", f"p-{page}-{fragment}")


def _relink(main: Tag, page: Page, included: set[str]) -> None:
    """Point links into the PDF, and pictures at their files. A link to any other page is text."""
    folder = posixpath.dirname(page.html)
    for link in main.select("a[href]"):
        address = urlsplit(str(link["href"]))
        target = (
            posixpath.normpath(posixpath.join(folder, address.path)) if address.path else page.html
        )
        if target in included:
            link["href"] = "#" + _anchor(target, address.fragment)
        elif not address.scheme:
            link.unwrap()
    for image in main.select("img"):
        if not str(image["src"]).startswith("data:"):
            image["src"] = posixpath.normpath(posixpath.join(folder, str(image["src"])))
    for tag in main.select("[id]"):
        tag["id"] = _anchor(page.html, str(tag["id"]))


def _body(site: Path, page: Page, included: set[str]) -> str:
    """The HTML of one page as a section of its chapter, with the code named but not printed."""
    soup = BeautifulSoup((site / page.html).read_bytes(), "html.parser")
    main, title = soup.select("main")[0], soup.select("main h1")[0].get_text()
    for furniture in main.select("header, nav, button, script, style, .anchorjs-link"):
        furniture.decompose()
    for section in main.select("section[id]"):
        section.select("h2, h3, h4, h5")[0]["id"] = section["id"]
        section.unwrap()
    for heading in main.select("h2, h3, h4, h5"):
        heading.name = f"h{int(heading.name[1]) + 1}"
    for caption in main.select(".check > p"):
        caption.wrap(soup.new_tag("h6"))
        caption.unwrap()
    for fold in main.select("details"):
        name = fold.select("summary")[0].get_text()
        fold.replace_with(soup.new_tag("p", string=name) if ":" in name else "")
    for tex in main.select("annotation"):  # pandoc turns \! into an overprint, and drops \;
        tex.string = tex.get_text().replace(r"\!", "").replace(r"\;", r"\,")
    _relink(main, page, included)
    start = soup.new_tag("h2", id=_anchor(page.html), string=title)
    return str(start) + main.decode_contents()


def write_pdf(site: Path, pages: list[Page], path: Path) -> None:
    included, parts = {page.html for page in pages}, []
    for chapter, members in groupby(pages, lambda page: page.chapter):
        parts += [f"<h1>{chapter}</h1>", *(_body(site, page, included) for page in members)]
    body = pypandoc.convert_text(
        "\n".join(parts), "typst", "html-auto_identifiers", ["--wrap=none"]
    )
    source = site / "methodology.typ"
    source.write_text(TEMPLATE.read_text(encoding="utf-8") + body, encoding="utf-8")
    typst.compile(
        source, path, root=site, ignore_system_fonts=True, sys_inputs={"version": version()}
    )
    source.unlink()

"""Build `_site/` from the notebooks and `_quarto.yml`. Any problem fails it, naming the notebook."""

import argparse
import shutil
from collections.abc import Mapping
from pathlib import Path

from nbformat import NotebookNode
from smalldocs.site import build

from tools import book, reference, trace
from tools.book import BUILD, CONFIG, NBS, ROOT, SITE, Page
from tools.example import write_example
from tools.execute import execute_all, read
from tools.links import page_problems
from tools.offline import make_offline
from tools.pdf import write_pdf
from tools.stage import stage


def stop_on(problems: list[str]) -> None:
    if problems:
        raise SystemExit("\n".join(problems))


def stage_all(pages: list[Page], books: Mapping[str, NotebookNode], folder: Path) -> None:
    """Lay out a project for the renderer with nbs/ as its root, so that index.html is on top."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(NBS, folder, ignore=shutil.ignore_patterns("*.ipynb", ".*", "checks"))
    config = CONFIG.read_text(encoding="utf-8").replace("nbs/", "")
    (folder / CONFIG.name).write_text(config, encoding="utf-8")
    (folder / "tools").mkdir()
    shutil.copy(ROOT / "tools" / "site.css", folder / "tools")
    generated = {
        "traceability": lambda: trace.traceability(pages, books),
        "limits": lambda: trace.limits(pages, books),
        "functions": lambda: reference.functions(pages, trace.definitions(books)),
        "commands": reference.commands,
    }
    for page in pages:
        stage(books[page.name], folder / page.name, page.part == "guide", generated)


def render(pages: list[Page], folder: Path) -> Path:
    """Render a staged project, add the PDF and the example, and check the result."""
    rendered = build(folder, quiet=True)
    make_offline(rendered.out)
    write_example(rendered.out / "example")
    pdf = rendered.out / "methodology.pdf"
    pdf.touch()  # links are checked first: Typst would stop at a broken one without naming its page
    # The renderer's own link check runs before these files exist, and ignores anchors.
    warnings = [warning for warning in rendered.warnings if "broken link" not in warning]
    stop_on(warnings + page_problems(rendered.out, {page.html: page.name for page in pages}))
    write_pdf(rendered.out, [page for page in pages if page.part == "methodology"], pdf)
    return rendered.out


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--no-execute",
        action="store_true",
        help="a quick draft from the committed outputs, without the traceability table",
    )
    fresh = not parser.parse_args().no_execute
    pages = book.pages()
    names = [page.name for page in pages]
    stop_on(book.navigation_problems(names))
    books, failures = execute_all(NBS, names) if fresh else ({n: read(NBS / n) for n in names}, [])
    stop_on(failures)
    stage_all(pages, books, BUILD / "book")
    finished = render(pages, BUILD / "book")
    shutil.rmtree(SITE, ignore_errors=True)
    finished.rename(SITE)
    print(f"Built {len(pages)} pages: open {SITE.name}/index.html")


if __name__ == "__main__":
    main()

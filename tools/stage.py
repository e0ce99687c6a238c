"""Turn a working notebook into the one that a reader sees: strip, fold, and file the figures."""

import base64
import html
import json
import re
from collections.abc import Callable, Mapping
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tools import cells

# A page asks for generated content with a comment such as <!-- generated: commands -->.
GENERATED = re.compile(r"<!-- generated: (\w+) -->")
# Prose that the PDF leaves out or moves is marked by a comment, which holds to the next heading or cell.
# <!-- not on paper --> under a heading holds for that whole section.
MARKED = re.compile(r"<!-- (on the code|on the check|not on paper) -->")


def _markdown(source: str, generated: Mapping[str, Callable[[], str]]) -> str:
    text = GENERATED.sub(lambda found: generated[found[1]](), source)
    if not (mark := MARKED.search(text)):
        return text
    marked, heading, rest = text[mark.end() :].partition("\n## ")
    division = f"::: {{.{mark[1].replace(' ', '-')}}}\n{MARKED.sub('', marked)}\n:::"
    return f"{text[: mark.start()]}\n{division}\n{heading}{_markdown(rest, generated)}"


def _figure(output: NotebookNode, stem: Path) -> NotebookNode:
    """Write a picture beside its page, and return the output that shows it."""
    if "image/svg+xml" in output.data:
        file, content = stem.with_suffix(".svg"), output.data["image/svg+xml"].encode()
    else:
        file, content = stem.with_suffix(".png"), base64.b64decode(output.data["image/png"])
    file.write_bytes(content)
    alt = html.escape(cells.alt_text(output))
    image = f'<img src="{file.name}" alt="{alt}" class="img-fluid">'
    return nbformat.v4.new_output("display_data", {"text/html": image})


def _output(output: NotebookNode, stem: Path) -> NotebookNode:
    data = output.get("data", {})
    if "image/png" in data or "image/svg+xml" in data:
        return _figure(output, stem)
    if check := output.get("metadata", {}).get("check"):
        margin = f" (to within {check['tol']:g})" if check.get("tol", 0) > 1e-4 else ""
        table = (
            f"::: {{.check}}\n**Check: {check['method']}**{margin}\n\n{data['text/markdown']}\n:::"
        )
        return nbformat.v4.new_output("display_data", {"text/markdown": table})
    return output


def _code_cell(cell: NotebookNode, label: str, show_code: bool, path: Path) -> NotebookNode | None:
    marks = cells.directives(cell)
    if "hide" in marks or not cells.code(cell) or ("export" in marks and cells.only_imports(cell)):
        return None
    options: dict[str, object] = {"label": label, "echo": show_code or "export" in marks}
    if "export" in marks:
        names = [name for name in cells.definitions(cell) if not name.startswith("_")]
        options |= {
            "code-fold": True,
            "code-summary": f"Code: {', '.join(names)}".removesuffix(": "),
        }
    header = "".join(f"#| {key}: {json.dumps(value)}\n" for key, value in options.items())
    outputs = [
        _output(output, path.with_name(f"{path.stem}-{label}-{n}"))
        for n, output in enumerate(cell.outputs)
    ]
    return new_code_cell(header + cells.code(cell), outputs=outputs)


def label(position: int) -> str:
    """The anchor of a notebook's cell on its page."""
    return f"cell-{position}"


def stage(
    book: NotebookNode, path: Path, show_code: bool, generated: Mapping[str, Callable[[], str]]
) -> None:
    """Write the reader's form of a notebook to `path`. Example code shows if `show_code`."""
    path.parent.mkdir(parents=True, exist_ok=True)
    kept = []
    for position, cell in enumerate(book.cells):
        if cell.cell_type == "markdown":
            text = _markdown(cell.source, generated)
            kept.append(new_markdown_cell(text, attachments=cell.get("attachments", {})))
        elif shown := _code_cell(cell, label(position), show_code, path):
            kept.append(shown)
    nbformat.write(new_notebook(cells=kept, metadata=book.metadata), path)

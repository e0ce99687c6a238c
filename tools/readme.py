"""Write README.md from nbs/index.ipynb and its committed outputs."""

import argparse
import re

from nbformat import NotebookNode

from tools import cells
from tools.book import NBS, ROOT
from tools.execute import read

NOTICE = "<!-- Generated from nbs/index.ipynb by `python -m tools.readme`. Edit the notebook. -->"


def _output(output: NotebookNode) -> str:
    data = output.get("data", {})
    if "text/markdown" in data:
        return data["text/markdown"]
    return f"```text\n{(output.get('text') or data['text/plain']).rstrip()}\n```"


def readme(book: NotebookNode) -> str:
    parts = []
    for cell in book.cells:
        if cell.cell_type == "markdown":
            parts.append(re.sub(r"\]\((?!https?:|#)", "](nbs/", cell.source))
        elif "hide" not in cells.directives(cell):
            parts += [f"```python\n{cells.code(cell)}\n```", *map(_output, cell.outputs)]
    return "\n\n".join([*parts, NOTICE]) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if README.md is out of date")
    path, text = ROOT / "README.md", readme(read(NBS / "index.ipynb"))
    if not parser.parse_args().check:
        path.write_bytes(text.encode("utf-8"))
    elif path.read_text(encoding="utf-8") != text:
        raise SystemExit("README.md differs from nbs/index.ipynb: run `python -m tools.readme`.")


if __name__ == "__main__":
    main()

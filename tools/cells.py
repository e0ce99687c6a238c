"""What a notebook's cells say about themselves: directives, definitions, titles."""

import ast
import re

from nbformat import NotebookNode

DIRECTIVE = re.compile(r"^#\s?\|\s*(\w+).*\n?", re.MULTILINE)


def directives(cell: NotebookNode) -> set[str]:
    return set(DIRECTIVE.findall(cell.source)) if cell.cell_type == "code" else set()


def code(cell: NotebookNode) -> str:
    """The source without its directives."""
    return DIRECTIVE.sub("", cell.source).strip()


def only_imports(cell: NotebookNode) -> bool:
    """Whether an exported cell holds nothing but imports, plain or for the type checker."""

    def is_import(node: ast.stmt) -> bool:
        if isinstance(node, ast.If):
            return all(map(is_import, node.body))
        return isinstance(node, ast.Import | ast.ImportFrom)

    return all(map(is_import, ast.parse(code(cell)).body))


def definitions(cell: NotebookNode) -> list[str]:
    """The functions and classes that an exported cell defines."""
    if "export" not in directives(cell):
        return []
    body = ast.parse(code(cell)).body
    return [node.name for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)]


def title(book: NotebookNode) -> str:
    return book.cells[0].source.splitlines()[0].removeprefix("# ")


def module(book: NotebookNode) -> str:
    """The module that a notebook exports."""
    marked = next(cell for cell in book.cells if "default_exp" in directives(cell))
    return "scorecard." + marked.source.split("default_exp")[1].split()[0]


def headings(cell: NotebookNode) -> list[str]:
    prose = re.sub(r"```.*?```", "", cell.source, flags=re.DOTALL)
    return re.findall(r"^##+ (.+)$", prose, re.MULTILINE) if cell.cell_type == "markdown" else []


def alt_text(output: NotebookNode) -> str:
    """The alternative text that a chart carries in its plain-text form."""
    found = re.fullmatch(r"<(?:Chart|Drawing): (.*)>", output.data.get("text/plain", ""), re.DOTALL)
    return found[1] if found else ""

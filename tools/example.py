"""The example model document that the site links."""

from pathlib import Path


def write_example(folder: Path) -> None:
    folder.mkdir()

"""Where things are, and the order of the pages as `_quarto.yml` gives it."""

import configparser
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parent.parent
NBS, BUILD, SITE = ROOT / "nbs", ROOT / "_build", ROOT / "_site"
CONFIG = ROOT / "_quarto.yml"


@dataclass(frozen=True)
class Page:
    """A notebook of the site. `name` is its path below nbs/."""

    name: str
    part: str
    chapter: str

    @property
    def html(self) -> str:
        return self.name.removesuffix(".ipynb") + ".html"


def version() -> str:
    settings = configparser.ConfigParser()
    settings.read(ROOT / "settings.ini", encoding="utf-8")
    return settings["DEFAULT"]["version"]


def _walk(entries: list[Any], part: str, chapter: str) -> Iterator[Page]:
    for entry in entries:
        if isinstance(entry, dict) and "section" in entry:
            yield from _walk(entry["contents"], part, entry["section"])
        elif (href := entry if isinstance(entry, str) else entry["href"]).endswith(".ipynb"):
            yield Page(href.removeprefix("nbs/"), part, chapter)


def pages() -> list[Page]:
    """Every notebook in the sidebars, in reading order."""
    sidebars = yaml.safe_load(CONFIG.read_text(encoding="utf-8"))["website"]["sidebar"]
    return [
        page for bar in sidebars for page in _walk(bar["contents"], bar["id"], bar["id"].title())
    ]


def navigation_problems(listed: list[str], folder: Path = NBS) -> list[str]:
    """Notebooks that the navigation lacks, repeats, or lists in vain."""
    found = {path.relative_to(folder).as_posix() for path in folder.rglob("*.ipynb")}
    found = {n for n in found if not n.startswith("checks/") and ".ipynb_checkpoints" not in n}
    faults = {
        "is missing from the navigation in _quarto.yml": found - set(listed),
        "is in _quarto.yml but does not exist": set(listed) - found,
        "is in _quarto.yml twice": {name for name in listed if listed.count(name) > 1},
    }
    return [f"nbs/{name}: {fault}" for fault, names in faults.items() for name in sorted(names)]

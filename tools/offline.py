"""Make the rendered site work from a folder, with no network and no server."""

import html
import re
import shutil
from importlib.metadata import distribution
from pathlib import Path

import pypandoc

FORMULA = re.compile(r'<span class="math (inline|display)">\\[(\[](.*?)\\[)\]]</span>', re.DOTALL)
# Browsers set no space around a function's name, so that d ln n would read as one word.
FUNCTION = re.compile(r'(?<=<mrow>)<mi mathvariant="normal">\w+</mi><mo>&#8289;</mo>(?=</mrow>)')
THIN = '<mspace width="0.15em"></mspace>'
KATEX = re.compile(r"<(link|script)\b[^>]*/katex@[^>]*>(</script>)?")
FETCH_INDEX = re.compile(
    r'const r = await fetch\(offset \+ "search.json"\);\s*index = await r.json\(\);'
)
# A page opened from disk may not fetch a file, but it may load a script.
LOAD_INDEX = """await new Promise((onload, onerror) => document.head.append(
        Object.assign(document.createElement("script"), { src: offset + "search.js", onload, onerror })));
      index = window.searchIndex;"""


def with_mathml(page: str) -> str:
    """The page with its TeX as MathML, which browsers set themselves. Bad TeX stays as it is."""
    formulas = FORMULA.findall(page)
    if not formulas:
        return page
    fences = {"inline": "$", "display": "$$"}
    source = "\n\n".join(
        f"::: formula\n{fences[kind]}{' '.join(html.unescape(tex).split())}{fences[kind]}\n:::"
        for kind, tex in formulas
    )
    converted = pypandoc.convert_text(source, "html", "markdown", ["--mathml", "--quiet"])
    results = iter(converted.split('<div class="formula">')[1:])

    def replace(formula: re.Match[str]) -> str:
        math = re.search(r"<math.*</math>", next(results), re.DOTALL)
        return FUNCTION.sub(rf"{THIN}\g<0>{THIN}", math[0]) if math else formula[0]

    return KATEX.sub("", FORMULA.sub(replace, page))


def make_offline(site: Path) -> None:
    for page in site.rglob("*.html"):
        page.write_text(with_mathml(page.read_text(encoding="utf-8")), encoding="utf-8")
    # MathML needs a mathematical font, and not every machine has one. STIX Two is under the OFL.
    font = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    shutil.copy(str(font), site / "site_libs")

    index, script = site / "search.json", site / "site_libs" / "smalldocs.js"
    entries = index.read_text(encoding="utf-8")
    (site / "search.js").write_text(f"window.searchIndex = {entries};", encoding="utf-8")
    index.unlink()
    patched, count = FETCH_INDEX.subn(LOAD_INDEX, script.read_text(encoding="utf-8"))
    if count != 1:
        raise SystemExit("smalldocs loads its search index in a new way: update tools/offline.py")
    script.write_text(patched, encoding="utf-8")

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
# The renderer lists the first pages that hold the text. This puts the best first: a match in a
# title, then in a heading, then the most matches of the whole word, and the method before software.
FIND = re.compile(r"const hits = fuse \?.*?\.slice\(0, limit\);", re.DOTALL)
RANK = r"""const words = q.toLowerCase().match(/[\p{L}\d_]+/gu) || [];
      const count = (text, word) => ((text || "").toLowerCase().match(new RegExp("\\b" + word, "g")) || []).length;
      const worth = (e, w) => 20 * count(e.title, w) + 10 * count(e.section, w) + Math.min(count(e.text, w), 8);
      const rank = (e) => words.every((w) => worth(e, w)) * words.reduce((sum, w) => sum + worth(e, w), 0)
        / (e.href.startsWith("software/") ? 2 : 1);
      const hits = index.map((e) => [rank(e), e]).filter(([r]) => r).sort((a, b) => b[0] - a[0]).slice(0, limit).map(([, e]) => e);"""
FLAG = re.compile(r"(?<![\w-])--[a-z][a-z-]*")
INLINE_CODE = re.compile(r"(?<=<code>)[^<]+(?=</code>)")
LONG_CELL = re.compile(r"<td\b(?=[^>]*>[^<]{50})(?![^>]*class=)")

LONG_NAME = re.compile(r"(<t[dh]\b[^>]*>)(\w{24,})(?=<)")
INTERVAL = re.compile(r"(<td\b[^>]*>\[[-\w.]+,) (?=[-\w.]+\)<)")


def without_bad_breaks(page: str) -> str:
    """Keep flags and intervals on one line, and give a table's sentences room beside its long names."""
    page = LONG_NAME.sub(lambda cell: cell[1] + cell[2].replace("_", "_<wbr>"), page)
    page = INTERVAL.sub(r"\1&nbsp;", page)
    page = INLINE_CODE.sub(lambda code: FLAG.sub(r'<span class="flag">\g<0></span>', code[0]), page)
    return LONG_CELL.sub('<td class="prose"', page)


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
        text = with_mathml(page.read_text(encoding="utf-8"))
        page.write_text(without_bad_breaks(text), encoding="utf-8")
    # MathML needs a mathematical font, and not every machine has one. STIX Two is under the OFL.
    font = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    shutil.copy(str(font), site / "site_libs")

    index, script = site / "search.json", site / "site_libs" / "smalldocs.js"
    entries = index.read_text(encoding="utf-8")
    (site / "search.js").write_text(f"window.searchIndex = {entries};", encoding="utf-8")
    index.unlink()
    patched, count = FETCH_INDEX.subn(LOAD_INDEX, script.read_text(encoding="utf-8"))
    patched, ranked = FIND.subn(lambda _: RANK, patched)
    if (count, ranked) != (1, 1):
        raise SystemExit("smalldocs searches in a new way: update tools/offline.py")
    script.write_text(patched, encoding="utf-8")

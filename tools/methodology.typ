// The layout of methodology.pdf. tools/pdf.py appends the chapters.
#let version = sys.inputs.version
#let ink = rgb("#1f3a5f")
#let horizontalrule = line(length: 100%, stroke: 0.4pt + gray)

#set document(title: "scorecard " + version + ": methodology", date: none)
#set text(size: 10.5pt, lang: "en", region: "gb")
#set par(justify: true)
#set page(paper: "a4", margin: (x: 2.2cm, y: 2.4cm))
#set heading(numbering: (..n) => if n.pos().len() <= 2 { numbering("1.1", ..n) })
#show heading: set text(fill: ink)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): it => pagebreak(weak: true) + text(size: 20pt, it)
#show heading.where(level: 2): set text(size: 14.5pt)
#show heading.where(level: 2): set block(above: 2.2em)
#show heading.where(level: 3): it => block(sticky: true, text(size: 11.5pt, it.body))
#show regex("^Code: .*"): set text(size: 8pt, fill: luma(90))
#show heading.where(level: 6): it => block(sticky: true, below: 0.5em, text(size: 9pt, it.body))
#show link: set text(fill: ink)
#show quote: it => block(sticky: true, emph(it.body))
#show raw.where(block: true): it => block(width: 100%, fill: luma(246), inset: 6pt, text(size: 7pt, it))
#show terms.item: it => block[#strong(it.term): #it.description]

// A long table may run over pages; a short one stays whole.
#show figure: set block(breakable: true)
#show figure.where(kind: table): it => layout(page => {
  block(breakable: measure(it.body, width: page.width).height > 7cm, it.body)
})
#set table(inset: (x: 4pt, y: 3.5pt), stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + luma(200) }))
#show table.cell.where(y: 0): strong
#show table: it => {
  set par(justify: false)
  let columns = it.columns.len()
  set text(size: if columns > 9 { 7pt } else if columns > 6 { 8pt } else { 9pt })
  // A long name may break after an underscore or a dot rather than run into the next column.
  show regex("[_.][a-z]"): found => found.text.first() + sym.zws + found.text.last()
  // On paper a link cannot be followed, so in a table it gives its page.
  show link: to => if type(to.dest) == label [#to#text(size: 0.85em, fill: luma(90))[~p.~#context locate(to.dest).page()]] else { to }
  it
}

#align(horizon)[
  #text(size: 30pt, fill: ink)[Credit scorecards: \ the methodology]

  #text(size: 13pt)[`scorecard`, version #version]

  #v(2em)
  From the definition of default to the points, and the tests of the result. The tables and figures were computed by this version when this document was made. The site of the same version shows the code under each formula.
]
#pagebreak()
#set page(footer: context text(size: 8.5pt, fill: luma(90))[
  scorecard #version: methodology #h(1fr) #counter(page).display("1 of 1", both: true)
])
#show outline.entry.where(level: 1): it => block(above: 1.1em, strong(it))
#outline(depth: 2)


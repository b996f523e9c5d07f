// Every string comes in as JSON, so nothing that a user wrote is read as markup.
// A stored message may lack the newer fields, hence the defaults.
#let report = json(bytes(sys.inputs.report))
#let colours = json(bytes(sys.inputs.colours))
#let colour(name) = rgb("#" + colours.at(name))
#let blue = colour("info")
#let muted = colour("muted")

#set document(title: report.title + ": " + report.company)
#set text(lang: report.language, size: 10.5pt, number-type: "lining", number-width: "tabular")
#set par(justify: true, leading: 0.6em, spacing: 0.95em)
#set page(paper: "a4", margin: (x: 20mm, top: 18mm, bottom: 20mm), footer: context text(8.5pt, muted)[
  #report.company · #report.title #h(1fr) #counter(page).display("1 / 1", both: true)
])
#show heading: set text(fill: blue)
#show heading: set block(above: 1.4em, below: 0.8em)
// Czech leaves no one-letter word at the end of a line.
#let tied(words) = if report.language == "cs" { words.replace(regex("\\b([aikosuvzAIKOSUVZ]) "), found => found.captures.first() + "\u{a0}") } else { words }
#show table: set par(justify: false)
#show grid: set par(justify: false)

#let caption(item) = if item.at("caption", default: "") != "" {
  block(sticky: true, above: 1.3em, below: 0.6em, text(9.5pt, {
    if "label" in item { strong(item.label.at(0) + " " + str(item.label.at(1)) + ": ") }
    strong(item.caption)
  }))
}

#let figures(item) = {
  set text(9pt)
  let (width, height) = (item.header.len(), item.rows.len())
  let marks = item.at("marks", default: ()).map(((y, x, sign, tone)) => (str(y) + ":" + str(x), (sign, tone))).to-dict()
  // An empty first column ties the first and the last rows together, so that a page never holds only a few.
  let ties = if height <= 14 { ("0": height) } else { ("0": 5, str(height - 4): 4) }
  let line(y) = {
    if str(y) in ties { (table.cell(rowspan: ties.at(str(y)), breakable: false, inset: 0pt, stroke: none)[],) }
    else if height > 14 and y >= 5 and y < height - 4 { (table.cell(inset: 0pt)[],) }
    for (x, cell) in item.rows.at(y).enumerate() {
      let mark = marks.at(str(y) + ":" + str(x), default: none)
      let body = if item.totals.at(y) { strong(cell) } else { cell }
      (if x == 0 { table.cell(breakable: false, pad(left: item.indents.at(y) * 7pt, body)) }
      else if mark == none { body }
      else { table.cell(fill: colour(mark.at(1) + "_fill"), box(text(6.5pt, colour(mark.at(1)), font: "DejaVu Sans Mono", mark.at(0)) + " " + body)) },)
    }
  }
  let legend = item.at("legend", default: "")
  block(sticky: legend != "", below: 0.9em, table(
    columns: (0pt, 1fr) + (auto,) * (width - 1),
    align: (x, _) => if x <= 1 { left } else { right },
    inset: (x: 5pt, y: 3.3pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + blue } else { 0.3pt + colour("rule") }),
    table.header(table.cell(inset: 0pt)[], ..item.header.map(name => h(if width < 8 and name.len() == 4 { 5mm } else { 0mm }) + strong(name))),
    ..range(height).map(line).flatten(),
  ))
  if legend != "" { block(above: 0.5em, text(7.5pt, muted, legend)) }
}

#block(below: 0.7em, text(11pt, blue, tracking: 0.5pt, upper(report.title)))
#block(below: 0.8em, par(justify: false, text(21pt, weight: "bold", report.company)))
#block(below: 1.2em, text(muted, report.subtitle))

#for item in report.blocks {
  let size = if item.at("small", default: false) { 8.5pt } else { 10.5pt }
  if item.kind == "heading" {
    if item.new_page { pagebreak(weak: true) }
    heading(level: item.level, outlined: item.at("series", default: "") != "", item.text)
  } else if item.kind == "contents" {
    show outline.entry: set block(above: 0.55em)
    block(breakable: false, above: 1.6em, outline(title: item.text, depth: 2, indent: 1.2em))
  } else if item.kind == "text" {
    set text(size, if item.small { muted } else { black })
    par(tied(item.text))
  } else if item.kind == "list" {
    set text(size)
    (if item.numbered { enum } else { list })(tight: item.small, ..item.items.map(tied))
  } else if item.kind == "verdict" {
    set par(justify: false)
    block(width: 100%, inset: 10pt, radius: 3pt, fill: colour(item.tone), text(13pt, white, weight: "bold", item.text))
  } else if item.kind == "finding" {
    block(width: 100%, breakable: false, inset: (left: 9pt, y: 3pt), stroke: (left: 2.5pt + colour(item.tone)), {
      strong(item.title + ". ")
      tied(item.text)
      if item.advice != "" { linebreak(); emph("→ " + item.advice) }
    })
  } else if item.kind == "tiles" {
    grid(columns: (1fr,) * item.tiles.len(), gutter: 6pt, fill: colour("panel"), inset: 8pt,
      ..item.tiles.map(((name, value, remark)) => stack(spacing: 6pt, text(9pt, muted, name), text(14pt, strong(value)), text(8.5pt, muted, remark))))
  } else if item.kind == "quadrants" {
    block(breakable: false, grid(columns: (1fr, 1fr), gutter: 6pt, fill: colour("panel"), inset: 8pt,
      ..item.quadrants.map(((name, tone, items)) => { text(colour(tone), strong(name)); set text(9.5pt); list(..items) })))
  } else if item.kind == "table" {
    caption(item)
    figures(item)
  } else if item.kind == "pairs" {
    set text(size)
    grid(columns: (1fr, 2.2fr), gutter: 6.5pt, ..item.pairs.map(((name, value)) => (strong(name), value)).flatten().map(grid.cell.with(breakable: false)))
  } else if item.kind == "charts" {
    caption(item)
    block(breakable: false, sticky: true, width: 100%, align(center, grid(
      columns: item.widths.map(width => width * 1mm), gutter: 4mm, align: top,
      ..item.images.map(svg => image(bytes(svg), format: "svg", width: 100%)),
    )))
  }
}

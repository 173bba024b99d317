#set document(date: none)
#set text(font: "New Computer Modern", size: << sheet.size >>pt, hyphenate: false, ligatures: false, overhang: false,
  top-edge: 0.72em, bottom-edge: -0.22em)
#set par(leading: 0.28em, spacing: 6pt, linebreaks: "simple")
#set block(spacing: 0pt)
#show heading: it => it.body
#show math.equation: set text(weight: 400)

// Text and mathematics
#let shrunk(room, body) = {
  let natural = measure(body).width
  if natural <= room { body } else { box(scale(room / natural * 100%, reflow: true, box(width: natural + 1pt, body))) }
}
#let fit(room, body) = context shrunk(room, body)
#let key(body) = text(font: "DejaVu Sans Mono", size: 0.86em, body)
#let alarm(body) = h(1.5pt) + highlight(fill: black, extent: 1.5pt, top-edge: 0.88em, bottom-edge: -0.2em,
  text(fill: white, strong(body))) + h(1.5pt)
#let sheet-of(anchor) = context link(anchor, str(locate(anchor).page()))
#let word(body) = math.class("normal", math.upright(body))
#let unit(body) = h(0.22em) + word(body)
#let phantom(body) = math.class("normal", context h(measure($display(body)$).width))
#let negative = math.class("unary", sym.minus)
#let divided = h(0.17em) + math.class("normal", sym.slash) + h(0.17em)
#let raised = math.class("binary", "^")
#let opening = math.class("opening", math.stretch(sym.paren.l, size: 1.2em))
#let closing = math.class("closing", math.stretch(sym.paren.r, size: 1.2em))

// Change bars stand in the left margin.
#let barred(changed, body) = if changed { block(width: 100%, outset: (left: 7pt), stroke: (left: 2pt), body) } else { body }
#let row-bar(height) = place(top + left, dx: -8pt - << padding >>pt, dy: -2pt, rect(width: 2pt, height: height, fill: black))
#let was(body) = linebreak() + text(0.88em, emph[was #body])

// The title block
#let field(name, size, lines) = {
  place(top, dy: 2.3pt, text(5pt, name))
  set par(leading: 0.06em)
  place(horizon, dy: 3pt, text(size, lines.join(linebreak())))
}
#let title-rows = grid.with(rows: << sheet.field_height >>pt, stroke: 0.4pt, inset: (x: << sheet.inset >>pt))
#let title-block(extra: (), ..fields) = block(stroke: (y: 0.8pt), {
  title-rows(
    columns: (<< "%spt, " % sheet.logo if sheet.logo >><< sheet.long_field >>pt, ..(<< sheet.short_field >>pt,) * 3), ..fields,
    grid.cell(colspan: 2, field("SHEET", 9pt, (context [Sheet #here().page() of #counter(page).final().first()],))),
  )
  if extra != () { title-rows(columns: (1fr,) * extra.len(), ..extra) }
})
#set page(width: << sheet.page_width >>pt, height: << sheet.page_height >>pt, header-ascent: 12pt,
  margin: (left: << sheet.left >>pt, right: << sheet.right >>pt, top: << sheet.top >>pt, bottom: << sheet.bottom >>pt))

// Headings stay with what follows them.
#let mark(anchor) = if anchor != "" [#metadata(none)#label(anchor)]
#let numbered(level, anchor, number, title) = {
  mark(anchor)
  let title = std.heading(level: level, numbering: if number != "" { (..) => number }, title)
  if number == "" { title } else { grid(columns: (30pt, 1fr), strong(number), title) }
}
#show std.heading.where(level: 1): set text(14pt)
#show std.heading.where(level: 2): set text(11pt)
#let section(..parts) = block(sticky: true, above: 20pt, below: 6pt, text(14pt, numbered(1, ..parts)))
#let heading(..parts) = block(sticky: true, above: 12pt, below: 4pt, width: 100%, stroke: (bottom: 0.4pt),
  inset: (bottom: 2.5pt), text(11pt, numbered(2, ..parts)))
#let subheading(anchor, number, title) = block(sticky: true, above: 9pt, below: 3pt, text(9.5pt, strong(title)))
#let at-place(anchor, number, title) = block(sticky: true, above: 6pt, below: 2pt, inset: (x: << sheet.inset >>pt),
  emph(title))
#let entry(above, indent, number, title, anchor) = block(above: above, grid(
  columns: (indent, 26pt, 1fr, 22pt), [], number, [#title #box(width: 1fr, repeat(gap: 3.5pt)[.])],
  align(right + bottom, sheet-of(anchor)),
))

#let prose(changed: false, body) = block(above: 5pt, below: 5pt, barred(changed, body))
#let bullet(changed: false, body) = block(above: 4pt, below: 4pt,
  barred(changed, grid(columns: (3pt, 9pt, 1fr), [], [•], body)))
#let note(body) = block(above: 4pt, below: 7pt, text(<< sheet.small >>pt, body))
#let banner(body) = block(above: 6pt, below: 7pt, width: 100%, stroke: 1pt, inset: 7pt, text(13pt, body))
#let aside(title, ..parts) = block(above: 6pt, below: 7pt, width: 100%, fill: rgb("EAF1F8"), stroke: (left: 1pt),
  inset: (x: 8pt, y: 5pt), {
  block(sticky: true, title)
  for part in parts.pos() { block(above: 5pt, part) }
})
#let exhibit(path, changed, caption) = block(above: 8pt, below: 9pt, breakable: false, barred(changed, {
  image(path, width: << sheet.width >>pt)
  block(above: 4pt, width: 100%, align(center, caption))
}))

// A working. With no leading, a row takes the full height of its fractions.
#let row(room, snug, body) = block({
  set par(leading: 0pt)
  let line = math.equation(math.display(body))
  if snug { shrunk(room, line) } else { line }
})
#let remark(size, body) = block(text(size, body))
#let ascent(body) = {
  let line = { set par(leading: 0pt); math.equation(math.display(body)); box(height: 99pt, baseline: 99pt) }
  measure(line).height - 99pt
}
#let band(shaded, changed, body) = {
  let gap = if shaded { 2pt } else { 1.6pt }
  let whole = block.with(width: 100%, breakable: false, above: gap, below: gap)
  let filled = whole(fill: if shaded { luma(91%) }, inset: (x: << sheet.inset >>pt, y: if shaded { 3pt } else { 1.5pt }), body)
  if changed { whole(barred(true, filled)) } else { filled }
}
#let working(
  wide: false, shaded: false, snug: true, changed: false, anchor: "", outcome: none, notes: (), label, article, ..rows,
) = band(shaded, changed, context {  // one for all the rows, since each context costs memory
  mark(anchor)
  let room = if wide { << sheet.wide >>pt } else { << sheet.math >>pt }
  let rows = rows.pos().map(equation => equation.body)
  let lines = stack(spacing: 3pt, ..if outcome != none { (outcome,) }, ..rows.map(row.with(room, snug)), ..notes)
  let label = text(<< sheet.label_size >>pt, label)
  let article = align(right, text(<< sheet.small >>pt, article))
  if wide {
    grid(columns: (1fr, << sheet.ref >>pt), column-gutter: << sheet.gap >>pt, label, article)
    block(above: 3pt, inset: (left: << sheet.indent >>pt), lines)
  } else {
    // The label and the article share the baseline of the first row.
    let base = if outcome == none and rows.len() > 0 { ascent(rows.first()) } else { (0.72em).to-absolute() }
    grid(
      columns: (<< sheet.label >>pt, room, << sheet.ref >>pt), column-gutter: << sheet.gap >>pt,
      pad(top: base - 0.72 * << sheet.label_size >>pt, label), lines, pad(top: base - 0.72 * << sheet.small >>pt, article),
    )
  }
})

// Tables
#let row-group(columns, title) = table.header(level: 2, table.cell(colspan: columns, align: left, pad(top: 3pt, title)))
#let book-table(size, whole: false, note: [], widths, sides, caption, heads, ..cells) = block(
  above: 7pt, below: 6pt, breakable: not whole, {
  set text(size)
  let title = table.cell(colspan: widths.len(), align: left, stroke: none, text(<< sheet.size >>pt, caption))
  table(
    columns: widths.map(room => room + 2 * << padding >>pt), align: sides, inset: (x: << padding >>pt, y: 2pt),
    stroke: (bottom: 0.25pt + luma(75%), rest: none),
    table.header(
      ..if caption != [] { (title,) }, table.hline(stroke: 0.7pt + black),
      ..heads.map(lines => table.cell(align(bottom, lines.join(linebreak())))), table.hline(stroke: 0.7pt + black),
    ),
    ..cells.pos().map(cell => if cell.func() == table.header { cell } else { table.cell(breakable: false, cell) }),
    ..if note != [] { (table.footer(repeat: false,
      table.cell(colspan: widths.len(), align: left, stroke: none, text(<< sheet.small >>pt, note))),) },
  )
})

// The cover
#let fact(name, value) = block(above: 8pt, grid(columns: (64pt, 1fr), pad(top: 1.4pt, name), text(11pt, value)))
#let blank(name) = block(above: 30pt, width: 100%, stroke: (top: 0.4pt), inset: (top: 3pt), text(8pt, name))

// Every report as PDF. All text arrives as strings in report.json, and is never evaluated.
#let report = json("report.json")
#let (ink, soft, rule) = (rgb("#1b232c"), rgb("#525e6b"), rgb("#c9d0d8"))
#let (tint, accent, alarm) = (rgb("#f0f4f8"), rgb("#17456b"), rgb("#a52a1a"))
#let small(body) = text(size: 8pt, fill: soft, body)
#let tagline(body, fill: accent) = text(size: 7.5pt, weight: "bold", tracking: .4pt, fill: fill, upper(body))
#let hairline = .5pt + rule

#set document(title: report.title + ": " + report.subject)
#set text(
  font: ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"),
  size: 9.2pt, fill: ink, hyphenate: false, ligatures: false,
)
#set par(leading: .6em, spacing: .95em)
#set page(
  paper: if report.paper == "letter" { "us-letter" } else { "a4" },
  margin: (x: 17mm, top: 18mm, bottom: 19mm),
  header: if report.notice != "" { align(center, text(size: 8pt, weight: "bold", fill: alarm, report.notice)) },
  footer: context small(grid(
    columns: (1fr, auto), column-gutter: 2em,
    "Cutwater · " + report.title + ": " + report.subject,
    [Page #counter(page).display() of #counter(page).final().first()],
  )),
)
// A long run with no spaces would otherwise leave the page.
#show regex("[^\s\u{200b}]{25,}"): run => run.text.clusters().chunks(12).map(array.join).join("\u{200b}")
#show heading.where(level: 1): it => block(
  above: 1.7em, below: .8em, width: 100%, sticky: true, inset: (bottom: 4pt), stroke: (bottom: .7pt + accent),
  text(size: 12.5pt, fill: accent, it.body),
)
#show heading.where(level: 2): it => block(above: 1.4em, below: .75em, sticky: true, text(size: 10pt, it.body))

#let cell(entry) = {
  if entry.strong { strong(entry.text) } else { entry.text }
  if entry.note != "" {
    if entry.text != "" { linebreak() }
    small(entry.note)
  }
}

#let callout(it) = block(
  width: 100%, breakable: it.text.len() > 1500,
  inset: if it.tone == "finding" { 11pt } else { 8pt },
  fill: if it.tone != "warning" { tint },
  stroke: (finding: (left: 5pt + accent), warning: 1.4pt + alarm, note: (left: 2pt + soft)).at(it.tone),
  {
    set par(spacing: .75em)
    let label = tagline(it.label, fill: if it.tone == "warning" { alarm } else { accent })
    if it.headline == "" and not it.text.contains("\n") { par(label + h(7pt) + it.text) } else {
      par(label)
      if it.headline != "" { par(text(weight: "bold", size: if it.tone == "finding" { 14pt } else { 1em }, it.headline)) }
      if it.text != "" { par(it.text) }
    }
  },
)

#let facts(it) = grid(
  columns: (1fr,) * it.across, column-gutter: 14pt, stroke: (bottom: hairline),
  inset: (top: if it.write_in { 13pt } else { 4.5pt }, bottom: 4.5pt),
  ..it.pairs.map(((name, value)) => grid(columns: (96pt, 1fr), column-gutter: 6pt, text(fill: soft, name), value)),
)

#let tiles(it) = block(breakable: false, grid(
  columns: (1fr,) * it.tiles.len(), column-gutter: 7pt, inset: 8pt, stroke: hairline,
  ..it.tiles.map(((name, entry)) => stack(
    spacing: 6pt, tagline(name), text(size: 12.5pt, weight: "bold", entry.text), small(entry.note),
  )),
))

#let bullets(it) = {
  set text(size: 8pt, fill: soft) if it.small
  if it.marker == "number" { enum(spacing: .8em, ..it.entries) } else {
    let box-to-tick = box(width: 8pt, height: 6pt, outset: (y: 1pt), stroke: .6pt + ink)
    list(spacing: .8em, marker: if it.marker == "box" { box-to-tick } else { [•] }, ..it.entries)
  }
}

#let rows(it) = {
  set text(size: 8.5pt)
  let fits(entry) = entry.text.len() + entry.note.len() < 600
  let length = it.rows.flatten().map(entry => entry.text.len() + entry.note.len()).sum(default: 0)
  let short = it.rows.len() <= 12 and length < 1200
  block(breakable: not short or not it.rows.flatten().all(fits), table(
    columns: it.columns.map(column => column.share * 1fr),
    align: (x, y) => {
      let vertical = if y == 0 { bottom } else if it.write_in { horizon } else { top }
      vertical + if it.columns.at(x).numeric { right } else { left }
    },
    inset: (x, y) => (x: 4.5pt, y: if it.write_in and y > 0 { 6.5pt } else { 4.5pt }),
    fill: (x, y) => if y == 0 { tint },
    stroke: (x, y) => if y == 0 { (bottom: .6pt + ink) } else if it.write_in { hairline } else { (bottom: hairline) },
    table.header(..it.columns.map(column => text(size: 7.8pt, weight: "bold", column.heading))),
    ..it.rows.flatten().map(entry => table.cell(breakable: not fits(entry), cell(entry))),
    ..if it.note != "" { (table.cell(colspan: it.columns.len(), stroke: (top: hairline, rest: none), align: left, small(it.note)),) },
  ))
}

#let captioned(picture, caption) = block(width: 100%, breakable: false, align(center, stack(
  spacing: 6pt, picture, small(caption),
)))

#let shown = (
  paragraph: it => par(if it.small { small(it.text) } else { it.text }),
  quote: it => block(width: 100%, inset: (left: 9pt, y: 3pt), stroke: (left: 2pt + rule), it.text),
  callout: callout,
  facts: facts,
  tiles: tiles,
  bullets: bullets,
  table: rows,
  drawing: it => captioned(image(bytes(it.svg), format: "svg", width: it.share * 100%, alt: it.caption), it.caption),
  photos: it => grid(
    columns: (1fr, 1fr), gutter: 10pt,
    ..it.pictures.map(one => captioned(image(one.address, width: 100%, height: 58mm, fit: "contain"), one.caption)),
  ),
)

#block(width: 100%, inset: (bottom: 9pt), below: 12pt, stroke: (bottom: 2pt + accent), grid(
  columns: (1fr, auto), column-gutter: 18pt, align: horizon,
  stack(spacing: 8pt, tagline(report.title), text(size: 18pt, weight: "bold", report.subject), small(report.reference)),
  if report.logo != none { image(report.logo.address, width: 38mm, height: 14mm, fit: "contain") },
))

#for (index, section) in report.sections.enumerate() {
  let body = {
    if section.title != "" { heading(level: 1, section.title) }
    for it in section.blocks {
      if it.title != "" { heading(level: 2, it.title) }
      // A titled paragraph introduces the table after it.
      if it.kind == "paragraph" and it.title != "" and index > 0 { block(sticky: true, it.text) } else { shown.at(it.kind)(it) }
    }
  }
  if index == 1 and report.front_page { pagebreak(weak: true) }
  if section.keep { block(above: 1.9em, width: 100%, breakable: false, body) } else { body }
}

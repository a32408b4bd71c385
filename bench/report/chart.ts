import { lead, PEERS, type Row } from './rows.js'

const COLOURS: Record<string, string> = { streamx: '#e08a1e', node: '#3c873a', minipass: '#7a5cc2' }
const LABELS: Record<string, string> = { node: 'Node core' }
const WIDTH = 760
const TOP = 76
const BAR = 11
const GROUP = PEERS.length * BAR + 12
/** Where a ratio of 1 stands, and the width of each doubling. */
const PARITY = 280
const DOUBLING = 90

const xOf = (ratio: number): number => Math.round(PARITY + Math.log2(ratio) * DOUBLING)

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`
}

function drawRow(row: Row, top: number): string[] {
  const peers = PEERS.filter((peer) => peer in row.values)
  const first = top + ((PEERS.length - peers.length) * BAR) / 2
  const bars = peers.flatMap((peer, index) => {
    const ratio = lead(row, [peer])
    const [x, y] = [xOf(ratio), first + index * BAR]
    const style = ratio < 1 ? 'text-anchor="end" fill="#c01c28" font-weight="bold"' : ''
    return [
      `<rect x="${Math.min(x, PARITY)}" y="${y}" width="${Math.abs(x - PARITY)}" height="${BAR - 1}" fill="${COLOURS[peer]}"/>`,
      text(ratio < 1 ? x - 4 : x + 4, y + BAR - 2, ratio.toFixed(2), `font-size="10" ${style}`)
    ]
  })
  return [text(16, top + GROUP / 2 - 2, row.name), ...bars]
}

/** An SVG of our speed over each peer's. The scale is logarithmic: a loss is as long as a win. */
export function drawChart(rows: Row[], subtitle: string): string {
  const bottom = TOP + rows.length * GROUP
  const grid = [0.5, 1, 2, 4, 8, 16, 32].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP - 6}V${bottom}" stroke="${ratio === 1 ? '#222' : '#ddd'}"/>`,
    text(xOf(ratio), bottom + 16, `${ratio}x`, 'text-anchor="middle"')
  ])
  const legend = PEERS.flatMap((peer, index) => [
    `<rect x="${PARITY + index * 110}" y="46" width="10" height="10" fill="${COLOURS[peer]}"/>`,
    text(PARITY + index * 110 + 15, 55, LABELS[peer] ?? peer)
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<title>The speed of @x/streams over that of its peers</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      16,
      26,
      'How many times as fast @x/streams is. Left of the line, it is slower.',
      'font-size="15"'
    ),
    text(16, 55, subtitle),
    ...legend,
    ...grid,
    ...rows.flatMap((row, index) => drawRow(row, TOP + index * GROUP)),
    '</svg>\n'
  ].join('\n')
}

import type { Results } from '../sections.js'
import { lead, type Row } from './rows.js'

/** The peers, in the order of their bars. */
const PEERS: Record<string, { label: string; colour: string }> = {
  loop: { label: 'Plain loop', colour: '#6b7280' },
  effect: { label: 'Effect, arrays', colour: '#1f77b4' },
  'streamx-arrays': { label: 'streamx, arrays', colour: '#9a4f0b' },
  streamx: { label: 'streamx, one by one', colour: '#e08a1e' },
  'node-arrays': { label: 'Node core, arrays', colour: '#1b4d1a' },
  node: { label: 'Node core, one by one', colour: '#3c873a' },
  'node-operators': { label: "Node's operators", colour: '#9ccc8f' },
  minipass: { label: 'minipass', colour: '#7a5cc2' },
  'stream/iter': { label: 'stream/iter', colour: '#17a2a2' }
}
const WIDTH = 820
const TOP = 104
const BAR = 11
const GAP = 10
const HEADING = 26
/** Where a ratio of 1 stands, and the width of each doubling. */
const PARITY = 280
const DOUBLING = 62

const xOf = (ratio: number): number => Math.round(PARITY + Math.log2(ratio) * DOUBLING)

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`
}

function box(x: number, y: number, width: number, peer: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 1}" fill="${PEERS[peer].colour}"/>`
}

function peersOf(rows: Row[]): string[] {
  return Object.keys(PEERS).filter((peer) => rows.some(({ values }) => peer in values))
}

function drawRow(row: Row, top: number): string[] {
  const peers = peersOf([row])
  const bars = peers.flatMap((peer, index) => {
    const ratio = lead(row, [peer])
    const [x, y] = [xOf(ratio), top + index * BAR]
    const style = ratio < 1 ? 'text-anchor="end" fill="#c01c28" font-weight="bold"' : ''
    return [
      box(Math.min(x, PARITY), y, Math.abs(x - PARITY), peer),
      text(ratio < 1 ? x - 4 : x + 4, y + BAR - 2, ratio.toFixed(2), `font-size="10" ${style}`)
    ]
  })
  return [text(28, top + (peers.length * BAR) / 2 + 3, row.name), ...bars]
}

/** An SVG of our speed over each peer's. The scale is logarithmic: a loss is as long as a win. */
export function drawChart(results: Results, subtitle: string): string {
  const groups = {
    'Whole jobs on files': results.jobs.filter((row) => !row.standsApart),
    'A job on an array': results.jobs.filter((row) => row.standsApart),
    'One chunk at a time': results.flow,
    'Batches and async steps': [...results.batches, ...results.async],
    'Real programs': results.programs
  }
  const body: string[] = []
  let bottom = TOP
  for (const [heading, all] of Object.entries(groups)) {
    const rows = all.filter((row) => peersOf([row]).length > 0)
    if (rows.length === 0) continue
    body.push(text(16, bottom + 14, heading, 'font-weight="bold"'))
    bottom += HEADING
    for (const row of rows) {
      body.push(...drawRow(row, bottom))
      bottom += peersOf([row]).length * BAR + GAP
    }
  }

  const grid = [0.5, 1, 2, 4, 8, 16, 32, 64, 128].flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP}V${bottom}" stroke="${ratio === 1 ? '#222' : '#ddd'}"/>`,
    text(xOf(ratio), bottom + 16, `${ratio}x`, 'text-anchor="middle"')
  ])
  const legend = peersOf(Object.values(groups).flat()).flatMap((peer, index) => {
    const [x, y] = [PARITY + (index % 3) * 170, 46 + Math.floor(index / 3) * 18]
    return [box(x, y, BAR - 1, peer), text(x + 15, y + 9, PEERS[peer].label)]
  })
  const title = 'How many times as fast @x/streams is. Left of the line, it is slower.'
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<title>The speed of @x/streams over that of a plain loop and of its peers</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 26, title, 'font-size="15"'),
    text(16, 55, subtitle),
    ...legend,
    ...grid,
    ...body,
    '</svg>\n'
  ].join('\n')
}

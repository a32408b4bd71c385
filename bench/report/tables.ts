import { meanLead, type Row, type Verdict } from './rows.js'

const NAME_WIDTH = 26
const CELL_WIDTH = 17

function line(name: string, cells: string[]): string {
  return `| ${[name.padEnd(NAME_WIDTH), ...cells.map((cell) => cell.padStart(CELL_WIDTH))].join(' | ')} |`
}

function format(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 20 ? 1 : 0 })
}

/** Prints a Markdown table row by row, as the figures come in. */
export class Table {
  constructor(
    title: string,
    private readonly columns: string[]
  ) {
    console.log(`\n${line(title, this.columns)}`)
    console.log(
      line(
        '---',
        this.columns.map(() => '--:')
      )
    )
  }

  add({ name, unit, values }: Row): void {
    const cells = this.columns.map((column) => {
      const value = values[column]
      if (value === undefined) return ''
      return column === 'ours'
        ? `${format(value)} ${unit}`
        : `${format(value)} (${(value / values.ours).toFixed(2)}x)`
    })
    console.log(line(name, cells))
  }

  addMeans(name: string, rows: Row[]): void {
    const cells = this.columns.map((column) => {
      const mean = meanLead(rows, [column])
      return column !== 'ours' && Number.isFinite(mean) ? `(${mean.toFixed(2)}x)` : ''
    })
    console.log(line(name, cells))
  }

  /** Says how the program of each column is written. */
  addIdioms(idioms: Record<string, string>): void {
    console.log()
    for (const column of this.columns) {
      if (column in idioms) console.log(`- ${column}: ${idioms[column]}`)
    }
  }
}

export function printVerdicts(verdicts: Verdict[]): void {
  if (verdicts.length === 0) return
  console.log('\n| Goal | Measured | Met |\n| --- | --- | --- |')
  for (const { goal, measured, met } of verdicts) {
    console.log(`| ${goal} | ${measured} | ${met ? 'yes' : '**no**'} |`)
  }
}

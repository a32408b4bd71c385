/** Reports are plain data that prints as a table. */

export function formatTable(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0)
  )
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd()
  )
}

/** Has `report` print as `format` says, through members that JSON leaves out. */
export function printingAs<T extends object>(report: T, format: (report: T) => string): T {
  const print = { value: (): string => format(report) }
  return Object.defineProperties(report, {
    toString: print,
    [Symbol.for('nodejs.util.inspect.custom')]: print
  })
}

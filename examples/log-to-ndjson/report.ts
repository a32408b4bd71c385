import type { Progress } from './convert.js'

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`
}

/** Shows `progress` in place of the terminal's last line, or clears that line for `null`. */
export function showProgress(progress: Progress | null): void {
  if (!process.stderr.isTTY) return
  let text = ''
  if (progress) {
    const { lines, bytesRead, inputSize } = progress
    const share =
      inputSize >= bytesRead ? `${Math.floor((100 * bytesRead) / (inputSize || 1))}% ` : ''
    text = `${share}${megabytes(bytesRead)}, ${counted(lines, 'line', 'lines')}`
  }
  process.stderr.write(`\r${text}\x1b[K`)
}

/** One line on a conversion that took `seconds`. */
export function summarize(result: Progress, seconds: number): string {
  const { lines, batches, bytesRead, bytesWritten } = result
  return (
    `${counted(lines, 'line', 'lines')} in ${counted(batches, 'batch', 'batches')}, ` +
    `${megabytes(bytesRead)} read, ${megabytes(bytesWritten)} written, ` +
    `${seconds.toFixed(2)} s, ${megabytes(bytesRead / seconds)}/s`
  )
}

/** The lines of a log of about `size` characters. With `isAscii` off, each has other characters. */
export function logLines(size: number, isAscii = true): string[] {
  const user = isAscii ? 'zoe' : 'zoë-東京'
  const texts: string[] = []
  for (let index = 0, total = 0; total < size; index++) {
    const path = `/items/${(index * 7919) % 100_000}${'/details'.repeat(index % 5)}`
    texts.push(
      `${new Date(index * 37).toISOString()} INFO ${user} "GET ${path}" 200 ${index % 90}ms`
    )
    total += texts[index].length + 1
  }
  return texts
}

/** `bytes` as chunks of `size`. */
export function cut(bytes: Buffer, size: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size)
  )
}

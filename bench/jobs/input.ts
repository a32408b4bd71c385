import type { Order } from './steps.js'

const COUNTRIES = ['NL', 'DE', 'FR', 'JP']

/** The lines of a log, of which one in ten is an error. */
export function makeLog(count: number): string[] {
  return Array.from({ length: count }, (_, index) => {
    const level = index % 10 === 3 ? 'ERROR' : 'INFO'
    const path = `/items/${(index * 7919) % 100_000}${'/details'.repeat(index % 7)}`
    return `${new Date(index * 37).toISOString()} ${level} "GET ${path}" ${index % 90}ms`
  })
}

export function makeOrders(count: number): Order[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    customer: `customer-${(id * 7919) % 10_000}`,
    country: COUNTRIES[id % COUNTRIES.length],
    price: 1 + ((id * 31) % 97),
    quantity: 1 + (id % 5)
  }))
}

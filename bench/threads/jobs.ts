/** The work on each line. Every contestant calls these same functions. */
import { formatOrder, type Order } from '../jobs/steps.js'

export { isAbroad, type Order } from '../jobs/steps.js'

const START = Date.UTC(2025, 0, 1)

/** A line of an invoice, with a date, a name in capitals and sums of money. */
function formatInvoice({ id, customer, country, price, quantity }: Order): string {
  const date = new Date(START + id * 1000).toISOString()
  const name = customer.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
  const net = price * quantity
  return `${id},${date},${name},${country},${net.toFixed(2)},${(net * 1.21).toFixed(2)}\n`
}

/** How each job formats the orders that are from abroad. */
export const FORMATS = { light: formatOrder, heavy: formatInvoice }

export type JobName = keyof typeof FORMATS

/** The work of the jobs. Every contestant calls these same functions. */

export interface Order {
  id: number
  customer: string
  country: string
  price: number
  quantity: number
}

/** Makes the step that turns each line of a log into a numbered JSON line. */
export function numbering(): (text: string) => string {
  let line = 0
  return (text) => `${JSON.stringify({ line: ++line, text })}\n`
}

export const isError = (line: string): boolean => line.includes('ERROR')
export const lengthOf = (line: string): number => line.length
export const addLength = (sum: number, length: number): number => sum + length

export const parseOrder = (line: string): Order => JSON.parse(line)
export const isAbroad = (order: Order): boolean => order.country !== 'NL'
export const formatOrder = ({ id, customer, price, quantity }: Order): string =>
  `${id},${customer},${price * quantity}\n`

export const totalOf = (order: Order): number => order.price * order.quantity
export const isLarge = (total: number): boolean => total >= 100
export const withShipping = (total: number): number => total + 7
export const addTotal = (sum: number, total: number): number => sum + total

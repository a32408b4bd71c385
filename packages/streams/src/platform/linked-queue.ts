import type FastFIFO from 'fast-fifo'

interface Cell<T> {
  value: T
  next: Cell<T> | null
}

/** A queue. Node has `fast-fifo`, which with its CommonJS wrapper would cost a bundle 0.5 kB. */
export const FIFO: typeof FastFIFO = class<T> {
  length = 0
  private head: Cell<T> | null = null
  private tail: Cell<T> | null = null

  push(value: T): void {
    const cell: Cell<T> = { value, next: null }
    if (this.tail) this.tail.next = cell
    else this.head = cell
    this.tail = cell
    this.length++
  }

  peek(): T | undefined {
    return this.head?.value
  }

  shift(): T | undefined {
    const { head } = this
    if (!head) return undefined
    this.head = head.next
    if (--this.length === 0) this.tail = null
    return head.value
  }
}

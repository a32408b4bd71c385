import { mustBe } from '../../stages/support/checks.js'
import type { Job } from '../messages.js'
import { pack } from '../parcels.js'
import { weightOf } from '../weight.js'
import { Gatherer } from './gatherer.js'

/** Makes blocks of whole chunks. */
export class ItemGatherer extends Gatherer {
  private items: unknown[] = []
  private firstNumber = 1

  take(): Job {
    const { items, firstNumber } = this
    this.items = []
    this.weight = 0
    this.firstNumber += items.length
    return { kind: 'job', input: pack(items), firstLine: firstNumber, loneCrs: 0 }
  }

  protected add(item: unknown): boolean {
    if (item === null) throw mustBe('A chunk for parallel', 'other than null', item)
    this.items.push(item)
    this.weight += weightOf(item)
    return true
  }
}

import type { Transform } from '@x/streams'
import { filter, jsonLines, map } from '@x/streams/stages'
import { FORMATS, isAbroad, type JobName, type Order } from '../jobs.js'

type Stages = [Transform<Uint8Array, Order>, Transform<Order>, Transform<Order, string>]

export default ({ data }: { data: JobName }): Stages => [
  jsonLines<Order>(),
  filter(isAbroad),
  map(FORMATS[data])
]

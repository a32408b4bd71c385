import { createRequire } from 'node:module'
import type { Kit } from '../kit.js'
import { streamxKit } from './streamx-api.js'

export const kit: Kit = streamxKit(createRequire(import.meta.url)('streamx'))

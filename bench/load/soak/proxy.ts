/** The program under test: a proxy that moves both bodies with this library. */
import {
  type Agent,
  type IncomingMessage,
  type OutgoingMessage,
  request,
  type ServerResponse
} from 'node:http'
import { fromNode } from '@x/compat'
import { PassThrough, pipelinePromise } from '@x/streams'
import type { Way } from './plan.js'

const JOINS: Record<Way, (from: IncomingMessage, to: OutgoingMessage) => Promise<unknown>> = {
  pipeline: (from, to) => pipelinePromise(from, to),
  stage: (from, to) => pipelinePromise(from, new PassThrough<Buffer>(), to),
  function: (from, to) =>
    pipelinePromise(
      from,
      async function* (chunks) {
        yield* chunks
      },
      to
    ),
  bridges: (from, to) => pipelinePromise(fromNode(from), fromNode(to))
}

export class Relay {
  /** How many of its pipelines have not settled. */
  running = 0

  constructor(
    private readonly originPort: number,
    private readonly agent: Agent
  ) {}

  readonly handle = (incoming: IncomingMessage, response: ServerResponse): void => {
    const { method, url: path } = incoming
    const { originPort: port, agent } = this
    const way = incoming.headers.way as Way
    let isAnswered = false
    // It gets no listener for `error`: none that reaches it may crash the process.
    const upstream = request({ host: '127.0.0.1', port, agent, method, path }, (answer) => {
      isAnswered = true
      this.join(way, answer, response)
    })
    upstream.on('close', () => {
      if (!isAnswered) response.writeHead(502, { connection: 'close' }).end()
    })
    this.join(way, incoming, upstream)
  }

  private join(way: Way, from: IncomingMessage, to: OutgoingMessage): void {
    const settle = (): void => {
      this.running--
    }
    this.running++
    JOINS[way](from, to).then(settle, settle)
  }
}

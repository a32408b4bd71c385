// The smoke suite as a Cloudflare Worker.
import { toWeb } from '@x/compat/web'
import { pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { lines } from '@x/streams/stages'
import { CORE, numbers, runChecks, WEB } from './checks.js'

const encoder = new TextEncoder()

const ROUTES = {
  async '/sum'(_request, count) {
    let sum = 0
    await pipelinePromise(
      Readable.from(numbers(count)),
      new Transform({ transform: (number, done) => done(null, 2 * number) }),
      new Writable({
        write(number, done) {
          sum += number
          done()
        }
      })
    )
    return String(sum)
  },

  '/echo'(request) {
    const join = new Transform({ transformv: (all) => [encoder.encode(`${all.join('\n')}\n`)] })
    return toWeb(pipeline(request.body, lines(), join, () => {})).readable
  },

  async '/abandon'() {
    pipeline(numbers(1_000_000), new Writable(), () => {})
    await null
    return 'left'
  },

  async '/check'(request) {
    const name = await request.text()
    return (await runChecks({ [name]: CORE[name] ?? WEB[name] }))[name]
  }
}

export default {
  async fetch(request) {
    const { pathname, search } = new URL(request.url)
    return new Response(await ROUTES[pathname](request, Number(search.slice(1))))
  }
}

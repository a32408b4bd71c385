// A fetch-style handler needs no cast.
import { toBody } from '@x/compat/web'
import { pipeline, Readable, Writable } from '@x/streams'
import { fixedChunks, jsonLines, map } from '@x/streams/stages'

export function handle(request: Request): Response {
  const answers = pipeline(
    request.body ?? [],
    jsonLines<{ id: number }>(),
    map((row) => `${row.id}\n`)
  )
  return new Response(toBody(answers))
}

new Response(toBody(Readable.from(['text'])))
new Response(toBody(pipeline(['text'], fixedChunks(2))))
new Response(
  toBody(
    pipeline(
      [{ id: 1 }],
      map((row) => JSON.stringify(row))
    )
  )
)

// @ts-expect-error: objects are no body
toBody(pipeline(['{}'], jsonLines<{ id: number }>()))
// @ts-expect-error: it yields nothing
toBody(new Writable<string>())

import { once } from 'node:events'
import { createServer } from 'node:http'
import { createGzip } from 'node:zlib'

const HTML = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<button>Stop</button><output></output>
<script type="module">import * as app from '/page.js'; globalThis.app = app</script>`

export const ROWS = Array.from({ length: 20_000 }, (_, id) => ({ id, text: `Grüße, 世界 ${id}` }))
const asText = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('')

/** Serves the page and its `script`. `/rows.gz` stops after 1000 rows, until `/go-on` is asked. */
export async function startSite(script) {
  let goOn
  const site = { downloadClosed: null }
  const routes = {
    '/': (response) => response.setHeader('content-type', 'text/html').end(HTML),
    '/page.js': (response) => response.setHeader('content-type', 'text/javascript').end(script),
    '/rows.gz'(response) {
      site.downloadClosed = once(response, 'close').then(() => response.writableFinished)
      const gzip = createGzip()
      gzip.pipe(response.setHeader('content-type', 'application/gzip'))
      gzip.write(asText(ROWS.slice(0, 1000)))
      gzip.flush()
      goOn = () => gzip.end(asText(ROWS.slice(1000)))
    },
    '/go-on'(response) {
      goOn()
      response.end()
    }
  }
  const server = createServer((request, response) => {
    if (routes[request.url]) routes[request.url](response)
    else response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  site.url = `http://127.0.0.1:${server.address().port}`
  site.stop = () => server.close().closeAllConnections()
  return site
}

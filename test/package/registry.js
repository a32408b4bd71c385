import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename } from 'node:path'

/**
 * A registry on loopback for the scope `@x`, so that a name such as `npm:@x/streams` means the
 * tarball under test. `packages` holds `{ manifest, tarball }`; any other name is not found.
 */
export async function startRegistry(packages) {
  const routes = new Map()
  const server = createServer((request, response) => {
    const body = routes.get(decodeURIComponent(request.url))
    response.writeHead(body ? 200 : 404, { 'cache-control': 'no-store' }).end(body)
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  for (const { manifest, tarball } of packages) {
    const { name, version } = manifest
    const bytes = readFileSync(tarball)
    const path = `/${name}/-/${basename(tarball)}`
    const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`
    const versions = { [version]: { ...manifest, dist: { tarball: url + path, integrity } } }
    routes.set(path, bytes)
    routes.set(`/${name}`, JSON.stringify({ name, versions, 'dist-tags': { latest: version } }))
  }
  return { url, stop: () => server.close().closeAllConnections() }
}

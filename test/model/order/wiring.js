/** What can be told of a scene from its wiring alone. */

/** Whether a route reaches its target by `push` or by `write`. */
export const wayOf = (route) => route.by ?? 'write'

/** All that `next` leads to from `first`, in any number of steps. */
function closure(first, next) {
  const found = new Set(next(first))
  for (const each of found) for (const other of next(each)) found.add(other)
  return found
}

/** The names of the streams that `actor` acts on, by way of any number of others, and its own. */
export function reachOf(actor) {
  const { actors } = actor.scene
  const names = closure(actor.name, (name) => {
    const { spec, rules, source, destination } = actors.get(name)
    const targets = [spec.feeds, spec.forwards, ...rules].map((each) => each?.target)
    return [...targets, source?.name, destination?.name].filter((next) => actors.has(next))
  })
  return names.add(actor.name)
}

/** True when chunks that come to `actor` by `way` can come to it so again. */
export function isInRing(actor, way) {
  const { actors } = actor.scene
  const start = `${actor.name} ${way}`
  const sides = closure(start, (side) => {
    const [name, by] = side.split(' ')
    const { spec, transforms, destination } = actors.get(name)
    const route = by === 'write' ? spec.feeds : spec.forwards
    const next = actors.has(route?.target) ? [`${route.target} ${wayOf(route)}`] : []
    if (by === 'write' && transforms) next.push(`${name} push`)
    if (by === 'push' && destination) next.push(`${destination.name} write`)
    return next
  })
  return sides.has(start)
}

/** True when a route that comes to `actor` by `way` waits while it is full. */
export function isAwaited(actor, way) {
  const routes = [...actor.scene.actors.values()].flatMap(({ spec }) => [spec.feeds, spec.forwards])
  return routes.some((route) => route?.waits && route.target === actor.name && wayOf(route) === way)
}

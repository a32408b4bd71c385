/**
 * Defines getters that give way to an assignment, because packages built on streamx keep fields
 * of their own under names such as `closed`.
 */
export function defineAccessors<Self>(
  prototype: object,
  getters: Record<string, (stream: Self) => unknown>
): void {
  for (const name in getters) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(): unknown {
        return getters[name](this)
      },
      set(value: unknown): void {
        Object.defineProperty(this, name, {
          value,
          configurable: true,
          enumerable: true,
          writable: true
        })
      }
    })
  }
}

/** Defines methods as a class body does: replaceable, and not enumerable. */
export function defineMethods(prototype: object, methods: Record<string | symbol, unknown>): void {
  for (const name of Reflect.ownKeys(methods)) {
    Object.defineProperty(prototype, name, {
      value: methods[name],
      configurable: true,
      writable: true
    })
  }
}

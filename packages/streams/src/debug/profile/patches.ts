/** Methods that are replaced on single objects, and can be put back. */
export class Patches {
  private readonly undos: Array<() => void> = []

  /** Replaces those of `wrappers` that `target` has. */
  apply<T extends object>(target: T, wrappers: Partial<T>): void {
    for (const name of Object.keys(wrappers) as Array<keyof T>) {
      const [original, wrapper] = [target[name], wrappers[name] as T[keyof T]]
      if (typeof original !== 'function') continue
      target[name] = wrapper
      this.onUndo(() => {
        // A wrapper that somebody has put over ours stays.
        if (target[name] === wrapper) target[name] = original
      })
    }
  }

  onUndo(undo: () => void): void {
    this.undos.push(undo)
  }

  undoAll(): void {
    for (const undo of this.undos.splice(0).reverse()) undo()
  }
}

/** Streams of ours that a bridge has put over a foreign one. A pipeline treats them as it would that one. */
export const standIns: WeakSet<object> = new WeakSet()
